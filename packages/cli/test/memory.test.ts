// These run the command with a small heap, which stands in for a large file.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { scratch, startCommand, statementReport } from '@dw2doc/tooling/command';
import { column, compute, srd, statement } from '@dw2doc/tooling/srd';
import { describe, expect, it } from 'vitest';

const example = (name) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));
const csv = (heading, length, lineAt) =>
  [heading, ...Array.from({ length }, (_, at) => lineAt(at))].join('\n');

async function inSmallHeap(files, args, variables = {}) {
  const path = scratch(files);
  const temporary = scratch()();
  const env = {
    ...process.env,
    NODE_OPTIONS: '--max-old-space-size=48',
    TMPDIR: temporary,
    TEMP: temporary,
    ...variables,
  };
  const { status, output } = startCommand(['convert', ...args], { cwd: path(), env });
  return {
    status: await status,
    said: output(),
    path,
    left: [...readdirSync(path()), ...readdirSync(temporary)].filter((name) => !(name in files)),
  };
}

describe('rows that do not fit in the heap', { timeout: 120_000 }, () => {
  const count = 30_000;
  const customer = (at) => `${at % 3}`.repeat(2000);
  const files = {
    'd.srd': statementReport().replace('char(40)', 'char(2000)'),
    'd.csv': csv('customer,amount', count, (at) => `${customer(at)},${(at * 7) % count}`),
  };
  const sorted = ['d.srd', '--data', 'd.csv', '--sort', 'amount D', '--to', 'csv'];
  const amountsIn = (file) =>
    readFileSync(file, 'latin1')
      .match(/(?<=,)[\d.]+/g)
      .map(Number);

  it('are sorted and split on disk', async () => {
    const args = [...sorted, '--split-by', 'left(customer, 1)', '--jobs', '2', '-o', 'out/'];
    const { status, path, left } = await inSmallHeap(files, args);
    expect([status, left]).toEqual([0, ['out']]);
    const expected = Array.from({ length: count / 3 }, (_, at) => count - 2 - at * 3);
    expect(amountsIn(path('out/d-1.csv'))).toEqual(expected);
  });

  it('are one error when the temporary folder is missing', async () => {
    const variables = { TMPDIR: 'absent', TEMP: 'absent' };
    const { status, said, left } = await inSmallHeap(files, [...sorted, '-o', 'out/'], variables);
    expect([status, left]).toEqual([1, []]);
    expect(said).toMatch(/absent: .*does not exist\. \[spill-failed\]/);
  });
});

describe('what must be held', { timeout: 120_000 }, () => {
  const list = (...body) =>
    srd({ columns: { id: 'long', name: 'char(2000)' }, bands: { summary: 20 }, body });
  const names = (length) => csv('id,name', length, (at) => `${at},${at}${'x'.repeat(1000)}`);
  const sales = 'sale_year,quarter,shop,range_name,product,units';
  const invoices = 'invoice_no,invoice_date,customer,street,city,sku,product,quantity,unit_price';

  it.each([
    {
      cause: 'the crosstab',
      args: [example('reports/d_sales_crosstab.srd')],
      data: () => csv(sales, 1900, (at) => `2020,K${at},s,R,P,1`),
    },
    {
      cause: 'the graph gr_output',
      args: [example('reports/d_energy_graph.srd')],
      data: () => csv('month,source,site,mwh', 8000, (at) => `${2000 + at}-01-01,s${at % 9},x,1`),
    },
    {
      cause: 'the template',
      args: [example('reports/d_invoices.srd'), '--template', example('templates/invoice.xlsx')],
      data: () =>
        csv(invoices, 4000, (at) => `N,2026-03-09,C,S,T,P,${at}${'x'.repeat(10_000)},1,2`),
    },
    {
      cause: 'Median',
      report: list(compute('count(name for all distinct)', { band: 'summary' })),
      data: () => names(40_000),
    },
    {
      cause: 'the nested report rows',
      report: list(
        statement('report', { band: 'summary', dataobject: 'rows', height: 20, width: 99 }),
      ),
      args: ['d.srd', '--data-dir', '.'],
      data: () => csv('id,name', 30_000, (at) => `${at},x`),
    },
    { cause: 'One row is longer', data: () => csv('id,name', 1, () => `1,${'x'.repeat(30e6)}`) },
  ])(
    'stops with one error that names $cause',
    async ({ cause, args = ['d.srd'], report, data }) => {
      const files = {
        'd.srd': report ?? list(column(2)),
        'rows.srd': list(column(1)),
        'rows.csv': data(),
      };
      const all = [...args, '--data', 'rows.csv', '-o', 'out/d.xlsx'];
      const { status, said, left } = await inSmallHeap(files, all);
      expect(said.match(/^error: .*/gm)).toEqual([expect.stringContaining(cause)]);
      expect(said).toContain('--max-old-space-size');
      expect([status, left]).toEqual([1, []]);
    },
  );
});
