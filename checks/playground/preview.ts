import { readPdf } from '@dw2doc/tooling/pdf';
import { statementRows } from '@dw2doc/tooling/command';
import { linesOf, readWord } from '@dw2doc/tooling/word';
import { wordTemplate } from '@dw2doc/tooling/word-template';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { STATEMENT, visit, workbook } from './session.js';
import { PATIENCE } from './user.js';

const LETTER = wordTemplate('<w:p><w:r><w:t>Dear {customer}</w:t></w:r></w:p>').bytes;

/** Gives the least x at which an element shows this colour, above a height. */
async function leftmost(element, color, height, tolerance = 0) {
  const { width, data } = PNG.sync.read(await element.screenshot());
  for (let x = 0; x < width; x++) {
    for (let y = 0; y < height; y++) {
      const at = (y * width + x) * 4;
      if (color.every((value, part) => Math.abs(data[at + part] - value) <= tolerance)) return x;
    }
  }
  return undefined;
}

function withMacros(template, mainType, folder) {
  const parts = unzipSync(new Uint8Array(template));
  const types = strFromU8(parts['[Content_Types].xml']).replace(
    /"[^"]*\.main\+xml"/,
    `"${mainType}"`,
  );
  return zipSync({
    ...parts,
    '[Content_Types].xml': strToU8(types),
    [`${folder}/vbaProject.bin`]: strToU8('macros'),
  });
}

it("draws the PDF's own pages, zooms and fits them, and opens one that has a password", async () => {
  const user = await visit();
  await user.open({ ...STATEMENT, 'd_a.csv': statementRows(60) });
  await user.choose('PDF');
  await user.field('Password').fill('sesame');
  await user.settled();
  await user.previews('c1');
  await user.field('Password').fill('');
  const { pages } = await readPdf(await user.download());
  await user.sees(`${pages.length} pages.`);
  const first = user.page.getByRole('region', { name: 'Page 1' });
  const drawn = () => first.locator('text').allTextContents();
  await expect
    .poll(async () => (await drawn()).filter((text) => text.trim()), PATIENCE)
    .toEqual(pages[0].texts.map(({ text }) => text));
  expect(await leftmost(first, [0, 0, 0], 200, 100)).toBeLessThan(200);

  const room = await user.preview.boundingBox();
  const size = async (side) => Math.round((await first.boundingBox())[side]);
  const A4_PIXELS = 794;
  expect(await size('width')).toBe(A4_PIXELS);
  await user.select('Zoom', 'Fit page');
  expect(room.height - (await size('height'))).toBeCloseTo(30, -1);
  await user.select('Zoom', 'Fit width');
  expect(room.width - (await size('width'))).toBeCloseTo(40, -1);
  await user.select('Zoom', '75%');
  await user.button('Zoom out').click();
  expect(await size('width')).toBe(A4_PIXELS / 2);
  await user.preview.press('End');
  await user.previews('c60');
});

it("draws the workbook's own sheet, with its logo, formulas and zoom, and flat", async () => {
  const user = await visit();
  await user.previews('Total for North');
  const sheet = user.page.locator('.workbook');
  const [TEAL, NAVY] = [
    [15, 118, 110],
    [31, 58, 95],
  ];
  await expect.poll(() => leftmost(sheet, TEAL, 70), PATIENCE).toBeDefined();
  // The title is indented to stand just clear of the logo, which is 48 pixels wide.
  const gap = (await leftmost(sheet, NAVY, 50)) - (await leftmost(sheet, TEAL, 70));
  expect(gap).toBeGreaterThan(48);
  expect(gap).toBeLessThan(75);
  await sheet.click({ position: { x: 740, y: 258 } });
  await user.sees(/^=SUBTOTAL\(9,G5:G9\)/);

  await user.select('Zoom', 'Fit page');
  await expect
    .poll(async () => parseInt(await user.field('Scale').innerText()), PATIENCE)
    .toBeLessThan(70);
  await user.page.getByRole('checkbox', { name: /^Flat/ }).check();
  const { rows } = readWorkbook(await user.download()).sheets[0];
  await expect.poll(async () => (await user.sheet())[0], PATIENCE).toEqual(rows[0]);
  expect((await user.sheet()).map(([region]) => region)).toEqual(rows.map(([region]) => region));
});

it('draws filled templates, keeps their macros, and keeps each with its report', async () => {
  const user = await visit();
  await user.open({ ...STATEMENT, 'd_b.srd': STATEMENT['d_a.srd'] });
  await user.previews('c3');
  const form = await workbook('Form', [['For {customer}']]);
  await user.open({
    'form.xltm': withMacros(form, 'application/vnd.ms-excel.template.macroEnabled.main+xml', 'xl'),
  });
  await user.previews('For c1');
  await user.button('Download d_a.xlsm').waitFor();
  expect(strFromU8(unzipSync(await user.download())['xl/vbaProject.bin'])).toBe('macros');

  await user.button(/^d_b/).click();
  await user.button('Download d_b.xlsx').waitFor();
  await user.open({
    'letter.dotm': withMacros(
      LETTER,
      'application/vnd.ms-word.template.macroEnabledTemplate.main+xml',
      'word',
    ),
  });
  await user.button('Download d_b.docm').waitFor();
  await user.previews('Dear');
  await user.open({ 'letter.dotx': LETTER });
  await user.button('Download d_b.docx').waitFor();
  await user.previews(linesOf(readWord(await user.download()).body)[0]);

  await user.button(/^d_a/).click();
  await user.previews('For c1');
  await user.choose('DOCX');
  await user.previews('Customer');
});
