import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { scratch, startCommand } from '@dw2doc/tooling/command';
import { readPdf } from '@dw2doc/tooling/pdf';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import { expect, it, onTestFinished } from 'vitest';
import { url, visit } from './session.js';
import { PATIENCE } from './user.js';

/** A server may know no more than these. */
const MEDIA_TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

it('says so when its port is taken', async () => {
  const second = startCommand(['playground', '--port', new URL(url).port], {
    env: { ...process.env, BROWSER: 'none' },
  });
  expect(await second.status).toBe(1);
  expect(second.output()).toMatch(/already in use.*\n.*--port/);
});

it('shows every example with its rows and children, from a sub-path of a plain file server', async () => {
  const site = scratch()('site');
  expect(await startCommand(['playground', '--site', site]).status).toBe(0);
  expect(await startCommand(['playground', '--site', site]).status).toBe(1);
  const plain = createServer(({ url: asked }, response) => {
    const name = /^\/tools\/dw\/([\w./-]*)$/.exec(asked)?.[1];
    const path = `${site}/${name || 'index.html'}`;
    if (name === undefined || !existsSync(path)) return response.writeHead(404).end();
    response.writeHead(200, {
      'content-type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream',
    });
    response.end(readFileSync(path));
  });
  await new Promise((resolve) => plain.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void plain.close());
  const user = await visit(`http://127.0.0.1:${plain.address().port}/tools/dw/`);

  const names = readdirSync('examples/reports').filter((name) => name.endsWith('.srd'));
  await expect
    .poll(() => user.page.locator('.report-list button').count(), PATIENCE)
    .toBe(names.length);
  await user.tab('Diagnostics');
  for (const example of await user.page.locator('.report-list button').all()) {
    await example.click();
    await user.settled();
    const codes = await user.page.locator('.problems .problem-head code').allInnerTexts();
    expect(codes.join(), await example.innerText()).not.toMatch(/missing|no-rows|error/);
  }
  await user.button('Sales by region').click();
  await user.tab('Preview');
  for (const format of ['XLSX', 'DOCX', 'PDF']) {
    await user.choose(format);
    await user.settled();
    await user.previews(/Summit.?pack/);
  }
  expect((await readPdf(await user.download())).pages.length).toBeGreaterThan(0);
});

it('links to a manual whose own links and pictures are all in the site', async () => {
  const user = await visit();
  const [manual] = await Promise.all([
    user.page.context().waitForEvent('page'),
    user.page.getByRole('link', { name: 'Manual' }).click(),
  ]);
  await manual.getByRole('heading', { name: 'The playground' }).waitFor();
  const pages = new Set([manual.url()]);
  for (const address of pages) {
    const response = await fetch(address);
    expect(response.status, address).toBe(200);
    if (!/manual\/.*html$/.test(address)) continue;
    for (const [, href] of (await response.text()).matchAll(/ (?:href|src)="([^"#:]+)["#]/g)) {
      pages.add(new URL(href, address).href);
    }
  }
  expect(pages).toContain(`${url}manual/messages.html`);
});

it('works by keyboard alone in a narrow window', async () => {
  const user = await visit(url, { viewport: { width: 360, height: 640 } });
  const { page } = user;
  async function tabTo(target, ...keys) {
    await target.waitFor();
    for (let stops = 0; !(await target.evaluate((one) => one.matches(':focus'))); stops++) {
      expect(stops).toBeLessThan(100);
      await page.keyboard.press('Tab');
    }
    for (const key of keys) await page.keyboard.press(key);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
  await tabTo(page.getByRole('tab', { name: 'Preview' }), 'ArrowRight');
  await tabTo(page.getByRole('application'), 'ArrowDown');
  await user.sees(/^A1.* · /);
  await tabTo(page.getByRole('radio', { name: 'Report' }), 'ArrowRight');
  const bytes = await user.download(() => tabTo(user.button(/^Download d_/), 'Enter'));
  expect(readWorkbook(bytes).sheets).toHaveLength(1);
});
