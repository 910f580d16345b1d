import { scalarOf } from '@dw2doc/core';
import { convert } from '@dw2doc/preset';
import { readPdf } from '@dw2doc/tooling/pdf';
import { column, compute, srd } from '@dw2doc/tooling/srd';
import { describe, expect, test } from 'vitest';
import { capture } from '../graph/capture.js';
import { CUSTOMERS, field, letter, rtf, SPELLINGS } from './letters.js';

const filled = (source) => capture(source, { data: CUSTOMERS });
const textsOf = ({ shown }) => shown.map(({ value }) => scalarOf(value));

describe('the RichText style', () => {
  test.each(Object.entries(SPELLINGS))('fills the fields of release %s', async (_, spell) => {
    const result = await filled(
      letter(rtf(`Dear ${spell('NAME')}: ${spell('OWED')}, ${spell('NAME')}.`)),
    );
    expect(textsOf(result)).toEqual([
      'Dear Mill & Co {Ltd}: $1,234.50, Mill & Co {Ltd}.',
      'Dear C:\\par: $0.00, C:\\par.',
    ]);
    const { runs } = result.shown[0].value.blocks[0];
    expect(runs.slice(0, 3).map(({ font }) => font.bold)).toEqual([false, true, false]);
    expect(result.codes).toEqual([]);
  });

  test('removes the line of an empty field, unless that would lose another', async () => {
    const [town, owed] = [field('TOWN'), field('OWED')];
    const body = String.raw`a\par In ${town}\par b\line ${town}\line c\line ${town}\par ${town}${owed}`;
    expect(textsOf(await filled(letter(rtf(body))))).toEqual([
      'a\nIn Eastmere\nb\nEastmere\nc\nEastmere\nEastmere$1,234.50',
      'a\nb\nc\n$0.00',
    ]);
  });

  test('reports a field that names nothing', async () => {
    const result = await filled(letter(rtf(`<${field('NAMES')}>`)));
    expect(textsOf(result)).toEqual(['<>', '<>']);
    expect(result.warnings).toMatchObject([{ code: 'unknown-name', remedy: 'Did you mean name?' }]);
  });

  test("takes the letter's paper, and the wider of each two margins", async () => {
    const source = letter(rtf(String.raw`\paperw12240\paperh15840\margl1440\margr0 a`));
    expect((await filled(source)).head.page).toMatchObject({
      width: 612,
      height: 792,
      margins: { left: 72, right: 18 },
    });
  });

  test('leaves out a header that is switched off', async () => {
    const source = letter(rtf('a'), {
      header: rtf('top'),
      settings: { 'richtext.headerfooter': 'no' },
    });
    expect(textsOf(await filled(source))).toEqual(['a', 'a']);
  });

  test('starts a page at each row and page break, under its own header and page numbers', async () => {
    const body = String.raw`{\footer ${field('PAGES')}\par}first\page ${'more\\par '.repeat(70)}last`;
    const source = letter(rtf(body), { header: rtf(`For ${field('OWED')}`) });
    const { pages } = await readPdf((await convert(source, { data: CUSTOMERS, to: 'pdf' })).bytes);
    const texts = pages.map((page) =>
      page.texts
        .toSorted((a, b) => a.y - b.y)
        .map(({ text }) => text)
        .join(''),
    );
    expect(texts.map((text) => text.replace(/(more)+/, '…').replaceAll(' ', ''))).toEqual(
      ['$1,234.50', '$0.00'].flatMap((owed) => [
        `For${owed}firstPage1/3`,
        `For${owed}…Page2/3`,
        `For${owed}…lastPage3/3`,
      ]),
    );
    expect(texts.join('').match(/more/g)).toHaveLength(140);
  });
});

describe('in other styles', () => {
  const data = [[rtf(String.raw`{\b one}\par two\par three`)], ['plain'], [null]];
  const report = (control) =>
    srd({
      columns: { note: 'char(999)' },
      bands: { detail: { height: 20, 'height.autosize': 'yes' } },
      body: [control],
    });

  test('a rich-text column shows RTF formatted, grows with it, and shows other text as it is', async () => {
    const result = await capture(
      report(column(1, { 'richedit.limit': 0, 'height.autosize': 'yes' })),
      { data },
    );
    expect(textsOf(result)).toEqual(['one\ntwo\nthree', 'plain']);
    expect(result.shown[0].value.blocks[0].runs[0].font).toMatchObject({ bold: true, size: 10 });
    expect(result.shown[0].band.height).toBeGreaterThan(35);
  });

  test('RichText() shows only RTF', async () => {
    expect(textsOf(await capture(report(compute('richtext(note)')), { data }))).toEqual([
      'one\ntwo\nthree',
    ]);
  });

  test('RichTextFile() shows the files that it is given, and reports the rest', async () => {
    const files = [
      { name: 'terms.rtf', bytes: Buffer.from(rtf('caf\xe9'), 'latin1') },
      { name: 'notes.txt', bytes: Buffer.from('secret') },
    ];
    const names = [['C:\\Docs\\TERMS.RTF'], ['notes.txt'], ['gone.rtf']];
    const result = await capture(report(compute('richtextfile(note)')), { data: names, files });
    expect([textsOf(result), result.codes]).toEqual([
      ['café'],
      ['missing-rich-text', 'missing-rich-text'],
    ]);
  });
});
