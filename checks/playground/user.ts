// The playground in a page, as a user handles it.
import { readFileSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';

export const PATIENCE = { timeout: 60_000 };

/** The test fails if the page throws, logs an error or asks for anything outside `url`. */
export async function openPlayground(browser, address, settings = {}) {
  const [url] = address.split('#');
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
  await page.goto(address);
  await page.locator('.app').waitFor();

  const preview = page.getByRole('document', { name: 'Preview' });
  const button = (name) => page.getByRole('button', { name });
  return {
    page,
    button,
    field: (label) =>
      page
        .getByLabel(label, { exact: true })
        .or(page.getByRole('textbox', { name: label, exact: true })),
    tab: (name) => page.getByRole('tab', { name }).click(),
    select: (name, value) => page.getByRole('combobox', { name }).selectOption(value),
    choose: (name) => page.getByRole('radio', { name }).check(),
    sees: (text) => page.getByText(text).first().waitFor(),
    preview,
    /** Waits for text in the preview of any format but HTML. */
    previews: (text) =>
      expect.poll(() => preview.allTextContents().then(String), PATIENCE).toMatch(text),
    previewsHtml: (text) => page.frameLocator('[title=Preview]').getByText(text).first().waitFor(),
    /** Gives the texts of the sheet in view, row by row. */
    sheet: () =>
      preview
        .locator('tr')
        .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent))),
    unfold: (section) => page.locator('.settings summary', { hasText: section }).click(),
    async reload() {
      await page.locator('[data-storage=saved]').waitFor();
      await page.reload();
    },
    settled: () => page.locator('.output[aria-busy=false]').waitFor(),
    /** Gives files, by name, to the dialog that the button opens. */
    async open(files, opener = 'Open files') {
      const [dialog] = await Promise.all([
        page.waitForEvent('filechooser'),
        button(opener).and(page.locator(':not(.link)')).click(),
      ]);
      await dialog.setFiles(
        Object.entries(files).map(([name, content]) => ({
          name,
          mimeType: '',
          buffer: Buffer.from(content),
        })),
      );
    },
    /** Drags a folder from the disk onto the page. */
    async dropFolder(path) {
      const session = await context.newCDPSession(page);
      const drag = { x: 100, y: 20, data: { items: [], files: [path], dragOperationsMask: 1 } };
      await session.send('Input.dispatchDragEvent', { ...drag, type: 'dragEnter' });
      await page.locator('.drop-zone').waitFor();
      for (const type of ['dragOver', 'dragOver', 'drop']) {
        await session.send('Input.dispatchDragEvent', { ...drag, type });
      }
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
    async download(start = () => page.locator('.export .primary').click()) {
      const [download] = await Promise.all([page.waitForEvent('download'), start()]);
      return readFileSync(await download.path());
    },
  };
}
