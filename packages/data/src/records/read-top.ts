import type { Job, RowRequest } from '@dw2doc/core';
import { isBlank, quoteCell } from '../cells/cell.js';
import type { Binder } from './binder.js';
import {
  countFilled,
  findNamedHeading,
  type HeadingContext,
  headingsOf,
  isForeignHeading,
  isTitle,
} from './find-heading.js';
import { placeOf, type RawRecord, type RecordSource } from './record.js';

/** A heading must be among this many rows at the top. */
export const HEAD_LENGTH = 40;

export interface Context extends HeadingContext {
  readonly source: RecordSource;
  readonly request: RowRequest;
  readonly job: Job;
  readonly reporter: Pick<Job, 'warn' | 'note'>;
}

export interface Top {
  readonly firstDataRow: number;
  /** Files that were joined end to end repeat their heading. */
  isHeading(record: RawRecord): boolean;
}

/** Finds the heading, if there is one, and where the data starts. */
export function readTop(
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
  const head = source.laidOutByHand ? filled(records.slice(0, HEAD_LENGTH)) : records.slice(0, 1);
  const start = head.find((record) => !source.laidOutByHand || !isTitle(record, context));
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
  return context.source.laidOutByHand === true && isForeignHeading(record, context);
}

function repeats(heading: RawRecord): Top['isHeading'] {
  if (countFilled(heading) < 2) return () => false;
  const last = heading.cells.findLastIndex((cell) => !isBlank(cell));
  // A byte order mark may come with the first cell of a joined file.
  const same = (cell: unknown, at: number) =>
    String(cell ?? '').trim() === String(heading.cells[at] ?? '').trim();
  return ({ cells }) => cells[last] === heading.cells[last] && cells.every(same);
}

function reportSkipped(skipped: readonly RawRecord[], first: RawRecord, context: Context): void {
  const [top] = skipped;
  if (!top) return;
  const mayBeData = skipped.some((record) => countFilled(record) >= countFilled(first));
  const count = skipped.length === 1 ? '1 row is' : `${skipped.length} rows are`;
  const text = quoteCell(headingsOf(top).find(Boolean));
  context.reporter[mayBeData ? 'warn' : 'note']({
    code: 'title-skipped',
    message: `${count} left out as a title above the table, starting with ${text}.`,
    remedy: 'Give --data-heading no if every row is data.',
    place: { file: context.source.file, line: top.line },
  });
}
