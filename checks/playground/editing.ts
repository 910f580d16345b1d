import { statementReport } from '@dw2doc/tooling/command';
import { column, compute, srd, text } from '@dw2doc/tooling/srd';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import { expect, it } from 'vitest';
import { pbl } from '../../packages/parser/test/builders.js';
import { STATEMENT, visit } from './session.js';
import { PATIENCE } from './user.js';

it('follows the thresholds in the grid, and leads from a diagnostic to its control', async () => {
  const user = await visit();
  const body = [
    text('Name', { band: 'header', name: 'name_t', width: 110 }),
    text('Town', { band: 'header', name: 'town_t', x: 110, width: 90 }),
    column(1, { name: 'name' }),
    column(2, { name: 'town', x: 100 }),
    text('DRAFT', { name: 'stamp', x: 4, y: 2, width: 90, height: 12 }),
    compute('nonsense(1)', { band: 'summary', name: 'broken' }),
  ];
  const columns = { name: 'char(9)', town: 'char(9)' };
  await user.drop('d_a.srd', srd({ columns, bands: { header: 20, summary: 20 }, body }));
  await user.sees('These rows are made up');
  await user.unfold('Cells');
  await user.tab('Grid');
  const summary = () => user.field('Grid summary').innerText();
  await user.field('X threshold').fill('0');
  await expect.poll(summary, PATIENCE).toMatch(/^4 columns[^]*1 floating\s+stamp/);
  await user.field('X threshold').fill('12');
  await expect.poll(summary, PATIENCE).toMatch(/^2 columns/);

  await user.tab('Diagnostics');
  await user.button(/· broken/).click();
  const activeLine = () => user.page.locator('.cm-focused .cm-activeLine').innerText();
  await expect.poll(activeLine, PATIENCE).toContain('name="broken"');
  await user.tab('Layout');
  await user.sees('"dw2doc-layout"');
});

it('follows edits, marks errors in place, and shows markup as text', async () => {
  const user = await visit();
  const markup = '<img src="/probe" onerror="alert(1)">';
  await user.open({
    ...STATEMENT,
    'd_a.csv': `customer,amount\n"${markup.replaceAll('"', '""')}",1\n`,
    'bad.pbl': 'no',
  });
  await user.page.getByRole('alert').getByText('bad.pbl').waitFor();
  await user.button('Dismiss').click();
  for (const format of ['XLSX', 'DOCX', 'PDF', 'CSV']) {
    await user.choose(format);
    await user.settled();
    await user.previews('<img');
  }
  await user.choose('HTML');
  await user.previewsHtml(markup);
  await user.page.getByRole('textbox', { name: 'Source' }).press('Control+End');
  await user.page.keyboard.insertText('\ntext(band=summary x=0 y=0 width=90 height=16 text="Added');
  await user.page
    .locator('.cm-lintRange-error, .cm-lintPoint-error')
    .first()
    .waitFor({ state: 'attached' });
  await user.page.keyboard.insertText('")');
  await user.previewsHtml('Added');
  await user.tab('Rows');
  expect(await user.field('customer, row 1').inputValue()).toBe(markup);
});

it("wraps source, and saves a library's entry as PowerBuilder exports it", async () => {
  const user = await visit();
  await user.open({ 'app.pbl': pbl({ 'd_a.srd': statementReport() }) });
  const source = user.page.getByRole('textbox', { name: 'Source' });
  await source.getByText('release').waitFor();
  const overflows = () =>
    user.page.locator('.cm-scroller').evaluate((one) => one.scrollWidth > one.clientWidth);
  expect(await overflows()).toBe(false);
  await user.field('Wrap').uncheck();
  await expect.poll(overflows, PATIENCE).toBe(true);

  await source.press('Control+End');
  await user.page.keyboard.insertText(`\n${text('Año', { band: 'summary' })}`);
  const saved = await user.download(() => user.button('Save source').click());
  const body = `${statementReport().replace(/\r?\n/g, '\r\n')}\r\n${text('Año', { band: 'summary' })}`;
  expect(saved.toString('utf16le')).toBe(`\uFEFF$PBExportHeader$d_a.srd\r\n${body}`);
});

it('changes, adds and deletes rows, and tells of a value that does not fit', async () => {
  const user = await visit();
  await user.open({ ...STATEMENT, 'd_a.csv': 'customer,amount\nAnn,1\nBo,2\n' });
  await user.previews('Bo');
  await user.tab('Rows');
  async function type(cell, value) {
    await user.field(cell).fill(value);
    await user.field(cell).press('Enter');
  }
  await type('amount, row 2', 'much');
  await user.page.locator('.notice.error').getByText('much').waitFor();
  await type('amount, row 2', '20.5');
  await user.button('Add a row').click();
  await type('customer, row 3', 'Cy');
  await user.button('Delete row 1').click();
  await user.previews(/AmountBo20\.50Cy20\.50/);
  expect(readWorkbook(await user.download()).sheets[0].rows.at(-1)).toEqual([null, 20.5]);
  expect(JSON.parse(await user.download(() => user.button('Save rows').click()))).toEqual([
    { customer: 'Bo', amount: 20.5 },
    { customer: 'Cy', amount: null },
  ]);
  await user.select('Rows from', 'd_a.csv');
  await user.previews('Ann');
});
