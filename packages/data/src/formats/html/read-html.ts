import {
  checkMemory,
  declareHolding,
  failure,
  type Job,
  type RowRequest,
  type Rows,
  type StreamedFile,
} from '@dw2doc/core';
import { evenChunks } from '../../text/bytes.js';
import { decodeText } from '../../text/decode.js';
import { heldFile } from '../limits.js';
import { readSheet } from '../spreadsheet/read-sheet.js';
import type { Sheet } from '../spreadsheet/workbook.js';
import { readTables } from './tables.js';

/** Reads what SaveAs writes as HTMLTable!. Each table of a page counts as a sheet. */
export async function readHtml(file: StreamedFile, request: RowRequest, job: Job): Promise<Rows> {
  const context = { file: file.name, definition: request.definition, job };
  declareHolding(job, heldFile(file.name));
  async function* chunks() {
    for await (const chunk of decodeText(evenChunks(file.open()), context)) {
      checkMemory(job);
      yield chunk;
    }
  }
  const tables = await readTables(chunks());
  const place = { file: file.name };
  if (tables.length === 0) {
    throw failure({
      code: 'no-rows-found',
      message: 'This is an HTML page with no table in it.',
      remedy: 'Save the rows with SaveAs as HTMLTable!, CSV! or Text!.',
      place,
    });
  }
  if (tables.some(({ isClosed }) => !isClosed)) {
    job.warn({
      code: 'unclosed-table',
      message: 'The HTML table has no end tag, so the file may be cut short.',
      remedy: 'Check its last row, or export the data again.',
      place,
    });
  }
  const sheets = tables.map(({ records, lastMergedRow }, index): Sheet => ({
    name: `Table ${index + 1}`,
    hidden: false,
    *records(facts) {
      facts.lastMergedRow = lastMergedRow;
      yield records;
    },
  }));
  // Unlike a sheet, a table has every cell, so a short row is a fault and an empty one is nulls.
  const traits = { ragged: false, keepsBlankRows: () => true };
  return readSheet({ file: file.name, sheets }, request, job, traits);
}
