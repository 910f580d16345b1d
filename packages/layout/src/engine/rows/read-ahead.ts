// Sorting scatters the rows over memory, and the processor then waits for each value in turn. It
// fetches many at once if a short loop asks for them together, which saves a tenth of a sorted run.
import type { Row } from '@dw2doc/core';
import type { RowList } from './row-space.js';
import { SpilledRows } from './spilled-rows.js';

const ROWS_AHEAD = 32;

/** Gives a function to call at each row in turn, which brings the next rows into the cache. */
export function createReadAhead(rows: RowList): ((index: number) => void) | undefined {
  if (rows instanceof SpilledRows) return undefined;
  // The sum is of no use, but keeps the compiler from leaving the loops out.
  const state = { sum: 0 };
  return (index) => {
    if (index % ROWS_AHEAD === 0) state.sum = touch(rows.slice(index, index + ROWS_AHEAD));
  };
}

/** Each loop goes one reference deeper than the one before. */
function touch(rows: readonly Row[]): number {
  let sum = 0;
  for (const row of rows) sum += row.length;
  for (const row of rows) if (row[0] === row[row.length - 1]) sum++;
  for (const row of rows) for (const value of row) if (typeof value === 'object') sum++;
  for (const row of rows) {
    for (const value of row) {
      if (typeof value === 'object' && value?.kind === 'decimal') sum += value.digits.length;
    }
  }
  return sum;
}
