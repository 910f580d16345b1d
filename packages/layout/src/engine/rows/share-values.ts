import type { Row, Value } from '@dw2doc/core';

/** A column with more different values than this has too few repeats to be worth the search. */
const MAX_DIFFERENT = 16_384;
/** So few rows gain nothing, and a nested report reads that few for each row of its parent. */
const UNSHARED_ROWS = 64;

/**
 * Gives copies of rows in which equal texts and dates are one object. Rows that are held whole then
 * take far less memory, and are quicker to visit once sorting has scattered them.
 */
export function createValueSharer(): (row: Row) => Row {
  const columns: Map<string | number, Value>[] = [];
  let count = 0;
  return (row) => {
    if (++count <= UNSHARED_ROWS) return row;
    while (columns.length < row.length) columns.push(new Map());
    const shared = row.slice();
    for (let column = 0; column < row.length; column++) {
      const value = row[column] ?? null;
      const key = keyFor(value);
      const seen = columns[column];
      if (key === undefined || !seen || seen.size >= MAX_DIFFERENT) continue;
      const known = seen.get(key);
      if (known === undefined) seen.set(key, value);
      else shared[column] = known;
    }
    return shared;
  };
}

function keyFor(value: Value): string | number | undefined {
  if (typeof value === 'string') return value;
  return typeof value === 'object' && value?.kind === 'date' ? value.days : undefined;
}
