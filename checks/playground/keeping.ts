import { randomBytes } from 'node:crypto';
import { resolve } from 'node:path';
import { text } from '@dw2doc/tooling/srd';
import { wordTemplate } from '@dw2doc/tooling/word-template';
import { inflateSync, strFromU8 } from 'fflate';
import { expect, it } from 'vitest';
import { STATEMENT, visit } from './session.js';

async function share(user) {
  await user.button('Share').click();
  const link = await user.field('Link').inputValue();
  await user.button('Close').click();
  return link;
}

it('keeps files, edits, settings and templates over a reload, but no password, until it is cleared', async () => {
  const user = await visit();
  await user.open(STATEMENT);
  await user.previews('c3');
  await user.page.getByRole('textbox', { name: 'Source' }).press('Control+End');
  await user.page.keyboard.insertText(`\n${text('Added', { band: 'summary' })}`);
  await user.tab('Rows');
  await user.field('customer, row 1').fill('Ann');
  await user.field('Filter expression').fill("customer = 'Ann'");
  await user.open({
    'letter.dotx': wordTemplate('<w:p><w:r><w:t>Dear {customer}</w:t></w:r></w:p>').bytes,
  });
  await user.button('Download d_a.docx').waitFor();
  await user.choose('PDF');
  await user.field('Password').fill('sesame');

  await user.reload();
  await user.previews(/Amount\s*Ann\s*1\.00\s*1\.00\s*Added/);
  await user.sees('this report has lost its');
  expect(await user.field('Password').inputValue()).toBe('');
  await user.choose('DOCX');
  await user.previews('Dear Ann');

  await user.button('Clear all').click();
  await user.button('Clear it').click();
  await user.sees("Drop your application's folder here");
  await user.previews('Sales by region');
});

it("carries a report in a link, with what it uses, and leaves the reader's own files alone", async () => {
  const sender = await visit();
  await sender.choose('PDF');
  await sender.dropFolder(resolve('examples/application'));
  await sender.field('number').fill('4711');
  await sender.unfold('Input');
  await sender.field('Global').fill('gs_clerk=Accounts');
  await sender.field('Password').fill('sesame');
  const link = await share(sender);
  const payload = strFromU8(inflateSync(Buffer.from(link.split('=')[1], 'base64url')));
  expect(payload).not.toContain('sesame');

  const reader = await visit();
  await reader.open({ 'd_invoice.srd': STATEMENT['d_a.srd'] });
  await reader.previews('Customer');
  await reader.page.goto(link);
  await reader.previews(/Juniper Avenue[^]*thousand/i);
  await reader.previews('Accounts');
  await reader.reload();
  await reader.previews('Accounts');
  expect(await reader.field('number').inputValue()).toBe('4711');
  await reader.page
    .getByRole('region', { name: 'Your files' })
    .getByRole('button', { name: /^d_invoice/ })
    .click();
  await reader.previews('Customer');

  await reader.page.goto(link.slice(0, -40));
  await reader.page.getByRole('alert').getByText('may have been cut short').waitFor();
});

it('links to an example with its settings, and says when a report is too large for a link', async () => {
  const sender = await visit();
  await sender.field('Filter expression').fill("region = 'West'");
  const link = await share(sender);
  expect(link.length).toBeLessThan(400);
  const reader = await visit(link);
  await reader.previews('Total for West');
  expect(await reader.preview.textContent()).not.toContain('Total for North');

  const noise = Array.from({ length: 2000 }, () => `x${randomBytes(19).toString('hex')},1`);
  await sender.open({ ...STATEMENT, 'd_a.csv': `customer,amount\n${noise.join('\n')}` });
  await sender.button('Download d_a').waitFor();
  await sender.button('Share').click();
  await sender.sees('too large for a link');
  expect(await sender.field('Link').count()).toBe(0);
});
