import { definePlugin, readDefinition } from '@dw2doc/core';
import { splitRows } from '@dw2doc/layout';
import { convert } from '@dw2doc/preset';
import { column, compute, srd, statement, text } from '@dw2doc/tooling/srd';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { file, laidOut, ofKind, ofRole, startJob, tableOf, textsIn } from './laid-out.js';

const SOURCE_NAMES = 'region, shop, yr, qtr, amount';
const REPEATS = { 'crosstab.repeat': 'yes' };

/** In the nth column of the template. */
const at = (n, band = 'detail', more = {}) => ({ x: 2 + n * 52, width: 50, band, ...more });

function crosstab({ keys, values = 'sum(amount for crosstab)', dynamic = 'yes', ...source }) {
  const specification = { columns: keys, rows: 'region', values, sourcenames: SOURCE_NAMES };
  return srd({
    settings: { processing: 4, 'crosstab.dynamic': dynamic },
    columns: { region: 'char(10)', amount: 'number' },
    bands: { 'header[1]': 20, 'header[2]': 20, 'header[3]': 20, 'header[4]': 20, summary: 20 },
    ...source,
    table: `sort="region A" ${source.table ?? ''}`,
    body: [column(1, at(0)), ...source.body, statement('crosstab', specification)],
  });
}

const BY_YEAR_AND_QUARTER = crosstab({
  keys: 'yr, qtr',
  body: [
    text('Quarter', at(1, 'header[1]')),
    text('@yr', at(1, 'header[2]')),
    text('@yr Total', at(2, 'header[2]')),
    text('@qtr', at(1, 'header[3]')),
    text('All', at(3, 'header[3]')),
    column(2, at(1, 'detail', { name: 'amount', ...REPEATS })),
    compute('crosstabsum(1, 2, "@yr")', at(2, 'detail', { name: 'by_year', ...REPEATS })),
    compute('crosstabsum(1)', at(3, 'detail', { name: 'grand' })),
    ...['amount', 'by_year', 'grand'].map((name, n) =>
      compute(`sum(${name} for all)`, at(n + 1, 'summary')),
    ),
  ],
});

const byQuarter = (more = [], source = {}) =>
  crosstab({
    keys: 'qtr',
    body: [text('@qtr', at(1, 'header[2]')), column(2, at(1, 'detail', REPEATS)), ...more],
    ...source,
  });

const SALES = [
  ['South', 'a', 2024, 'Q2', 5],
  ['North', 'a', 2023, 'Q2', 10],
  ['North', 'b', 2023, 'Q2', 20],
  ['North', 'a', 2024, 'Q1', 1],
  ['South', 'a', 2024, 'Q3', 7],
];

const headings = (report) => tableOf(report, 'pageHeader')[0];

