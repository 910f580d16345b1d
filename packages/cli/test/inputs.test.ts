import { readdirSync } from 'node:fs';
import { scratch, statementReport } from '@dw2doc/tooling/command';
import { column, srd } from '@dw2doc/tooling/srd';
import { describe, expect, it } from 'vitest';
import { pbl } from '../../parser/test/builders.js';
import { convert, dw2doc, jsonIn, REPORT, ROWS, SHEET, sheetsIn } from './support.js';

describe('inputs', () => {
  it('converts a report with its rows', async () => {
    const at = scratch({ 'd_a.srd': REPORT, 'rows.csv': ROWS });
    const result = await convert(at('d_a.srd'), '--data', at('rows.csv'), '-o', at('new/a.xlsx'));
    expect(result).toMatchObject({ status: 0, out: '', err: `Wrote ${at('new/a.xlsx')}\n` });
    expect(sheetsIn(at('new/a.xlsx'))[0].rows).toEqual(SHEET);
  });

  it('takes rows from standard input', async () => {
    const at = scratch({ 'd_a.srd': REPORT });
    await dw2doc(['convert', at('d_a.srd'), '--data', '-', '-o', at()], { stdin: ROWS });
    expect(sheetsIn(at('d_a.xlsx'))[0].rows).toEqual(SHEET);
  });

  it('goes on past a failure in a folder, and reports on all', async () => {
    const at = scratch({
      'in/D_A.SRD': REPORT,
      'in/d_bad.srd': 'release 9;\ndatawindow(units="',
      'in/deep/d_b.srd': REPORT,
      'in/.hidden/d_c.srd': REPORT,
      'in/app.pbd': 'compiled',
      'in/notes.txt': 'no report',
      'rows/d_a.CSV': ROWS,
    });
    const rows = ['--data-dir', at('rows'), '--sample', '2'];
    const { status, err } = await convert(
      at('in'),
      at('gone.srd'),
      ...rows,
      '-o',
      at('out'),
      '--report',
      at('r.json'),
    );
    expect(status).toBe(1);
    expect(err).toContain(`2 of 4 failed: ${at('gone.srd')}, ${at('in/d_bad.srd')}`);
    expect(readdirSync(at('out'))).toEqual(['D_A.xlsx', 'd_b.xlsx']);
    expect(sheetsIn(at('out/D_A.xlsx'))[0].rows).toEqual(SHEET);
    const report = jsonIn(at('r.json'));
    expect(report.version).toBe(1);
    expect(report.documents.map(({ written }) => written)).toEqual([false, true, true, false]);
    expect(report.diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
      { code: 'unreadable-file', place: { file: at('gone.srd') } },
      { output: at('out/d_bad.xlsx'), place: { line: 2 } },
    ]);
  });

  it('converts all of a library, or one entry', async () => {
    const at = scratch({
      'app.pbl': pbl({ 'd_a.srd': REPORT, 'd_b.srd': REPORT }),
      'rows.csv': ROWS,
    });
    await convert(at('app.pbl'), '--sample', '1', '-o', at('all/'));
    await convert(at('app.pbl'), '--name', 'D_B', '--data', at('rows.csv'), '-o', at('one/'));
    expect(readdirSync(at('all'))).toEqual(['d_a.xlsx', 'd_b.xlsx']);
    expect(sheetsIn(at('one/d_b.xlsx'))[0].rows).toEqual(SHEET);
    const { status, err } = await convert(at('app.pbl'), '--name', 'd_bb', '-o', at('none/'));
    expect([status, err]).toEqual([1, expect.stringContaining('--name d_b?')]);
  });

  it('puts several reports in one workbook, or none of them', async () => {
    const at = scratch({ 'd_a.srd': REPORT, 'd_b.srd': REPORT, 'rows.csv': ROWS });
    await convert(at('d_b.srd'), at('d_a.srd'), '--data', at('rows.csv'), '-o', at('both.xlsx'));
    expect(sheetsIn(at('both.xlsx'))).toMatchObject([
      { name: 'd_b', rows: SHEET },
      { name: 'd_a', rows: SHEET },
    ]);
    const { status } = await convert(at('d_a.srd'), at('gone.srd'), '-o', at('out/part.xlsx'));
    expect([status, readdirSync(at()).includes('out')]).toEqual([1, false]);
  });

  it('numbers outputs whose names collide, and says so', async () => {
    const at = scratch({ 'x/d_a.srd': REPORT, 'y/D_A.srd': REPORT, 'y/d_a-2.srd': REPORT });
    const { err } = await convert(
      at('x'),
      at('y'),
      at('x/d_a.srd'),
      '--sample',
      '1',
      '-o',
      at('out/'),
    );
    expect(readdirSync(at('out'))).toEqual(['D_A-3.xlsx', 'd_a-2.xlsx', 'd_a.xlsx']);
    expect(err).toContain(`is written to ${at('out/D_A-3.xlsx')}`);
  });

  it('finds a drop-down in --library, and in another folder of the input', async () => {
    const dropDown = {
      'dddw.name': 'D_Names',
      'dddw.displaycolumn': 'full',
      'dddw.datacolumn': 'id',
    };
    const at = scratch({
      'app/main/d_a.srd': statementReport({ customer: dropDown }),
      'app/shared/d_names.srd': srd({
        columns: { id: 'char(9)', full: 'char(20)' },
        body: [column(1)],
      }),
      'rows/d_a.csv': ROWS,
      'rows/d_names.csv': 'id,full\nAda,Ada Ltd\n',
    });
    const firstName = async (folder, ...input) => {
      await convert(...input, '--data-dir', at('rows'), '-o', at(`${folder}/`));
      return sheetsIn(at(`${folder}/d_a.xlsx`))[0].rows[1][0];
    };
    expect(await firstName('1', at('app/main/d_a.srd'))).toBe('Ada');
    expect(await firstName('2', at('app/main/d_a.srd'), '--library', at('app/shared'))).toBe(
      'Ada Ltd',
    );
    expect(await firstName('3', at('app'), '--name', 'd_a')).toBe('Ada Ltd');
  });

  it('splits a report into a file for each value', async () => {
    const at = scratch({ 'd_a.srd': REPORT, 'rows.csv': `${ROWS}../x,8\n` });
    const args = [at('d_a.srd'), '--data', at('rows.csv'), '-o', at('out'), '--split-by'];
    const typo = await convert(...args, 'custmer');
    expect([typo.status, typo.err]).toEqual([1, expect.stringContaining('customer')]);
    expect((await convert(...args, 'customer')).status).toBe(0);
    expect(readdirSync(at('out'))).toEqual(['d_a-.._x.xlsx', 'd_a-Ada.xlsx', 'd_a-Ben.xlsx']);
    expect(sheetsIn(at('out/d_a-Ada.xlsx'))[0].rows.slice(1)).toEqual([
      ['Ada', 1.5],
      ['Ada', 4],
      [null, 5.5],
    ]);
  });
});
