import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { column, srd, statement } from '@dw2doc/tooling/srd';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { capabilities } from '../src/engine/pipeline.js';
import { preview } from '../src/engine/preview.js';
import { readRows, rowsBetween } from '../src/engine/rows.js';
import { showStage } from '../src/engine/stages.js';
import { LOOKS } from '../src/model/capabilities.js';
import { filterOf } from '../src/model/filter.js';
import { requestFor } from '../src/model/request.js';
import { choices, held } from './support.js';

const TYPES = { who: 'char(20)', fee: 'decimal(2)', seen: 'datetime', at: 'time' };
const PEOPLE = srd({ columns: TYPES, body: [column(1, { name: 'who' })] });
const ROWS = [
  { who: 'Ann', fee: -1.5, seen: '2024-03-01 09:30:00', at: '09:30:00' },
  { who: 'Joanna', fee: 12.1, seen: '2024-03-02 00:00:00', at: '10:00:00' },
  { who: 'Bo', fee: null, seen: null, at: null },
];

const NOW = '2024-03-01';
const EXAMPLES = readdirSync('examples/reports', { recursive: true })
  .filter((path) => path.includes('.'))
  .map((path) => held(basename(path), readFileSync(`examples/reports/${path}`)));

const people = (rows) => [held('d_a.srd', PEOPLE), held('d_a.json', JSON.stringify(rows))];

async function show(files, setup = {}) {
  const request = requestFor(choices(files, { setup }));
  return { ...(await preview(request)), ...(await showStage(request, 'grid')).value };
}

const textsOf = ({ sheet }) => sheet.cells.map((cell) => cell.text).filter(Boolean);

async function passing(conditions, rows = ROWS) {
  const files = people(rows);
  const { facts } = await show(files);
  const written = conditions.map(([column, operator, value = '']) => ({ column, operator, value }));
  const shown = await show(files, { options: { filter: filterOf(written, facts.columns) } });
  expect(shown.diagnostics).toEqual([]);
  return textsOf(shown);
}

describe('the filter', () => {
  it.each([
    [[['who', 'contains', 'AN']], ['Ann', 'Joanna']],
    [[['who', 'starts with', 'an']], ['Ann']],
    [[['fee', '=', '12.1']], ['Joanna']],
    [[['fee', '≤', '-1.5']], ['Ann']],
    [[['seen', '=', '2024-03-01']], ['Ann']],
    [[['at', '>', '09:30']], ['Joanna']],
    [[['fee', 'is null']], ['Bo']],
    [[['fee', '>']], ['Ann', 'Joanna', 'Bo']],
    [
      [
        ['fee', 'is not null'],
        ['who', '≠', 'Ann'],
      ],
      ['Joanna'],
    ],
  ])('%j keeps %j', async (conditions, kept) => {
    expect(await passing(conditions)).toEqual(kept);
  });

  it('takes any text as text', () => {
    const awkward = fc.string({ unit: fc.constantFrom(...`'"~t\\s()o1`), minLength: 1 });
    const isFound = async (who) => {
      expect(await passing([['who', '=', who]], [{ ...ROWS[0], who }, ROWS[1]])).toEqual([who]);
    };
    return fc.assert(fc.asyncProperty(awkward, isFound), { seed: 1, numRuns: 30 });
  });
});