describe('a dynamic crosstab', () => {
  it('has the cells and totals that plain loops give', async () => {
    const sale = fc.tuple(
      fc.constantFrom('East', 'North', 'South'),
      fc.constant('a'),
      fc.constantFrom(9, 10, 11),
      fc.constantFrom('Q1', 'Q2', 'Q3'),
      fc.integer({ min: -50, max: 50 }),
    );
    const distinct = (rows, index) => [...new Set(rows.map((row) => row[index]))];
    const total = (rows) => String(rows.reduce((sum, row) => sum + row[4], 0));
    const property = fc.asyncProperty(fc.array(sale, { minLength: 1 }), async (data) => {
      const line = (rows) => [
        ...distinct(data, 2)
          .sort((a, b) => a - b)
          .flatMap((year) => {
            const inYear = (all) => all.filter((row) => row[2] === year);
            const quarters = distinct(inYear(data), 3).sort();
            const cells = quarters.map((q) => inYear(rows).filter((row) => row[3] === q));
            return [...cells.map((cell) => (cell.length ? total(cell) : '')), total(inYear(rows))];
          }),
        total(rows),
      ];
      const report = await laidOut(BY_YEAR_AND_QUARTER, { data });
      expect(tableOf(report)).toEqual(
        distinct(data, 0)
          .sort()
          .map((region) => [region, ...line(data.filter((row) => row[0] === region))]),
      );
      expect(tableOf(report, 'summary')).toEqual([line(data)]);
    });
    await fc.assert(property, { seed: 6, numRuns: 25 });
  });

  it('stretches an outer heading over its columns, and moves the totals right', async () => {
    const [header] = ofRole(await laidOut(BY_YEAR_AND_QUARTER, { data: SALES }), 'pageHeader');
    const columnsOf = ({ x, width }) => [(x - 1.5) / 39, (width + 1.5) / 39];
    expect(textsIn(header).map(({ text, box }) => [text, ...columnsOf(box)].join(' '))).toEqual([
      'Quarter 1 1',
      ...['2023 1 1', '2023 Total 2 1', '2024 3 3', '2024 Total 6 1'],
      ...['Q2 1 1', 'Q1 3 1', 'Q2 4 1', 'Q3 5 1', 'All 7 1'],
    ]);
  });

  it('writes its totals as formulas', async () => {
    const { bytes } = await convert(BY_YEAR_AND_QUARTER, { data: SALES });
    const cells = [...readWorkbook(bytes).sheets[0].cells.values()];
    const { row } = cells.find(({ value }) => value === 'North');
    const formulasIn = (wanted) =>
      cells.filter((cell) => cell.row === wanted && cell.formula).map(({ formula }) => formula);
    const across = ['SUM(B#)', 'SUM(D#:F#)', 'SUM(B#,D#:F#)'];
    expect(formulasIn(row)).toEqual(across.map((formula) => formula.replaceAll('#', row)));
    expect(formulasIn(row + 2)).toEqual(
      [...'BCDEFGH'].map((letter) =>
        expect.stringContaining(`${letter}${row}:${letter}${row + 1}`),
      ),
    );
  });

  it('repeats several values, and what is computed from them', async () => {
    const source = crosstab({
      keys: 'yr',
      values: 'sum(amount for crosstab), count(if(shop = "a,", 0, 1) for crosstab)',
      columns: { region: 'char(10)', val: 'number', val_1: 'number' },
      body: [
        text('@yr', { ...at(1, 'header[2]'), width: 154 }),
        ...['Sum', 'Count', 'Mean'].map((label, n) => text(label, at(n + 1, 'header[3]'))),
        column(2, at(1, 'detail', REPEATS)),
        column(3, at(2, 'detail', REPEATS)),
        compute('val / #3', at(3, 'detail', REPEATS)),
        compute('crosstabsum(2)', at(4)),
      ],
    });
    const report = await laidOut(source, { data: SALES });
    expect(headings(report).join()).toBe('2023,2024,Sum,Count,Mean,Sum,Count,Mean');
    expect(tableOf(report).map(String)).toEqual(['North,30,2,15,1,1,1,3', 'South,,,,12,2,6,2']);
  });

  it('keeps apart the subtotals of a key that recurs under several others', async () => {
    const source = crosstab({
      keys: 'yr, qtr, shop',
      body: [
        column(2, at(1, 'detail', REPEATS)),
        compute('crosstabsum(1, 3, "@qtr")', at(2, 'detail', REPEATS)),
        compute('crosstabsum(1, 2, "@yr")', at(3, 'detail', REPEATS)),
      ],
    });
    const [north] = tableOf(await laidOut(source, { data: SALES }));
    expect(north.join()).toBe('North,10,20,30,30,1,1,,0,,0,1');
  });

  it('has the other Crosstab functions, as formulas too', async () => {
    const names = ['avg', 'count', 'min', 'max'];
    const source = byQuarter(names.map((name, n) => compute(`crosstab${name}(1)`, at(n + 2))));
    const [sheet] = readWorkbook((await convert(source, { data: SALES })).bytes).sheets;
    const computed = [...sheet.cells.values()].filter(({ formula }) => formula);
    expect(computed.map(({ value }) => value)).toEqual([15.5, 2, 1, 30, 6, 2, 5, 7]);
    expect(computed[0].formula).toMatch(/AVERAGE\(B(\d):D\1\)/);
  });

  it('takes a key that is an expression, and keeps the text of keys as it is', async () => {
    const body = [text('@col', at(1, 'header[2]')), column(2, at(1, 'detail', REPEATS))];
    const source = crosstab({ keys: `left(shop, 9)`, body });
    const data = file('d.csv', `${SOURCE_NAMES}\n1.50,R&D $&,1,Q1,1\n"1,000",@col ~t,1,Q1,2`);
    const report = await laidOut(source, { data });
    expect(headings(report).sort()).toEqual(['@col ~t', 'R&D $&']);
    expect(tableOf(report).map(([region]) => region)).toEqual(
      expect.arrayContaining(['1.50', '1,000']),
    );
  });

  it("applies a property's expression to each copy by itself", async () => {
    const red = { ...REPEATS, name: 'amount', color: '0\tif(amount > 6, 255, 0)' };
    const source = crosstab({ keys: 'qtr', body: [column(2, at(1, 'detail', red))] });
    const [, south] = ofRole(await laidOut(source, { data: SALES }));
    expect(textsIn(south).map(({ style }) => style.color === '#FF0000')).toEqual([
      ...[false, false, false, true],
    ]);
  });

  it('keeps an outer row key blank while only inner groups break', async () => {
    const source = srd({
      settings: { processing: 4 },
      columns: { region: 'char(10)', shop: 'char(10)', amount: 'number' },
      body: [
        'group(level=1 by=("region")) group(level=2 by=("shop")) sparse(names="region")',
        ...[0, 1, 2].map((n) => column(n + 1, at(n))),
        `crosstab(columns="1" rows="region, shop" values="sum(amount)" sourcenames="${SOURCE_NAMES}")`,
      ],
    });
    const rows = tableOf(await laidOut(source, { data: SALES }));
    expect(rows.map(String)).toEqual(['South,a,12', 'North,a,11', ',b,20']);
  });

  it('has its headings when it has no rows', async () => {
    const report = await laidOut(BY_YEAR_AND_QUARTER, { data: [] });
    expect([headings(report).at(-1), tableOf(report), report.codes]).toEqual(['All', [], []]);
  });

  it('refuses more columns than anyone could read', async () => {
    const data = Array.from({ length: 2001 }, (_, n) => ['North', 'a', 1, `Q${n}`, 1]);
    await expect(laidOut(byQuarter(), { data })).rejects.toThrow('make 2001 columns');
  });

  it('is split by the columns of its source', async () => {
    const job = startJob({ data: SALES });
    const parts = await splitRows(await readDefinition(byQuarter(), job), 'yr', job);
    expect(parts.map(({ key }) => key)).toEqual(['2024', '2023']);
    const report = await laidOut(byQuarter(), parts[0].options);
    expect(tableOf(report).map(String)).toEqual(['North,1,,', 'South,,5,7']);
  });
});

