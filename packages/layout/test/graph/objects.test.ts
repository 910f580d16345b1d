import { srd, statement } from '@dw2doc/tooling/srd';
import { expect, test } from 'vitest';
import { bitmap, emfOf, PNG, wmfOf } from '../rich-text/letters.js';
import { capture } from './capture.js';

const PLACE = { band: 'detail', x: 0, y: 0, width: 80, height: 20 };
const withBlob = (kind, properties) =>
  srd({
    columns: { id: 'long', photo: 'blob' },
    body: [statement(kind, { ...PLACE, ...properties })],
  });
const told = ({ shown }) =>
  shown.map(({ value }) => (value.kind === 'picture' ? value.width : value));

test.each(['tableblob', 'inkpic'])('%s shows a picture, a placeholder or nothing', async (kind) => {
  const data = [
    [1, PNG],
    [2, Buffer.from('a spreadsheet')],
    [3, null],
  ];
  const result = await capture(withBlob(kind, { id: 2, oleclass: 'Excel.Sheet' }), { data });
  expect(told(result)).toEqual([1, expect.stringMatching(/: Excel\.Sheet$/)]);
  expect(result.codes).toEqual(['object-not-drawn']);
});

test('a picture is found inside an OLE object or a metafile', async () => {
  const wrapped = Buffer.concat([Buffer.from('\x01\x05\0\0\x02\0\0\0\x07\0\0\0PBrush\0'), PNG]);
  const data = [wrapped, wmfOf(bitmap(2)), emfOf(bitmap(3))].map((blob) => [1, blob]);
  const result = await capture(withBlob('tableblob', { id: 2 }), { data });
  expect([told(result), result.codes]).toEqual([[1, 2, 3], []]);
});

test('a metafile that also draws lines is not passed off as its bitmap', async () => {
  const lineTo = Buffer.from([5, 0, 0, 0, 0x13, 0x02, 9, 0, 9, 0]);
  const data = [[1, Buffer.concat([wmfOf(bitmap(2)), lineTo])]];
  expect(told(await capture(withBlob('tableblob', { id: 2, name: 'b' }), { data }))).toEqual([
    'Table blob: b',
  ]);
});

test('the OLE style gives a placeholder, a warning and its rows', async () => {
  const source = srd({
    columns: { unit_name: 'char(9)', stock: 'long' },
    settings: { processing: 6 },
    table: 'sort="stock A"',
    body: [statement('ole', { ...PLACE, band: 'background', name: 'ole_1' })],
  });
  const result = await capture(source, {
    data: [
      ['Bolt', 7],
      ['Nut', 3],
    ],
  });
  expect(told(result)).toEqual(['OLE object: ole_1', 'Unit name', 'Stock', 'Nut', 3, 'Bolt', 7]);
  expect(result.codes).toEqual(['object-not-drawn']);
});
