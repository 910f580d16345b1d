import { readdirSync } from 'node:fs';
import { collect, createPipeline, definePlugin } from '@dw2doc/core';
import { statementReport } from '@dw2doc/tooling/command';
import { column, compute, srd, text } from '@dw2doc/tooling/srd';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import { describe, expect, it } from 'vitest';
import { forBatches, splitReport } from '../src/batch/index.js';
import { builtInPlugins, convertSplit } from '../src/index.js';
import { filesOnDisk, readSourceFile } from '../src/node/index.js';

const EXAMPLES = new URL('../../../examples/reports/', import.meta.url).pathname;
const now = '2024-03-01 09:30:00';
const data = ['a', 'b', 'c'].map((customer, index) => [customer, index + 1]);

/** A third party's function may keep state, so with one each part is prepared afresh. */
const afresh = definePlugin({ name: 'afresh', functions: [{ name: 'f_none', call: () => null }] });

async function split(input, expression, options) {
  const parts = [];
  for await (const part of convertSplit(input, expression, { now, ...options })) parts.push(part);
  return parts;
}

/** Counts the different sets of templates that the parts were written with. */
async function preparations(input, expression, { plugins = [], ...options }) {
  const seen = new Set();
  const transform = (layout) => (seen.add(layout.templates), layout);
  const watching = definePlugin({ name: 'watching', transforms: [{ name: 'watch', transform }] });
  await split(input, expression, { ...options, plugins: [...plugins, watching] });
  return seen.size;
}

const codesOf = (parts) => parts.map(({ diagnostics }) => diagnostics.map(({ code }) => code));

describe('the parts of a split report', () => {
  it('share one preparation, with or without a Modify', async () => {
    expect(await preparations(statementReport(), 'customer', { data })).toBe(1);
    const modify = 'DESTROY total';
    expect(await preparations(statementReport(), 'customer', { data, modify })).toBe(1);
  });

  it("are each prepared afresh beside a third party's function", async () => {
    expect(await preparations(statementReport(), 'customer', { data, plugins: [afresh] })).toBe(3);
  });

  it('are each told what was found while preparing, and while placing cells', async () => {
    const source = srd({
      columns: { customer: 'char(9)', amount: 'long' },
      body: [
        column(1, { x: 0, width: 100 }),
        column(2, { x: 0, width: 100 }),
        compute('nothing + 1', { x: 200 }),
      ],
    });
    expect(await preparations(source, 'customer', { data })).toBe(1);
    const expected = ['unknown-name', 'floating-text'];
    expect(codesOf(await split(source, 'customer', { data }))).toEqual(data.map(() => expected));
  });

  it('are each warned of a problem in their own rows, and of no other', async () => {
    const source = srd({
      columns: { customer: 'char(9)', photo: 'char(20)' },
      body: [column(1), column(2, { x: 200, bitmapname: 'yes' })],
    });
    const photos = [null, 'gone.png', 'gone.png', null];
    const rows = photos.map((photo, index) => [`c${index}`, photo]);
    const parts = await split(source, 'customer', { data: rows });
    expect(codesOf(parts)).toEqual([[], ['missing-picture'], ['missing-picture'], []]);
  });

  it('are not confused when two reports take the same parts in turn', async () => {
    const pipeline = forBatches(createPipeline(builtInPlugins));
    const columns = { customer: 'char(9)', amount: 'long' };
    const reports = ['Letter', 'Statement'].map((title) =>
      srd({ columns, body: [text(title), column(1, { x: 200 })] }),
    );
    const { parts } = await splitReport(reports[0], 'customer', pipeline.startJob({ data }));
    const shown = [];
    for (const { options } of [...parts].slice(0, 2)) {
      for (const report of reports) {
        const bytes = await collect(pipeline.stream(report, options));
        shown.push(readWorkbook(bytes).sheets[0].rows[0].filter(Boolean).join());
      }
    }
    expect(shown).toEqual(['Letter,a', 'Statement,a', 'Letter,b', 'Statement,b']);
  });

  const examples = readdirSync(EXAMPLES).filter((name) => name.endsWith('.srd'));
  it.each(examples)('of %s are the same as when each is prepared afresh', async (name) => {
    const report = readSourceFile(EXAMPLES + name);
    const options = { files: filesOnDisk([EXAMPLES]), sample: 6 };
    const outcome = (plugins) =>
      split(report, 'mod(getrow(), 3)', { ...options, plugins }).then(
        (parts) =>
          parts.map(({ bytes, diagnostics }) => [Buffer.from(bytes).toString('hex'), diagnostics]),
        (error) => error.diagnostic.code,
      );
    expect(await outcome([])).toEqual(await outcome([afresh]));
  });
});
