// The server and the browser that all the playground's checks share, and files that several use.
import { spawn } from 'node:child_process';
import { launchChromium } from '@dw2doc/tooling/chromium';
import { COMMAND, statementReport, statementRows, until } from '@dw2doc/tooling/command';
import ExcelJS from 'exceljs';
import { afterAll, beforeAll } from 'vitest';
import { openPlayground } from './user.js';

export const STATEMENT = { 'd_a.srd': statementReport(), 'd_a.csv': statementRows(3) };

export let url;
let server, browser;

beforeAll(async () => {
  const env = { ...process.env, BROWSER: 'none' };
  server = spawn(process.execPath, [COMMAND, 'playground', '--port', '0'], { env });
  let said = '';
  server.stderr.on('data', (piece) => (said += piece));
  browser = await launchChromium();
  [url] = await until(
    () => /http:\/\/127\.0\.0\.1:\d+\//.exec(said),
    () => said,
  );
});

afterAll(async () => {
  server.kill();
  await browser?.close();
});

/** Opens the playground as someone who has never been there. */
export function visit(address = url, settings = {}) {
  return openPlayground(browser, address, settings);
}

export async function workbook(sheetName, rows) {
  const book = new ExcelJS.Workbook();
  book.addWorksheet(sheetName).addRows(rows);
  return book.xlsx.writeBuffer();
}
