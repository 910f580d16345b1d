import { convert } from '@dw2doc/preset';
import { readPdf } from '@dw2doc/tooling/pdf';
import { column, srd } from '@dw2doc/tooling/srd';
import { all, readWord, textIn } from '@dw2doc/tooling/word';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import { expect, it } from 'vitest';
import calendar from '../src/index.js';

const ROWS = [
  { due: '2026-03-31', task: 'Close' },
  { due: '2026-02-04', task: 'Plan' },
  { due: '2026-02-04', task: 'Buy' },
];

function run(options, date = 'due') {
  const body = [
    `calendar(date="${date}")`,
    column(1, { name: 'due' }),
    column(2, { name: 'task', x: 100 }),
  ];
  const report = srd({ columns: { due: 'date', task: 'char(40)' }, body });
  return convert(report, { data: ROWS, plugins: [calendar], ...options });
}

it('sets each entry under its day, month by month', async () => {
  const { bytes, diagnostics } = await run({ to: 'xlsx' });
  const { rows } = readWorkbook(bytes).sheets[0];
  const week = rows.findIndex((row) => row[0] === 1);
  expect(rows[week - 1]).toEqual(['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat']);
  expect(rows[week]).toEqual([1, 2, 3, 4, 5, 6, 7]);
  expect(rows[week + 1]).toEqual([null, null, null, 'Plan\nBuy']);
  expect(rows.slice(-2)).toEqual([
    [29, 30, 31],
    [null, null, 'Close'],
  ]);
  expect(rows.flat().filter((value) => /2026/.test(value))).toEqual([
    'February 2026',
    'March 2026',
  ]);
  expect(diagnostics).toEqual([]);
});

it('reaches Word and HTML', async () => {
  const { body } = readWord((await run({ to: 'docx' })).bytes);
  expect(all(body, 'w:tc').map(textIn)).toEqual(expect.arrayContaining(['March 2026', 'Close']));
  expect(new TextDecoder().decode((await run({ to: 'html' })).bytes)).toMatch(/March 2026.*Close/s);
});

it('makes a busy week taller in PDF', async () => {
  const data = Array.from({ length: 9 }, (_, at) => ({ due: '2026-02-04', task: `Task ${at}` }));
  const [{ texts }] = (await readPdf((await run({ to: 'pdf', data })).bytes)).pages;
  const yOf = (words) => texts.find(({ text }) => text === words).y;
  expect(yOf('Task 8')).toBeLessThan(yOf('11') - 10);
});

it('keeps the records for a flat table', async () => {
  const { rows } = readWorkbook((await run({ flat: true })).bytes).sheets[0];
  expect(rows.slice(1).map(([, task]) => task)).toEqual(['Plan', 'Buy', 'Close']);
});

it('reports a row with no date, and refuses a date that the band lacks', async () => {
  const { diagnostics } = await run({ to: 'html', data: [{ due: null, task: 'Some day' }] });
  expect(diagnostics).toMatchObject([{ code: 'undated-row', place: { row: 1 } }]);
  await expect(run({}, 'never')).rejects.toThrow('"never", is not a field');
});
