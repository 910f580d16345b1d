// Renews docs/pictures from real results: it follows the manual's own commands, and draws what they
// write. It needs LibreOffice, Chromium, Poppler and pngquant.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../testing/chromium.js';
import { ROOT } from '../testing/root.js';
import { runCommands, saveFiles } from '../testing/manual-page.js';
import { pagePanel, savePanels, savePicture, withSheetHeadings } from './panels.js';
import { playgroundPicture } from './playground-picture.js';

const folder = mkdtempSync(join(tmpdir(), 'dw2doc-pictures-'));
const examples = join(folder, 'examples');
const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
const read = (path: string) => readFileSync(join(examples, path));

function convert(report: string, output: string, ...flags: string[]): void {
  const args = [`reports/${report}.srd`, '--data-dir', 'reports/data', '-o', output, ...flags];
  execFileSync('dw2doc', ['convert', ...args], { cwd: examples, env });
}

async function makeDocuments(): Promise<void> {
  symlinkSync(join(ROOT, 'bin/dw2doc.js'), join(folder, 'dw2doc'));
  mkdirSync(examples);
  for (const name of ['reports', 'templates', 'application'])
    cpSync(join(ROOT, 'examples', name), join(examples, name), { recursive: true });
  await runCommands('docs/tutorial.md', folder, env, (command) => !command.startsWith('npm '));
  saveFiles('docs/plugins.md', examples);
  await runCommands('docs/plugins.md', examples, env);
  convert('d_invoices', 'out/invoice.docx');
  convert('d_budget_tree', 'out/budget.pdf');
  convert('d_invoices', 'out/invoices.xlsx', '--template', 'templates/invoice.xlsx');
}

const browser = await launchChromium();
try {
  await makeDocuments();

  await savePanels(browser, 'examples', [
    await pagePanel(read('out/sales.xlsx'), 'xlsx', 'Excel, shown by LibreOffice', 530),
    await pagePanel(read('out/invoice.docx'), 'docx', 'Word, shown by LibreOffice', 530),
    await pagePanel(read('out/budget.pdf'), 'pdf', 'PDF', 530),
  ]);
  const sheet = withSheetHeadings(read('out/sales.xlsx'));
  await savePanels(browser, 'tutorial-sales', [
    await pagePanel(sheet, 'xlsx', 'sales.xlsx, shown by LibreOffice', 510),
    await pagePanel(read('out/sales.pdf'), 'pdf', 'sales.pdf', 510),
  ]);
  await savePanels(browser, 'word-template', [
    await pagePanel(read('templates/invoice.docx'), 'docx', 'The template', 430),
    await pagePanel(read('out/invoices.docx'), 'docx', 'The result', 430),
  ]);
  const template = withSheetHeadings(read('templates/invoice.xlsx'), { formulas: true });
  await savePanels(browser, 'excel-template', [
    await pagePanel(template, 'xlsx', 'The template, with its formulas shown', 316),
    await pagePanel(read('out/invoices.xlsx'), 'xlsx', 'The result', 316),
  ]);
  await savePanels(browser, 'tutorial-invoice', [
    await pagePanel(read('out/invoice.pdf'), 'pdf', 'invoice.pdf', 350),
  ]);
  await savePanels(browser, 'plugin-controls', [
    await pagePanel(read('guides.pdf'), 'pdf', 'guides.pdf', 90),
  ]);

  const page = await browser.newPage({ viewport: { width: 1000, height: 590 } });
  await page.goto(pathToFileURL(join(examples, 'out/gallery/index.html')).href);
  savePicture('tutorial-gallery', await page.screenshot());
  savePicture('playground', await playgroundPicture(browser));
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
