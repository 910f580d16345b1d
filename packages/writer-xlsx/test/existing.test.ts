import { convert } from '@dw2doc/preset';
import { find, findAll, readWorkbook } from '@dw2doc/tooling/workbook';
import { intoWorkbook } from '@dw2doc/writer-xlsx/exceljs';
import ExcelJS from 'exceljs';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { FILES, GALLERY, GALLERY_ROWS, list, open, sales, SALES_ROWS } from './reports.js';
import { invoiceTemplate, withParts, workbookFile } from './workbooks.js';

const simple = () => workbookFile((sheet) => (sheet.getCell('A1').value = 'mine'));

describe('adding a sheet', () => {
  it('changes only the four parts that must know of it', async () => {
    const appendTo = withParts(await invoiceTemplate(), { 'xl/vbaProject.bin': () => 'macros' });
    const before = readWorkbook(appendTo.bytes);
    const after = await open(GALLERY, { data: GALLERY_ROWS, appendTo, sheetName: 'DATA' });
    const changed = Object.keys(before.parts).filter(
      (name) => !Buffer.from(before.parts[name]).equals(after.parts[name]),
    );
    expect(changed.sort()).toEqual([
      '[Content_Types].xml',
      'xl/_rels/workbook.xml.rels',
      'xl/styles.xml',
      'xl/workbook.xml',
    ]);
    expect(after.sheets.map(({ name }) => name)).toEqual(['Data', 'Summary', 'DATA (2)', 'Lists']);
    expect(after.sheets[0].cells).toEqual(before.sheets[0].cells);
  });

  it('gives the sheet that a new workbook would have', async () => {
    const options = { data: SALES_ROWS, sheetName: 'Sales' };
    const alone = await open(sales(), options);
    const added = await open(sales(), { ...options, appendTo: await invoiceTemplate() });
    expect(added.sheets[2].cells).toEqual(alone.sheet.cells);
    const titles = findAll(added.xml('xl/workbook.xml'), 'definedName').at(-1);
    expect([titles.attributes.localSheetId, titles.text]).toEqual(['2', "'Sales'!$1:$1"]);
  });

  it('follows a workbook that counts days from 1904, and writes its names with a prefix', async () => {
    const file = await workbookFile((_, workbook) => (workbook.properties.date1904 = true));
    const prefixed = (xml) =>
      xml.replace(/<(\/?)(?=\w+[ />])/g, '<$1x:').replace('xmlns=', 'xmlns:x=');
    const appendTo = withParts(file, { 'xl/workbook.xml': prefixed });
    const { sheets } = await open(list({ d: 'date' }), {
      data: [['1904-01-03'], ['1903-01-01']],
      appendTo,
    });
    expect(sheets[1].rows.slice(1)).toEqual([[2], ['1/1/1903']]);
  });

  it.each([
    ['not a zip', async () => ({ name: 'book.xlsx', bytes: Buffer.from('a,b') })],
    ['another kind of document', async () => ({ name: 'book.xlsx', bytes: zipSync({}) })],
    ['not well-formed', async () => withParts(await simple(), { 'xl/workbook.xml': () => '<a>' })],
  ])('refuses a file that is %s', async (reason, file) => {
    await expect(open(sales(), { data: [], appendTo: await file() })).rejects.toThrow(
      new RegExp(`^book.xlsx: .*${reason}`),
    );
  });
});

describe('an ExcelJS workbook', () => {
  async function add(source, options) {
    const workbook = new ExcelJS.Workbook();
    workbook.addWorksheet('report').getCell('A1').value = 'mine';
    const plugins = [intoWorkbook(workbook)];
    const { diagnostics } = await convert(source, { ...options, files: FILES, plugins });
    return { ...readWorkbook(new Uint8Array(await workbook.xlsx.writeBuffer())), diagnostics };
  }

  it('takes the cells, formulas and print set-up', async () => {
    const { sheets, diagnostics } = await add(sales(), { data: SALES_ROWS });
    const [mine, added] = sheets;
    expect([mine.rows, added.name, diagnostics]).toEqual([[['mine']], 'report (2)', []]);
    expect(added.rows[3]).toEqual(['East', 'Nut', 10, 0.25, 2.5]);
    expect(added.cells.get('E10')).toMatchObject({ formula: 'SUBTOTAL(9,E3:E8)', value: 17.5 });
    expect(find(added.cells.get('C4').style.font, 'color').attributes.rgb).toBe('FFFF0000');
    expect(findAll(added.xml, 'cfRule')).toHaveLength(2);
    expect(find(added.xml, 'brk').attributes.id).toBe('5');
    expect(find(added.xml, 'oddFooter').text).toMatch(/&P of &N/);
  });

  it('takes pictures and merges, and reports the shapes', async () => {
    const { sheets, diagnostics } = await add(GALLERY, { data: GALLERY_ROWS });
    const alone = await open(GALLERY, { data: GALLERY_ROWS });
    expect(findAll(sheets[1].drawing, 'pic')).toHaveLength(2);
    expect(sheets[1].merges).toEqual(alone.sheet.merges);
    const lost = diagnostics.filter(({ code }) => code === 'not-in-exceljs');
    expect(lost.map(({ place }) => place.control)).toEqual(['oval', 'slope', 'stamp']);
  });
});
