import type { Job, RowRequest, Rows, StreamedFile } from '@dw2doc/core';
import { readWhole } from '../../text/bytes.js';
import { readSheet } from '../spreadsheet/read-sheet.js';
import { openWorkbook } from './workbook.js';

export async function readXlsx(file: StreamedFile, request: RowRequest, job: Job): Promise<Rows> {
  return readSheet(await openWorkbook(await readWhole(file), file.name, job), request, job);
}
