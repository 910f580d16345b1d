import { messageOf } from '@dw2doc/core';
import ExcelJS from 'exceljs';
import { strToU8, zipSync } from 'fflate';
import type { RawRecord } from '../../records/record.js';
import { cellOf } from './sheet-cells.js';
import { type Slice, slicesOf } from './sheet-slices.js';
import type { Sheet, Workbook } from './workbook.js';
import { invalidWorkbook } from './zip.js';

/** In characters. */
const SHORTEST_SLICE = 1024 * 1024;
const HEAD_SLICE = 64 * 1024;

const WORKBOOK = '<workbook><sheets><sheet name="rows" sheetId="1" r:id="r1"/></sheets></workbook>';
const LINKS =
  '<Relationships><Relationship Id="r1" Target="worksheets/sheet1.xml"/></Relationships>';

/**
 * exceljs holds a whole workbook, and its streaming reader needs Node and temporary files. So it is
 * given a run of rows at a time. Each run is as long as the shared parts that must go with it,
 * which keeps the time linear.
 */
export async function* sheetRecords(workbook: Workbook, sheet: Sheet): AsyncGenerator<RawRecord[]> {
  const length = Math.max(SHORTEST_SLICE, workbook.sharedStrings.length + workbook.styles.length);
  for (const slice of slicesOf(workbook, sheet, length)) yield await readSlice(slice, workbook);
}

export async function firstRecords(workbook: Workbook, sheet: Sheet): Promise<RawRecord[]> {
  const [slice] = slicesOf(workbook, sheet, HEAD_SLICE);
  return slice ? readSlice(slice, workbook) : [];
}

async function readSlice({ xml, lines }: Slice, workbook: Workbook): Promise<RawRecord[]> {
  const parts = {
    'xl/workbook.xml': WORKBOOK,
    'xl/_rels/workbook.xml.rels': LINKS,
    'xl/styles.xml': workbook.styles,
    'xl/sharedStrings.xml': workbook.sharedStrings,
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${xml}</sheetData></worksheet>`,
  };
  const files = Object.entries(parts).flatMap(([path, text]) =>
    text ? [[path, strToU8(text)]] : [],
  );
  const bytes = zipSync(Object.fromEntries(files) as Record<string, Uint8Array>, { level: 0 });
  const records: RawRecord[] = [];
  try {
    const loaded = await new ExcelJS.Workbook().xlsx.load(bytes.buffer);
    loaded.worksheets[0]?.eachRow((row, number) => {
      const cells: unknown[] = [];
      row.eachCell(({ value, numFmt }, column) => {
        while (cells.length < column - 1) cells.push(null);
        cells.push(cellOf(value, numFmt ?? '', workbook.from1904));
      });
      records.push({ cells, line: lines[number - 1] });
    });
  } catch (error) {
    throw invalidWorkbook(
      `its cells cannot be read (${messageOf(error)})`,
      workbook.zip.file,
      error,
    );
  }
  return records;
}
