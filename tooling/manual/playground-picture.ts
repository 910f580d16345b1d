import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Browser } from 'playwright-core';
import { ROOT } from '../testing/root.js';

/** The sheet's pictures are drawn a moment after its cells. */
const MILLISECONDS_TO_DRAW = 2000;

/** Takes a picture of the playground, with the example application among the user's files. */
export async function playgroundPicture(browser: Browser): Promise<Buffer> {
  const args = [join(ROOT, 'bin/dw2doc.js'), 'playground', '--port', '0'];
  const server = spawn(process.execPath, args, { env: { ...process.env, BROWSER: 'none' } });
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  try {
    let url: string | undefined;
    for await (const line of createInterface(server.stderr)) {
      url = /http:\S+/.exec(line)?.[0];
      if (url) break;
    }
    if (!url) throw new Error('The playground did not start.');
    await page.goto(url);
    await page.locator('[webkitdirectory]').setInputFiles(join(ROOT, 'examples/application'));
    await page.getByRole('button', { name: '1 partial' }).waitFor();
    await page.getByRole('button', { name: 'Sales by region' }).click();
    await page.getByText('Total for North').first().waitFor({ state: 'attached' });
    await page.mouse.move(0, 0);
    await page.waitForTimeout(MILLISECONDS_TO_DRAW);
    return await page.screenshot();
  } finally {
    await page.close();
    server.kill();
  }
}
