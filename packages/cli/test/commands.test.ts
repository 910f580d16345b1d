import { fileURLToPath } from 'node:url';
import { scratch, statementReport } from '@dw2doc/tooling/command';
import { describe, expect, it } from 'vitest';
import { dw2doc, REPORT, ROWS } from './support.js';

describe('inspect', () => {
  it('shows one DataWindow in full', async () => {
    const table = 'retrieve="SELECT a, b FROM t WHERE y = :year" arguments=(("year", number))';
    const at = scratch({ 'd_a.srd': statementReport({ table }) });
    const { status, out } = await dw2doc(['inspect', at('d_a.srd')]);
    expect(status).toBe(0);
    expect(out).toMatch(/^d_a: Grid, release 22\nIt converts, and nothing is missing/);
    expect(out).toMatch(/Data columns\n +customer +char\(40\) +shown by customer\n/);
    expect(out).toContain('SQL\n  SELECT a, b FROM t WHERE y = :year\n');
    expect(out).toContain('Names for templates\n  {customer} {amount} {total} {year}\n');
  });

  it('sums up a folder', async () => {
    const customer = { 'dddw.name': 'd_gone', 'dddw.displaycolumn': 'a', 'dddw.datacolumn': 'b' };
    const at = scratch({
      'd_a.srd': REPORT,
      'd_b.srd': statementReport({ customer }),
      'd_c.srd': '?',
    });
    const { status, out, err } = await dw2doc(['inspect', at()]);
    expect([status, err]).toEqual([1, expect.stringContaining('d_c.srd')]);
    expect(out).toContain('Missing\n  1  drop-down d_gone [missing-drop-down] (d_b)\n');
    const { version, summary, dataWindows } = JSON.parse(
      (await dw2doc(['inspect', at(), '--json'])).out,
    );
    expect([version, dataWindows.length]).toEqual([1, 2]);
    expect(summary).toMatchObject({ total: 3, ready: 1, partial: 1, fails: 0, unreadable: 1 });
  });

  it('answers as Describe, after Modify', async () => {
    const at = scratch({ 'd_a.srd': REPORT });
    const flags = [
      '--modify',
      "amount_t.text='Due'",
      '--describe',
      'amount_t.text amount.x nothing.x',
    ];
    expect((await dw2doc(['inspect', at('d_a.srd'), ...flags])).out).toBe('Due\n100\n!\n');
  });

  it("keeps a definition's control codes from the terminal", async () => {
    const at = scratch({ 'd_a.srd': REPORT.replace('"Amount"', '"\x1b[2JAmount"') });
    expect((await dw2doc(['inspect', at('d_a.srd')])).out).toContain('\uFFFD[2JAmount');
  });
});

describe('check', () => {
  const report = statementReport({ customer: { 'edit.required': 'yes' } });

  it('lists every bad and missing value', async () => {
    const at = scratch({ 'd_a.srd': report, 'rows.csv': `${ROWS}Cy,batches\n,5\nDi,few\n` });
    const args = ['check', at('d_a.srd'), '--data', at('rows.csv')];
    const { status, out, err } = await dw2doc(args);
    expect([status, err]).toEqual([1, 'Found 3 errors and 0 warnings.\n']);
    expect(out).toMatch(/rows\.csv:5.*batches.*rows\.csv:6.*required.*rows\.csv:7.*few/s);
    expect(JSON.parse((await dw2doc([...args, '--json'])).out).diagnostics).toHaveLength(3);
  });

  it("lists a template's placeholders, and needs no rows for that", async () => {
    const examples = (path) => fileURLToPath(new URL(`../../../examples/${path}`, import.meta.url));
    const template = ['--template', examples('templates/invoice.xlsx')];
    const { status, out } = await dw2doc([
      'check',
      examples('reports/d_invoices.srd'),
      ...template,
    ]);
    expect(status).toBe(0);
    expect(out).toMatch(/Invoices!C9 +\{quantity\} +the column quantity, for each row/);
    const other = ['check', scratch({ 'd_a.srd': report })('d_a.srd'), '--json', '--strict'];
    const result = await dw2doc([...other, '--template', examples('templates/letter.docx')]);
    const { placeholders } = JSON.parse(result.out);
    expect(result.status).toBe(1);
    expect(placeholders.slice(0, 2).map(({ where, filledBy }) => [where, filledBy])).toEqual([
      ['paragraph 1 ("{customer}")', 'the column customer'],
      ['paragraph 2 ("{street}")', undefined],
    ]);
  });

  it('passes good rows, but not the lack of any', async () => {
    const at = scratch({ 'd_a.srd': report, 'rows.csv': ROWS });
    expect((await dw2doc(['check', at('d_a.srd'), '--data', at('rows.csv')])).status).toBe(0);
    expect(await dw2doc(['check', at('d_a.srd')])).toMatchObject({
      status: 1,
      err: 'No rows were checked.\n',
    });
  });
});

describe('plugins', () => {
  it('shows what each brings, and what a later one replaces', async () => {
    const plugin = `export default [{ name: 'mine', apiVersion: 1,
      writers: [{ format: 'pdf', mediaType: 'application/pdf', async *write() {} }] }];`;
    const at = scratch({ 'mine.mjs': plugin });
    const { out } = await dw2doc(['plugins', '--plugin', at('mine.mjs')]);
    expect(out).toMatch(/writers +pdf \(replaced by mine\)/);
    expect(out).toMatch(/\nmine\n +writers +pdf\n$/);
  });
});
