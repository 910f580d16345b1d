// Workbooks made by another program, for reports to be added to.
import ExcelJS from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { FILES } from './reports.js';

export async function workbookFile(build, name = 'book.xlsx') {
  const workbook = new ExcelJS.Workbook();
  build(workbook.addWorksheet('Data'), workbook);
  return { name, bytes: new Uint8Array(await workbook.xlsx.writeBuffer()) };
}

/** `changes` has a function of the text for each part to change or add. */
export function withParts({ name, bytes }, changes) {
  const parts = unzipSync(bytes);
  for (const [part, change] of Object.entries(changes)) {
    parts[part] = strToU8(change(parts[part] && strFromU8(parts[part])));
  }
  return { name, bytes: zipSync(parts) };
}

/** Two striped rows for records, with things above, below and on another sheet that refer to them. */
export const invoiceTemplate = () =>
  workbookFile((sheet, workbook) => {
    const fill = (argb) => ({ type: 'pattern', pattern: 'solid', fgColor: { argb } });
    sheet.getCell('A1').value = {
      richText: [{ text: 'For {Reg', font: { bold: true } }, { text: 'ion} & co' }],
    };
    sheet.getCell('D1').value = '{total}';
    sheet.getRow(2).values = ['###start###', 'Article', 'Units', 'Each', 'Amount', 'So far'];
    for (const [row, color] of [
      [3, 'FFEEEEEE'],
      [4, 'FFFFFFFF'],
    ]) {
      for (const column of 'ABCD') sheet.getCell(column + row).fill = fill(color);
      sheet.getCell(`E${row}`).value = { formula: `C${row}*D${row}*(1+$B$7)`, result: 0 };
      sheet.getCell(`F${row}`).value = { formula: `SUM($E$3:E${row})`, result: 0 };
      sheet.getRow(row).height = 24;
    }
    sheet.getCell('A5').value = 'Total';
    sheet.getCell('E5').value = { formula: 'SUM(E3:E4)', result: 0 };
    sheet.mergeCells('A5:D5');
    sheet.getRow(7).values = ['Tax', 0.1];
    sheet.getCell('B7').name = 'tax';
    sheet.getCell('B7').note = 'Agreed in March';
    sheet.pageSetup.printArea = 'A1:F7';
    sheet.headerFooter.oddFooter = '&L{region}';
    sheet.addConditionalFormatting({
      ref: 'C3:C4',
      rules: [{ type: 'expression', formulae: ['C3>$B$7'], style: { font: { bold: true } } }],
    });
    sheet.addImage(workbook.addImage({ buffer: FILES[0].bytes, extension: 'png' }), 'A9:B10');
    workbook.addWorksheet('Summary').getCell('A1').value = { formula: 'Data!E5+E5', result: 0 };
  });