describe('a static crosstab', () => {
  const fixed = (...more) =>
    crosstab({
      keys: 'yr, qtr',
      dynamic: 'no',
      columns: { region: 'char(10)', amount: 'number', amount_1: 'number', amount_2: 'number' },
      table: 'crosstabdata="Q2\tQ1\tQ2" crosstabdata(1)="2023 1\t2024 2"',
      body: [
        ...[1, 2, 3].map((n) => column(n + 1, at(n, 'detail', REPEATS))),
        compute('crosstabsum(1, 2, "2024")', at(4)),
        ...more,
      ],
    });

  it('fills the columns that it has, and tells of keys that have none', async () => {
    const report = await laidOut(fixed(), { data: SALES });
    expect(tableOf(report).map(String)).toEqual(['North,30,1,,1', 'South,,,5,5']);
    expect(report.codes).toEqual(['crosstab-key-unplaced']);
    expect(report.diagnostics.at(-1).message).toContain('yr = 2024, qtr = Q3');
  });

  it('shows the result that it stores, when nothing else has rows', async () => {
    const report = await laidOut(fixed('data("West", 1, 2, 3, )'));
    expect([tableOf(report).join(), report.codes]).toEqual(['West,1,2,3,5', []]);
  });
});

describe('a nested crosstab', () => {
  const table = `retrieve="SELECT ${SOURCE_NAMES} FROM sales WHERE yr = :y" arguments=(("y", number))`;
  const files = [file('d_cross.srd', byQuarter([], { table }))];
  const main = srd({
    columns: { yr: 'long' },
    bands: { detail: { height: 20, 'height.autosize': 'yes' } },
    body: [
      'report(band=detail dataobject="d_cross" x="0" y="0" width="110" height="20" height.autosize=yes nest_arguments=(("yr")))',
    ],
  });
  const open = ({ purpose, arguments: args }) =>
    purpose === 'nested' && {
      retrieved: true,
      batches: () => [SALES.filter((row) => row[2] === args.get('y'))],
    };
  const database = definePlugin({ name: 'db', rowSources: [{ name: 'db', order: 1, open }] });

  it.each([
    ['a file', { dataFor: { d_cross: SALES } }],
    ['a database', { plugins: [database] }],
  ])('has the columns of all its parents, from %s', async (_, options) => {
    // These rows can be read only once.
    const data = [[2023], [2024]].values();
    const report = await laidOut(main, { files, data, ...options });
    const frames = ofRole(report).flatMap((band) => ofKind(band, 'frame'));
    expect(frames.map((frame) => tableOf(frame).join(' '))).toEqual([
      'North,,30,',
      'North,1,, South,,5,7',
    ]);
    expect(frames[0].box.width).toBeGreaterThanOrEqual(4 * 39);
    expect(report.codes).toEqual([]);
  });
});
