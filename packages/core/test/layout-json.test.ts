import { readdirSync, readFileSync } from 'node:fs';
import {
  collect,
  createPipeline,
  layOut,
  layoutFromJson,
  layoutToJson,
  readDefinition,
  write,
} from '@dw2doc/core';
import { builtInPlugins } from '@dw2doc/preset';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';

const folder = new URL('../../../examples/reports/', import.meta.url);
const filesIn = (url) =>
  readdirSync(url, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => ({ name, bytes: readFileSync(new URL(name, url)) }));
const files = filesIn(folder);
const rows = filesIn(new URL('data/', folder));
const dataFor = (report) => rows.find(({ name }) => name.startsWith(`${report}.`));
const startJob = () =>
  createPipeline(builtInPlugins).startJob({ files, dataFor, now: '2026-04-01' });
const sheetOf = async (layout) =>
  Buffer.from(
    unzipSync(await collect(write(layout, startJob())))['xl/worksheets/sheet1.xml'],
  ).toString();

async function layoutOf(name) {
  const job = startJob();
  const file = files.find((candidate) => candidate.name === name);
  return layOut(await readDefinition(file, job), job);
}

describe('a stored Layout', () => {
  const reports = files.map(({ name }) => name).filter((name) => name.endsWith('.srd'));

  it.each(reports)('of %s opens whole', async (name) => {
    const json = await layoutToJson(await layoutOf(name));
    const restored = layoutFromJson(json);
    expect(await layoutToJson(restored)).toBe(json);
    expect(await sheetOf(restored)).toBe(await sheetOf(await layoutOf(name)));
  });

  it.each([
    ['cut short', (json) => json.slice(0, 500), 'This is not JSON'],
    ['of another kind', () => '[1]', 'not a stored Layout'],
    [
      'of a later version',
      (json) => json.replace('"version": 1', '"version": 9'),
      'format version 9',
    ],
    [
      'with a band of no template',
      (json) => json.replace('{"template":0', '{"template":77'),
      'bands[0]',
    ],
    ['with markup for a colour', (json) => json.replace('#1F3A5F', '<b>'), '.color'],
    ['without its picture', (json) => json.replace('"base64"', '"other"'), 'values[0]'],
  ])('is refused when it is %s', async (_, damage, words) => {
    const json = damage(await layoutToJson(await layoutOf('d_sales_by_region.srd')));
    expect(() => layoutFromJson(json, 'kept.json')).toThrow(`kept.json: `);
    expect(() => layoutFromJson(json)).toThrow(words);
  });
});
