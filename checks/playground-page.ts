// The playground in a page, as a user handles it.
import { readFileSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';

export const PATIENCE = { timeout: 60_000 };

/** The test fails if the page throws, logs an error or asks for anything outside `url`. */
export async function openPlayground(browser, url, settings = {}) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...settings });
  context.setDefaultTimeout(PATIENCE.timeout);
  const page = await context.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  context.on('request', (request) => {
    if (!request.url().startsWith(url) && !/^(blob|data):/.test(request.url()))
      faults.push(request.url());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  await page.locator('.report-list button').first().waitFor({ state: 'attached' });

  const button = (name) => page.getByRole('button', { name });
  return {
    page,
    button,
    field: (label) => page.getByLabel(label, { exact: true }),
    tab: (name) => page.getByRole('tab', { name }).click(),
    select: (name, value) => page.getByRole('combobox', { name }).selectOption(value),
    choose: (name) => page.getByRole('radio', { name }).check(),
    sees: (text) => page.getByText(text).first().waitFor(),
    previews: (text) => page.frameLocator('[title=Preview]').getByText(text).first().waitFor(),
    settled: () => page.locator('.output[aria-busy=false]').waitFor(),
    /** Gives files, by name, to the dialog that the button opens. */
    async open(files, opener = 'Open files') {
      const [dialog] = await Promise.all([
        page.waitForEvent('filechooser'),
        button(opener).click(),
      ]);
      await dialog.setFiles(
        Object.entries(files).map(([name, content]) => ({
          name,
          mimeType: '',
          buffer: Buffer.from(content),
        })),
      );
    },
    async drop(name, text) {
      const dataTransfer = await page.evaluateHandle(
        ([name, text]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([text], name));
          return transfer;
        },
        [name, text],
      );
      await page.dispatchEvent('header', 'dragenter', { dataTransfer });
      await page.dispatchEvent('.drop-zone', 'drop', { dataTransfer });
    },
    async download(start = () => button(/^Download/).click()) {
      const [download] = await Promise.all([page.waitForEvent('download'), start()]);
      return readFileSync(await download.path());
    },
  };
}
