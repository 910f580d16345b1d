import type { Holding, Job, Row, Rows } from '@dw2doc/core';
import { type RowList, RowSpace } from './row-space.js';
import { createValueSharer } from './share-values.js';
import { SpilledRows } from './spilled-rows.js';

const ROWS_PER_BATCH = 256;

const UNSPILLED: Holding = {
  what: 'all the rows, to sort, group or look among them',
  remedy:
    'To keep the rows on disk, set the option spill to temporaryFiles() of @dw2doc/preset/node.',
};

/** Opens a space whose rows spill to the job's store, if it has one. Close it afterwards. */
export function openRowSpace(job: Job): RowSpace {
  return new RowSpace(job, job.options.spill);
}

/** Opens a space that lasts until the job ends. */
export function jobRowSpace(job: Job): RowSpace {
  const space = openRowSpace(job);
  job.onClose(() => space.close());
  return space;
}

/** Reads every row, into memory or into a file of the space. */
export async function readRows(
  source: Rows,
  space: RowSpace,
  holding = UNSPILLED,
): Promise<RowList> {
  const list = space.list({ holding, compact: createValueSharer() });
  for await (const batch of source.batches()) for (const row of batch) list.add(row);
  return list.finish();
}

/** Reads every row into memory. `holding` is named as the cause if they do not fit. */
export async function holdRows(source: Rows, job: Job, holding: Holding): Promise<readonly Row[]> {
  return (await readRows(source, new RowSpace(job), holding)) as readonly Row[];
}

/** Makes a source of rows that have been read. */
export function sourceOf(rows: RowList): Rows {
  if (!(rows instanceof SpilledRows)) return { batches: () => [rows], replayable: true };
  return { batches: () => inBatches(rows.inOrder()), replayable: true };
}

export function* inBatches(rows: Iterable<Row>): Generator<Row[]> {
  const batch: Row[] = [];
  for (const row of rows) if (batch.push(row) === ROWS_PER_BATCH) yield batch.splice(0);
  if (batch.length > 0) yield batch;
}
