import {
  checkMemory,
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

/** Supplies the rows of a part that is in a file. It comes before the source that reads `data`. */
export const spilledPartSource: RowSource = {
  name: 'spilled-part',
  order: 5,
  open({ purpose }, { options }) {
    const extent = options.spilledRows;
    if (!extent || purpose !== 'main') return undefined;
    return { replayable: true, batches: () => inBatches(spilledRowsOf(extent, options)) };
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

function spilledRowsOf(extent: RowExtent, { spill }: Options): Iterable<Row> {
  if (spill) return rowsIn(spill, extent);
  throw failure({
    code: 'invalid-option',
    message:
      'The rows of this part are in a temporary file, which cannot be read without the option spill.',
    remedy: 'Give the same spill option as when the report was split.',
  });
}
