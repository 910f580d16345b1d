import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { statementReport } from '@dw2doc/tooling/command';
import { readPdf } from '@dw2doc/tooling/pdf';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { pbl } from '../../packages/parser/test/builders.js';
import { visit } from './session.js';
import { PATIENCE } from './user.js';

const listed = (user) => () =>
  user.page
    .getByRole('region', { name: 'Your files' })
    .locator('.report-list button')
    .allTextContents();

it("opens a dropped application by its target's list, runs its functions, and downloads all", async () => {
  const user = await visit();
  await user.choose('PDF');
  await user.dropFolder(resolve('examples/application'));
  await user.sees('These rows are made up');
  await user.previews(/Juniper Avenue[^]*thousand/i);
  await expect.poll(listed(user), PATIENCE).toEqual(['d_letterheadready', 'd_invoicepartial']);
  expect(await user.field('Command').inputValue()).toContain(
    'application/larkspur.pbt --name d_invoice',
  );

  await user.tab('Diagnostics');
  await user.button('missing-global').click();
  await user.page.locator('.explanation').getByText('global variable').waitFor();
  const remedy = user.page.locator('.problems .remedy');
  expect(await remedy.innerText()).not.toContain('--');
  await remedy.getByRole('button', { name: 'Global' }).first().click();
  await user.page.keyboard.insertText('gs_clerk=Accounts, second floor');
  await user.sees('Nothing to report');
  await expect.poll(listed(user), PATIENCE).toEqual(['d_letterheadready', 'd_invoiceready']);

  const entries = unzipSync(await user.download(() => user.button('Download all as PDF').click()));
  expect(Object.keys(entries)).toEqual(['d_letterhead.pdf', 'd_invoice.pdf', 'messages.txt']);
  expect(JSON.stringify((await readPdf(entries['d_invoice.pdf'])).pages)).toContain(
    'Accounts, second floor',
  );
  expect(strFromU8(entries['messages.txt'])).toContain('Made-up rows: d_invoice');
});

it('asks for the libraries of a lone target, and searches the reports of one', async () => {
  const user = await visit();
  await user.open({ 'larkspur.pbt': readFileSync('examples/application/larkspur.pbt') });
  await user.page.getByRole('alert').getByText('Drop the folder that holds it').waitFor();

  const sources = {
    'd_broken.srd': 'release 9; table(',
    'd_sales.srd': statementReport(),
    'd_stock.srd': statementReport(),
  };
  await user.open({ 'invoices.pbl': pbl(sources) });
  await user.sees('These rows are made up');
  await user.previews('Customer');
  await expect
    .poll(listed(user), PATIENCE)
    .toEqual(['d_brokenfails', 'd_salesready', 'd_stockready']);
  await user.tab('Diagnostics');
  await user.sees('The library patch.pbl is not among your files');

  await user.open({ 'patch.pbl': pbl({ 'd_stock.srd': statementReport() }) });
  await user.page.getByText('The library patch.pbl').waitFor({ state: 'detached' });
  await user.button('Download d_sales.xlsx').waitFor();
  await expect
    .poll(listed(user), PATIENCE)
    .toEqual(['d_stockready', 'd_brokenfails', 'd_salesready']);

  await user.button('1 fail').click();
  expect(await listed(user)()).toEqual(['d_brokenfails']);
  await user.button('1 fail').click();
  await user.field('Search reports').fill('STO grid');
  expect(await listed(user)()).toEqual(['d_stockready']);
  const zip = await user.download(() => user.button('Download these 1').click());
  expect(Object.keys(unzipSync(zip))).toEqual(['d_stock.xlsx', 'messages.txt']);
});
