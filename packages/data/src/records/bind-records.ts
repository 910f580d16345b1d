import type { Job, RowRequest } from '@dw2doc/core';
import { isBlank, quoteCell } from '../cells/cell.js';
import { Binder } from './binder.js';
import {
  countFilled,
  findNamedHeading,
  type HeadingContext,
  headingsOf,
  isForeignHeading,
  isTitle,
} from './find-heading.js';
import { type Range, rangeOf } from './range.js';
import { type BoundRecord, placeOf, type RawRecord, type RecordSource } from './record.js';

/** How far down a heading may be. */
export const HEAD_LENGTH = 40;

interface Context extends HeadingContext {
  readonly source: RecordSource;
  readonly request: RowRequest;
  readonly job: Job;
  readonly reporter: Pick<Job, 'warn' | 'note'>;
}

/** The source's rows of data within the range, with their cells in the order of the columns. */
export async function* bindRecords(context: Context): AsyncGenerator<BoundRecord[]> {
  const { source, job, request } = context;
  const range = rangeOf(job.options, request);
  const binder = new Binder(context);
  let top: Top | undefined;
  let bound = 0;
  for await (const { records, firstRow, before } of numbered(source, range)) {
    const { firstDataRow, isHeading } = (top ??= readTop(
      records,
      firstRow,
      before,
      binder,
      context,
    ));
    const batch: BoundRecord[] = [];
    records.forEach((record, at) => {
      const row = firstRow + at;
      if (row < firstDataRow || row > range.endRow) return;
      if (source.handLaid && (record.cells.every(isBlank) || isHeading(record))) return;
      batch.push(binder.bind(record, row));
    });
    bound += batch.length;
    if (batch.length > 0) yield batch;
  }
  binder.reportNames();
  if (bound > 0 || range.startRow === 1) return;
  context.reporter.warn({
    code: 'no-rows',
    message: `The data has no rows from row ${range.startRow} on.`,
    remedy: 'Give a lower --start-row.',
    place: { file: source.file },
  });
}

/** Batches from the start of the range. The first is long enough to hold any heading. */
async function* numbered(source: RecordSource, range: Range) {
  const before: RawRecord[] = [];
  let held: readonly RawRecord[] = [];
  let firstRow = range.startRow;
  let count = 0;
  for await (const batch of source.open()) {
    const records = range.narrow(batch);
    const skipped = Math.max(0, range.startRow - 1 - count);
    before.push(...records.slice(0, Math.min(skipped, HEAD_LENGTH - before.length)));
    count += records.length;
    held = held.concat(records.slice(skipped));
    if (count - range.startRow < HEAD_LENGTH && count < range.endRow) continue;
    yield { records: held, firstRow, before };
    if (count >= range.endRow) return;
    [held, firstRow] = [[], count + 1];
  }
  if (held.length > 0) yield { records: held, firstRow, before };
}

interface Top {
  readonly firstDataRow: number;
  /** Files that were joined end to end repeat their heading. */
  isHeading(record: RawRecord): boolean;
}

function readTop(
  records: readonly RawRecord[],
  firstRow: number,
  before: readonly RawRecord[],
  binder: Binder,
  context: Context,
): Top {
  const { source, job } = context;
  const noHeading = { firstDataRow: firstRow, isHeading: () => false };
  if (source.headless || records[0]?.names || job.options.dataHeading === 'no') return noHeading;
  const filled = (some: readonly RawRecord[]) => some.filter((one) => countFilled(one) > 0);
  const head = source.handLaid ? filled(records.slice(0, HEAD_LENGTH)) : records.slice(0, 1);
  const start = head.find((record) => !source.handLaid || !isTitle(record, context));
  const heading =
    findNamedHeading(filled(before), context) ??
    findNamedHeading(head, context) ??
    (start && isTakenAsHeading(start, context) ? start : undefined);
  const first = heading ?? start;
  if (!first) return noHeading;
  const position = records.indexOf(first);
  reportSkipped(filled(records.slice(0, Math.max(0, position))), first, context);
  if (!heading) return { ...noHeading, firstDataRow: firstRow + position };
  const place = placeOf(source.file, { line: heading.line, row: firstRow + position });
  binder.useHeading(headingsOf(heading), place);
  return { firstDataRow: firstRow + position + 1, isHeading: repeats(heading) };
}

function isTakenAsHeading(record: RawRecord, context: Context): boolean {
  if (context.job.options.dataHeading === 'yes') return true;
  return context.source.handLaid === true && isForeignHeading(record, context);
}

function repeats(heading: RawRecord): Top['isHeading'] {
  if (countFilled(heading) < 2) return () => false;
  const last = heading.cells.findLastIndex((cell) => !isBlank(cell));
  // A byte order mark may come with the first cell of a joined file.
  const same = (cell: unknown, at: number) =>
    String(cell).trim() === String(heading.cells[at]).trim();
  return ({ cells }) => cells[last] === heading.cells[last] && cells.every(same);
}

function reportSkipped(skipped: readonly RawRecord[], first: RawRecord, context: Context): void {
  const [top] = skipped;
  if (!top) return;
  const mayBeData = skipped.some((record) => countFilled(record) >= countFilled(first));
  const count = skipped.length === 1 ? '1 row' : `${skipped.length} rows`;
  const text = quoteCell(headingsOf(top).find(Boolean));
  context.reporter[mayBeData ? 'warn' : 'note']({
    code: 'title-skipped',
    message: `${count} above the table, from ${text}, taken for a title and left out.`,
    remedy: 'Give --data-heading no if every row is data.',
    place: { file: context.source.file, line: top.line },
  });
}
