import { failure, type Job, type RowRequest } from '@dw2doc/core';
import { countMatches, nameMatcher } from '../../records/column-names.js';
import { headingsOf } from '../../records/find-heading.js';
import { HEAD_LENGTH } from '../../records/read-top.js';
import type { RawRecord } from '../../records/record.js';
import { noFacts, type Sheet, type Workbook } from './workbook.js';

/** Picks the sheet that the user names, or else the first whose headings name the most columns. */
export async function chooseSheet(workbook: Workbook, request: RowRequest, job: Job) {
  const { sheets } = workbook;
  const place = { file: workbook.file };
  const wanted = request.purpose === 'main' ? job.options.dataSheet : undefined;
  if (wanted !== undefined) return namedSheet(workbook, wanted);
  const shown = sheets.filter(({ hidden }) => !hidden);
  if (shown.length < 2) return shown[0] ?? sheets[0];
  const match = nameMatcher(request);
  const filled: { sheet: Sheet; matches: number }[] = [];
  for (const sheet of shown) {
    const head = await firstRecords(sheet);
    const counts = head.map((record) => countMatches(match(headingsOf(record))));
    if (head.length > 0) filled.push({ sheet, matches: Math.max(...counts) });
  }
  const [best, second] = filled.sort((one, other) => other.matches - one.matches);
  if (best && second) {
    job[second.matches === best.matches ? 'warn' : 'note']({
      code: 'sheet-chosen',
      message: `The workbook has ${filled.length} sheets with data, and only "${best.sheet.name}" is read.`,
      remedy: `Give --data-sheet "${second.sheet.name}" to read that one instead.`,
      place,
    });
  }
  return best?.sheet;
}

async function firstRecords(sheet: Sheet): Promise<RawRecord[]> {
  const head: RawRecord[] = [];
  for await (const records of sheet.records(noFacts())) {
    if (head.push(...records.slice(0, HEAD_LENGTH - head.length)) === HEAD_LENGTH) break;
  }
  return head;
}

function namedSheet({ sheets, file }: Workbook, wanted: string): Sheet {
  const sheet = sheets.find(
    ({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase(),
  );
  if (sheet) return sheet;
  throw failure({
    code: 'unknown-sheet',
    message: `The workbook has no sheet called "${wanted}".`,
    remedy: `Give --data-sheet one of: ${sheets.map(({ name }) => name).join(', ')}.`,
    place: { file },
  });
}
