import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { COMMAND, scratch, statementReport, statementRows } from '@dw2doc/tooling/command';
import { readPdf } from '@dw2doc/tooling/pdf';
import { linesOf, readWord } from '@dw2doc/tooling/word';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import { expect, it } from 'vitest';
import { pbl } from '../../packages/parser/test/builders.js';
import { STATEMENT, visit, workbook } from './session.js';
import { PATIENCE } from './user.js';

it('downloads what the filter and settings leave in each format, as its command does', async () => {
  const user = await visit();
  await user.open(STATEMENT);
  await user.previews('c3');
  await user.button('Add a condition').click();
  await user.field('Value').fill('c2');
  await user.unfold('Content');
  await user.page.getByRole('group', { name: 'Bands' }).getByLabel('header').uncheck();

  const { rows } = readWorkbook(await user.download()).sheets[0];
  expect(rows).toEqual([
    ['c2', 2],
    ['c2', 1],
    [null, 3],
  ]);
  const path = scratch(STATEMENT);
  const command = `dw2doc() { "$NODE" "$COMMAND" "$@"; }; ${await user.field('Command').inputValue()}`;
  execFileSync('sh', ['-c', command], {
    cwd: path(),
    env: { NODE: process.execPath, COMMAND },
    stdio: 'pipe',
  });
  expect(readWorkbook(readFileSync(path('d_a.xlsx'))).sheets[0].rows).toEqual(rows);

  const shown = ['c2', '2.00', 'c2', '1.00', '3.00'];
  await user.choose('DOCX');
  expect(linesOf(readWord(await user.download()).body)).toEqual(shown);
  await user.choose('PDF');
  expect((await readPdf(await user.download())).pages[0].texts.map(({ text }) => text)).toEqual(
    shown,
  );
  await user.choose('HTML');
  const cells = await user.page.evaluate(
    (html) =>
      [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll('td')].map(
        (cell) => cell.textContent,
      ),
    (await user.download()).toString().replace(/<meta http-equiv[^>]*>/, ''),
  );
  expect(cells.filter(Boolean)).toEqual(shown);

  for (const [format, separator] of [
    ['CSV', ','],
    ['TXT', '\t'],
  ]) {
    await user.choose(format);
    const text = (await user.download()).toString();
    expect(text).toContain(`c2${separator}2.00\r\nc2${separator}1.00\r\n`);
    await expect.poll(() => user.preview.textContent(), PATIENCE).toBe(text.slice(1));
  }
});

it('reads an ANSI library and a workbook, and adds a sheet', async () => {
  const user = await visit();
  const source = statementReport().replace('"Customer"', '"客户名称"');
  await user.open({
    'app.pbl': pbl({ 'd_a.srd': source, 'd_b.srd': source }, 'gbk'),
    'rows.xlsx': await workbook('Rows', [
      ['customer', 'amount'],
      ['Ann', 5],
    ]),
  });
  await user.previews('Ann');
  await user.page.getByRole('textbox', { name: 'Source' }).getByText('客户名称').waitFor();

  await user.select('Write into', 'append');
  await user.open({ 'year.xlsx': await workbook('April', [['kept']]) }, 'Browse');
  await user.page.getByLabel('New sheet').fill('May');
  const { sheets, defects } = readWorkbook(await user.download());
  expect(defects).toEqual([]);
  expect(sheets.map(({ name, rows }) => [name, rows[0][0]])).toEqual([
    ['April', 'kept'],
    ['May', '客户名称'],
  ]);
});

it('draws only a little of 100,000 rows, and downloads or cancels them all', async () => {
  const user = await visit();
  await user.open({ ...STATEMENT, 'd_a.csv': statementRows(50_000) });
  await user.sees('the first 500 bands only');
  await user.tab('Grid');
  await user.tab('Rows');
  await user.sees('100,000 rows, as read');
  await user.page.getByRole('group', { name: 'Rows' }).last().press('End');
  await user.page.getByRole('cell', { name: 'c50000' }).first().waitFor();
  expect(await user.page.locator('*').count()).toBeLessThan(2000);

  const { rows } = readWorkbook(await user.download()).sheets[0];
  expect(rows).toHaveLength(100_002);
  expect(rows.at(-1)).toEqual([null, (50_000 * 50_001) / 2 + 50_000]);

  await user.choose('PDF');
  await user.button(/^Download d_/).click();
  await user.sees(/[1-9][\d,]* rows read/);
  await user.button('Cancel').click();
  await user.sees('Cancelled. Nothing was saved.');
});
