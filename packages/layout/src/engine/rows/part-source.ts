import {
  checkMemory,
  type Column,
  declareHolding,
  failure,
  type Holding,
  type Job,
  type Options,
  type Row,
  type RowSource,
} from '@dw2doc/core';
import { inBatches } from './read-rows.js';
import { type RowExtent, rowsIn } from './spilled-rows.js';

declare module '@dw2doc/core' {
  interface Options {
    /** Where `divideRows` left the rows of a part, in the `spill` store. @internal */
    readonly spilledRows?: RowExtent;
  }
}

/** A part that is sent away is also held as bytes and as text, each about as large as its pages. */
const COPIES_WHEN_SENT = 6;

const SENT_ROWS: Holding = {
  what: 'the rows of a part, to send them to a worker',
  remedy: 'Split into smaller parts, or leave out --queue.',
};

/** The rows of parts that have stayed in this thread, with the columns that they were typed for. */
const typedFor = new WeakMap<object, readonly Column[]>();

/** Spares a part's rows from being read and typed a second time. */
export function markTyped({ data }: Options, columns: readonly Column[]): void {
  if (Array.isArray(data)) typedFor.set(data, columns);
}

/** Supplies the rows of a part, from its file or as they are. It comes before the source for `data`. */
export const partSource: RowSource = {
  name: 'spilled-part',
  order: 5,
  open({ purpose, columns }, { options }) {
    const { spilledRows: extent, data } = options;
    if (purpose !== 'main') return undefined;
    if (extent)
      return { replayable: true, batches: () => inBatches(spilledRowsOf(extent, options)) };
    const isTyped = Array.isArray(data) && areSameColumns(typedFor.get(data), columns);
    return isTyped ? { replayable: true, batches: () => [data as readonly Row[]] } : undefined;
  },
};

/** Gives a part's options with its rows in them, for another process. @internal */
export function withRowsHeld(part: Options, job: Job): Options {
  const { spilledRows: extent, ...options } = part;
  if (!extent) return part;
  declareHolding(job, SENT_ROWS);
  const data: Row[] = [];
  for (const row of spilledRowsOf(extent, job.options)) {
    data.push(row);
    checkMemory(job);
  }
  const bytes = (extent.offsets.at(-1) ?? 0) - (extent.offsets[0] ?? 0);
  checkMemory(job, { needed: bytes * COPIES_WHEN_SENT });
  return { ...options, data };
}

function areSameColumns(known: readonly Column[] | undefined, wanted: readonly Column[]): boolean {
  const isSame = (one: Column, at: number) =>
    one.name === wanted[at]?.name && one.declaredType === wanted[at].declaredType;
  return known?.length === wanted.length && known.every(isSame);
}

function spilledRowsOf(extent: RowExtent, { spill }: Options): Iterable<Row> {
  if (spill) return rowsIn(spill, extent);
  throw failure({
    code: 'invalid-option',
    message:
      'The rows of this part are in a temporary file, which cannot be read without the option spill.',
    remedy: 'Give the same spill option as when the report was split.',
  });
}
