import { readDefinition } from '@dw2doc/core';
import { splitRows } from '@dw2doc/layout';
import { column, compute, srd, statement, text } from '@dw2doc/tooling/srd';
import { describe, expect, it } from 'vitest';
import { laidOut } from './laid-out.js';

const columns = { region: 'char(10)', town: 'char(10)', amount: 'decimal(2)' };
const data = [
  ['West', 'Ely', '0.10'],
  ['East', 'Rye', '5.00'],
  ['West', 'Ely', '0.20'],
  ['East', 'Ash', '7.50'],
];
const fields = [
  column(1, { name: 'region' }),
  column(2, { name: 'town', x: 100 }),
  column(3, { x: 200 }),
];
const group = (more = {}) =>
  statement('group', {
    level: 1,
    by: '("region")',
    'header.height': 20,
    'trailer.height': 20,
    ...more,
  });
const grouped = (more, table = 'sort="region A, town A"') =>
  srd({
    columns,
    table,
    bands: { header: 20, summary: 20, footer: 20 },
    body: [
      group(more),
      text('Title', { band: 'header' }),
      text('Foot', { band: 'footer' }),
      column(1, { band: 'header.1' }),
      column(3),
      compute('sum(amount for group 1)', { band: 'trailer.1', format: '0.00' }),
      compute('sum(amount for all)', { band: 'summary', format: '0.00' }),
    ],
  });

describe('the sequence of bands', () => {
  it('sorts, groups and totals exactly', async () => {
    const { lines } = await laidOut(grouped(), { data });
    expect(lines.join(' ')).toBe('Title Foot East 7.50 5.00 12.50 West 0.10 0.20 0.30 12.80');
  });

  it('breaks a group wherever its key changes, without sorting for it', async () => {
    const { lines } = await laidOut(grouped({}, ''), { data });
    expect(lines.filter((line) => /st$/.test(line))).toEqual(['West', 'East', 'West', 'East']);
  });

  it('orders whole groups by their own sort', async () => {
    const { lines } = await laidOut(grouped({ sort: 'sum(amount for group 1) A' }), { data });
    expect(lines.filter((line) => /st$/.test(line))).toEqual(['West', 'East']);
  });

  it('starts a page before every group but the first', async () => {
    const { bands } = await laidOut(grouped({ newpage: 'yes', resetpagecount: 'yes' }), { data });
    expect(
      bands.flatMap((band) => (band.breakBefore ? [[band.values[0], band.breakBefore]] : [])),
    ).toEqual([['West', 'restart']]);
  });

  it('keeps the header, footer and summary when there are no rows', async () => {
    const { lines, details } = await laidOut(grouped());
    expect(lines.slice(0, 2)).toEqual(['Title', 'Foot']);
    expect(details).toEqual([]);
  });

  it('lets the options replace the filter and the sort', async () => {
    const source = srd({
      columns,
      body: [column(3)],
      table: 'filter="amount < 1" sort="amount A"',
    });
    expect((await laidOut(source, { data })).lines).toEqual(['0.10', '0.20']);
    const replaced = await laidOut(source, { data, filter: 'amount > 1', sort: 'amount D' });
    expect(replaced.lines).toEqual(['7.50', '5.00']);
  });

  it('refuses a faulty filter from the caller, and survives one in the definition', async () => {
    const source = srd({ columns, body: [column(3)], table: 'filter="amont > 1"' });
    await expect(laidOut(source, { data, filter: 'amont > 1' })).rejects.toThrow(
      /--filter.*amont/s,
    );
    const { lines, job } = await laidOut(source, { data });
    expect(lines).toHaveLength(4);
    expect(job.diagnostics).toMatchObject([{ severity: 'warning' }]);
  });

  it('blanks repeated values, and shows those after a changed one', async () => {
    const body = [...fields, statement('sparse', { names: 'region\ttown' })];
    const rows = [...data.toSorted(), ['Zed', 'Ely', '1.00']];
    const { lines } = await laidOut(srd({ columns, body }), { data: rows });
    expect(lines).toEqual([
      'East|Ash|7.50',
      '|Rye|5.00',
      'West|Ely|0.10',
      '||0.20',
      'Zed|Ely|1.00',
    ]);
  });

  it('gives the same from rows that can be read only once', async () => {
    const body = [
      compute('amount / sum(amount for all)', { format: '0%' }),
      compute('amount[-1]', { format: '0.0' }),
      compute('cumulativeSum(amount for all)', { format: '0.0' }),
    ];
    async function* once() {
      yield* data;
    }
    const expected = ['1%||0.1', '39%|0.1|5.1', '2%|5.0|5.3', '59%|0.2|12.8'];
    expect((await laidOut(srd({ columns, body }), { data })).lines).toEqual(expected);
    expect((await laidOut(srd({ columns, body }), { data: once() })).lines).toEqual(expected);
  });

  it('keeps only the chosen bands, kinds of control and looks', async () => {
    expect((await laidOut(grouped(), { data, bands: ['header,summary'] })).lines).toEqual([
      'Title',
      '12.80',
    ]);
    expect((await laidOut(grouped(), { data, controls: ['text'] })).lines).toEqual([
      'Title',
      'Foot',
    ]);
    const source = srd({ columns, body: [column(1, { color: 255, 'font.weight': 700 })] });
    const { first } = await laidOut(source, { data, properties: ['font'] });
    expect(first[0].style).toMatchObject({ color: '#000000', font: { bold: true } });
    await expect(laidOut(source, { bands: ['detial'] })).rejects.toThrow('Did you mean detail?');
  });
});

describe('splitRows', () => {
  it("loses no row of a part to the data file's heading or range", async () => {
    const source = srd({ columns: { town: 'char(9)' }, body: [column(1)] });
    const bytes = new TextEncoder().encode('Export\ntown\nTown\nEly\n');
    const options = { data: { name: 'a.csv', bytes }, startRow: 3, dataHeading: 'no' };
    const { job } = await laidOut(source, options);
    const parts = await splitRows(await readDefinition(source, job), 'getrow()', job);
    const shared = { ...options, dataHeading: 'yes' };
    const reports = await Promise.all(
      parts.map((part) => laidOut(source, { ...shared, ...part.options })),
    );
    expect(reports.map(({ lines }) => lines)).toEqual([['Town'], ['Ely']]);
  });

  it('divides the filtered and sorted rows by a value, wherever they stand', async () => {
    const source = srd({
      columns,
      body: [column(3)],
      table: 'sort="amount D" filter="amount > 0.1"',
    });
    const { job } = await laidOut(source, { data });
    const parts = await splitRows(await readDefinition(source, job), 'upper(region)', job);
    expect(parts.map(({ key }) => key)).toEqual(['EAST', 'WEST']);
    const reports = await Promise.all(
      parts.map(({ options }) => laidOut(source, structuredClone(options))),
    );
    expect(reports.map(({ lines }) => lines)).toEqual([['7.50', '5.00'], ['0.20']]);
  });
});
