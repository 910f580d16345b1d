import type { Arguments, RowSet, Scope } from '@dw2doc/core';
import { rowAt, type RowList } from './row-space.js';
import { SpilledRows } from './spilled-rows.js';

/**
 * The groups of one level. There may be as many as there are rows, so this is a list that can spill:
 * each entry holds the index at which a group starts, and the last one the number of rows.
 */
export type GroupStarts = RowList;

interface Group {
  readonly ordinal: number;
  readonly start: number;
  readonly end: number;
}

export function scopeAt(rows: RowSet, index: number): Scope {
  return { rows, index, row: rows.at(index) };
}

/** Gives all the rows, with their groups from the outermost level in. */
export function createRowSet(
  rows: RowList,
  args: Arguments,
  levels: readonly GroupStarts[] = [],
): RowSet {
  const all = { start: 0, end: rows.length };
  const lastFound = levels.map((): Group => ({ ordinal: -1, start: 0, end: 0 }));
  return {
    count: rows.length,
    arguments: args,
    at: rows instanceof SpilledRows ? (index) => rows.at(index) : (index) => rows[index],
    range(level, index) {
      const starts = levels[level - 1];
      const last = lastFound[level - 1];
      if (!starts || !last || index < 0 || index >= rows.length) return all;
      if (index >= last.start && index < last.end) return last;
      return (lastFound[level - 1] = groupHolding(starts, index, last));
    },
  };
}

/** Searches outwards from the group that was found last, since the next is nearly always close. */
function groupHolding(starts: GroupStarts, index: number, last: Group): Group {
  const startOf = (ordinal: number) => rowAt(starts, ordinal)?.[0] as number;
  let low = Math.max(0, last.ordinal);
  let high = low + 1;
  for (let reach = 1; startOf(low) > index; reach *= 2) {
    high = low;
    low = Math.max(0, low - reach);
  }
  for (let reach = 1; startOf(high) <= index; reach *= 2) {
    low = high;
    high = Math.min(starts.length - 1, high + reach);
  }
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (startOf(middle) <= index) low = middle;
    else high = middle;
  }
  return { ordinal: low, start: startOf(low), end: startOf(high) };
}
