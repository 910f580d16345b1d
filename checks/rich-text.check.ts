import { convert } from '@dw2doc/preset';
import { convertWithLibreOffice } from '@dw2doc/tooling/libreoffice';
import { readPdf } from '@dw2doc/tooling/pdf';
import { column, srd } from '@dw2doc/tooling/srd';
import { validate } from '@dw2doc/tooling/validator';
import { expect, test } from 'vitest';
import {
  CUSTOMERS,
  EVERYTHING,
  field,
  letter,
  rtf,
} from '../packages/layout/test/rich-text/letters.js';

const LETTER = letter(EVERYTHING, {
  header: rtf(`For ${field('OWED')}`),
  footer: rtf(field('PAGES')),
});
const written = async (to) => (await convert(LETTER, { to, data: CUSTOMERS })).bytes;

test.each(['xlsx', 'docx'])('a letter is valid in %s', async (to) => {
  expect(await validate(await written(to), to)).toEqual([]);
});

test.each(['xlsx', 'docx'])(
  'a rich-text column is valid in %s, however its RTF is cut',
  async (to) => {
    const source = srd({
      columns: { note: 'char(9999)' },
      bands: { detail: { height: 20, 'height.autosize': 'yes' } },
      body: [column(1, { width: 400, 'richedit.limit': 0, 'height.autosize': 'yes' })],
    });
    const data = Array.from({ length: 150 }, (_, index) => {
      const at = 10 + Math.floor((index * EVERYTHING.length) / 150);
      return [EVERYTHING.slice(0, at) + EVERYTHING.slice(at + index)];
    });
    expect(await validate((await convert(source, { to, data })).bytes, to)).toEqual([]);
  },
);

test('in a word processor each letter has its own pages and header', async () => {
  const [pdf] = await convertWithLibreOffice([await written('docx')], 'docx', 'pdf');
  const texts = (await readPdf(pdf)).pages.map((page) =>
    page.texts.map(({ text }) => text).join(''),
  );
  expect(texts.map((text) => /For ?(\$[\d,]+\.\d\d)/.exec(text)?.[1])).toEqual([
    '$1,234.50',
    '$1,234.50',
    '$0.00',
    '$0.00',
  ]);
  expect(texts.map((text) => text.includes('Dear'))).toEqual([true, false, true, false]);
});
