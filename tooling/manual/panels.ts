// Draws the first pages of documents side by side, with captions, as small PNG files.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { Browser } from 'playwright-core';
import { openHtml } from '../testing/chromium.js';
import { ROOT } from '../testing/root.js';
import { convertWithLibreOffice } from '../testing/libreoffice.js';

const DOTS_PER_INCH = 96;
const POINTS_PER_INCH = 72;

/** Enough for smooth letters, and a third of the size of full colour. */
const COLORS = 96;

const STYLE = `
  main { display: inline-flex; gap: 12px; padding: 12px; background: #e2e8f0; }
  figure { margin: 0; }
  img { display: block; }
  figcaption { padding-top: 8px; font: 20px Arial, sans-serif; color: #334155; text-align: center; }`;

/** The markup that shows the top `points` of a document's first page. */
export async function pagePanel(
  document: Uint8Array,
  format: 'xlsx' | 'docx' | 'pdf',
  caption: string,
  points: number,
): Promise<string> {
  const [pdf] =
    format === 'pdf' ? [document] : await convertWithLibreOffice([document], format, 'pdf');
  const height = Math.round((points * DOTS_PER_INCH) / POINTS_PER_INCH);
  const flags = ['-png', '-singlefile', '-r', `${DOTS_PER_INCH}`, '-H', `${height}`, '-'];
  const png = execFileSync('pdftoppm', flags, { input: pdf }).toString('base64');
  return `<figure><img src="data:image/png;base64,${png}"><figcaption>${caption}</figcaption></figure>`;
}

/** Makes a workbook print its row numbers and column letters, as a screen shows them. */
export function withSheetHeadings(workbook: Uint8Array, { formulas = false } = {}): Uint8Array {
  const name = 'xl/worksheets/sheet1.xml';
  const files = unzipSync(workbook);
  const sheet = strFromU8(files[name] ?? new Uint8Array())
    .replace(/<printOptions[^>]*>/, '')
    .replace('<pageMargins', '<printOptions headings="1"/><pageMargins');
  return zipSync({ ...files, [name]: strToU8(formulas ? formulasAsText(sheet) : sheet) });
}

function formulasAsText(sheet: string): string {
  const cell = /<c (r="\w+"(?: s="\d+")?)[^>]*><f>([^<]*)<\/f>.*?<\/c>/g;
  return sheet.replace(cell, '<c $1 t="inlineStr"><is><t>=$2</t></is></c>');
}

export async function savePanels(browser: Browser, name: string, panels: string[]): Promise<void> {
  const { page } = await openHtml(
    browser,
    `<style>${STYLE}</style><main>${panels.join('')}</main>`,
  );
  await page.setViewportSize({ width: 2600, height: 900 });
  savePicture(name, await page.locator('main').screenshot());
  await page.close();
}

export function savePicture(name: string, png: Uint8Array): void {
  const file = `docs/pictures/${name}.png`;
  const small = execFileSync('pngquant', ['--nofs', '--strip', `${COLORS}`, '-'], { input: png });
  writeFileSync(join(ROOT, file), small);
  console.log(`Wrote ${file}, ${Math.round(small.length / 1024)} kB`);
}