describe('the preview', () => {
  const many = Array.from({ length: 2000 }, (_, fee) => ({ ...ROWS[0], who: `p${fee}`, fee }));

  it('shows the start of the sorted report, and says that it is cut', async () => {
    const shown = await show(people(many), { options: { sort: 'fee D' } });
    expect(textsOf(shown)[0]).toBe('p1999');
    expect(textsOf(shown).length).toBeLessThanOrEqual(shown.cutAt);
    expect((await show(people(ROWS))).cutAt).toBeUndefined();
  });

  it('is the whole document when that is asked for, or when pages are picked', async () => {
    const rowsIn = ({ output }) => readWorkbook(output.bytes).sheets[0].rows.length;
    const request = requestFor(choices(people(many)));
    expect(rowsIn(await preview(request))).toBeLessThanOrEqual(500);
    expect(rowsIn(await preview(request, true))).toBe(2000);
    const setup = { options: { pages: '30' } };
    const late = await preview(requestFor(choices(people(many), { setup, format: 'pdf' })));
    expect([late.diagnostics, late.cutAt]).toEqual([[], undefined]);
  });

  it('makes rows up only for a report that has none, and says for which', async () => {
    expect((await show([held('d_a.srd', PEOPLE)])).madeUp).toEqual(['d_a']);
    expect((await show(people(ROWS))).madeUp).toEqual([]);
    expect((await show(people(ROWS), { rows: { sample: 2 } })).madeUp).toEqual(['d_a']);
  });

  it('cuts a nested report too', async () => {
    const frame = { band: 'detail', dataobject: 'd_a', x: 0, y: 0, width: 200, height: 20 };
    const parent = srd({
      settings: { processing: 5 },
      columns: { a: 'char(1)' },
      bands: { detail: { height: 20, 'height.autosize': 'yes' } },
      body: [statement('report', { ...frame, 'height.autosize': 'yes' })],
    });
    const shown = await show([held('d_parent.srd', parent), ...people(many)]);
    expect(textsOf(shown)[0]).toBe('p0');
    expect(shown.sheet.rows.length).toBeLessThanOrEqual(shown.cutAt);
    expect(shown.sheet.height).toBeLessThanOrEqual(shown.cutAt * 15);
  });

  it.each(EXAMPLES.filter(({ name }) => name.endsWith('.srd')))(
    'loses nothing of $name when every offered band, control and look is listed',
    async (example) => {
      const files = [example, ...EXAMPLES.filter((other) => other !== example)];
      const whole = await show(files, { options: { now: NOW } });
      const { controlKinds: controls } = capabilities();
      const options = { now: NOW, bands: whole.facts.bands, controls, properties: LOOKS };
      expect((await show(files, { options })).sheet).toEqual(whole.sheet);
    },
  );

  it("never gives the user's report an example's rows or pictures", () => {
    const examples = ['d_a.csv', 'logo.png'].map((name) => held(name, '', 'example'));
    const { library, dataFiles } = requestFor(choices([held('d_a.srd'), ...examples]));
    expect([...library, ...dataFiles].map(({ name }) => name)).toEqual(['d_a.srd']);
  });
});

it('lists the rows as they were read', async () => {
  const setup = { options: { filter: 'false' } };
  const { value } = await readRows(requestFor(choices(people(ROWS), { setup })));
  expect(value).toMatchObject({ count: 3, isCut: false });
  expect(rowsBetween(1, 3).map((row) => row.slice(0, 2))).toEqual([
    ['Joanna', '12.10'],
    ['Bo', null],
  ]);
});

it.each(['en-US', 'de-DE'])('reads edited rows back unchanged in the locale %s', async (locale) => {
  const types = { ...TYPES, big: 'decimal(3)', ratio: 'number', day: 'date', photo: 'blob' };
  const files = [held('d_a.srd', srd({ columns: types, body: [column(1, { name: 'who' })] }))];
  const rows = [
    [
      'a\r\n"b"',
      '-1.50',
      '2024-03-01 09:30:00',
      '09:30:00',
      '12345678901234567.125',
      '1.234',
      '2024-03-04',
      '0x00ff',
    ],
    ['', null, null, null, null, '1e+21', null, null],
    Array(8).fill(null),
  ];
  const { columns } = (await readRows(requestFor(choices(files)))).value;
  const setup = {
    rows: { edited: true },
    editedRows: { columns, rows },
    options: { locale, startRow: 2 },
  };
  await readRows(requestFor(choices(files, { setup })));
  expect(rowsBetween(0, 9)).toEqual(rows);
});
