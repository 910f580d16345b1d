// What users stored must open whole in every release, so the samples in frozen/ never change.
import { readFileSync } from 'node:fs';
import { builtInPlugins } from '@dw2doc/preset';
import { readPdf } from '@dw2doc/tooling/pdf';
import { linesOf, readWord } from '@dw2doc/tooling/word';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import { describe, expect, it } from 'vitest';
import { collect, createPipeline, layoutFromJson, layoutToJson, write } from '../src/index.js';

describe('a Layout stored in version 1', () => {
  const json = readFileSync(new URL('frozen/layout-1.json', import.meta.url), 'utf8');
  const writeAs = (options) =>
    collect(write(layoutFromJson(json), createPipeline(builtInPlugins).startJob(options)));

  it('loses nothing', async () => {
    const { head, bands, elements, pictures } = JSON.parse(json);
    const again = JSON.parse(await layoutToJson(layoutFromJson(json)));
    expect(again).toMatchObject({ head, bands, elements, pictures });
  });

  it('gives a workbook with its formula, picture and chart', async () => {
    const { sheets, parts } = readWorkbook(await writeAs({ to: 'xlsx' }));
    const cells = [...sheets[0].cells.values()];
    expect(cells.find(({ formula }) => formula)?.value).toBe(1230.5);
    expect(cells.map(({ value }) => value)).toEqual(expect.arrayContaining([-20, 'Downhill']));
    expect(Object.keys(parts).filter((name) => /\.png$|chart\d+\.xml$/.test(name))).toHaveLength(2);
  });

  it('gives a PDF, a Word document and a page', async () => {
    const { pages } = await readPdf(await writeAs({ to: 'pdf' }));
    const words = ['2026-03-01', '1,250.50', 'Downhill'];
    expect(pages[0].texts.map(({ text }) => text)).toEqual(
      expect.arrayContaining([...words, 'Amounts', 'bold', 'Page 1 of 1']),
    );
    expect(linesOf(readWord(await writeAs({ to: 'docx' })).body)).toEqual(
      expect.arrayContaining(words),
    );
    expect(new TextDecoder().decode(await writeAs({ to: 'html' }))).toContain('1,250.50');
  });
});
