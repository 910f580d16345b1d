import {
  checkMemory,
  type Row,
  type RowSet,
  type Scope,
  type SpillStore,
  type Value,
} from '@dw2doc/core';
import { compareBy, type KeyOrder, orderByValues, type SortKey } from '@dw2doc/expression';
import { merged } from './merge.js';
import { scopeAt } from './row-set.js';
import { sizeOfRow } from './row-size.js';
import type { RowFileWriter, RowList, RowSpace } from './row-space.js';
import { type RowExtent, rowsIn, SpilledRows } from './spilled-rows.js';
import { endsStep, forEachIndex, type Steps } from './steps.js';

/** Ranking a key takes about this much memory for each row, when all its values differ. */
const RANKING_BYTES = 120;
/** A run that is being merged takes about this many times the bytes of its page. */
const PAGE_COPIES = 4;

export interface RowKey extends KeyOrder {
  evaluate(scope: Scope): Value;
}

export interface Sorting {
  /** The rows to sort, which the keys see through `set`. */
  readonly rows: RowList;
  readonly set: RowSet;
  readonly keys: readonly RowKey[];
  /** Gives what stands for a row in the result. The default is the row itself. */
  resultOf?(scope: Scope): Row;
}

export function rowKeyOf({ expression, ...order }: SortKey): RowKey {
  return { ...order, evaluate: expression.evaluate };
}

export function ascending(evaluate: (scope: Scope) => number): RowKey {
  return { descending: false, caseSensitive: false, evaluate };
}

/**
 * Sorts the rows, and keeps ties in their order. Rows in a file are sorted a budget at a time, and
 * those runs are then merged. Their file is released as soon as it has been read.
 */
export function* sortRows(sorting: Sorting, space: RowSpace): Steps<RowList> {
  const { store } = space;
  if (store && sorting.rows instanceof SpilledRows) return yield* sortOnDisk(sorting, space, store);
  checkMemory(space.job, { needed: sorting.set.count * RANKING_BYTES });
  const { rows, columns, add } = startRun(sorting);
  yield* forEachIndex(sorting.set.count, add);
  const order = orderByValues(rows.length, columns);
  return rows.map((_, position) => rows[order[position] ?? 0] ?? []);
}

/** Gathers rows that are to be sorted in memory, with the values of each key. */
function startRun({ set, keys, resultOf }: Sorting) {
  const rows: Row[] = [];
  const columns = keys.map((key) => ({ key, values: [] as Value[] }));
  function add(index: number): void {
    const scope = scopeAt(set, index);
    rows.push(resultOf ? resultOf(scope) : (scope.row ?? []));
    for (const { key, values } of columns) values.push(key.evaluate(scope));
  }
  return { rows, columns, add };
}

function keysAt(columns: readonly { values: readonly Value[] }[], position: number): Value[] {
  return columns.map(({ values }) => values[position] ?? null);
}

/** Sorted runs, one after another in a file. Each of their rows starts with its keys. */
interface Runs {
  readonly rows: SpilledRows;
  readonly extents: readonly RowExtent[];
  readonly largestPage: number;
}

function* sortOnDisk(sorting: Sorting, space: RowSpace, store: SpillStore): Steps<SpilledRows> {
  const { keys } = sorting;
  const compare = keyComparer(keys);
  let runs = yield* writeRuns(sorting, space.file(store), space.budget);
  space.release(sorting.rows);
  for (;;) {
    const width = Math.max(2, Math.floor(space.budget / (runs.largestPage * PAGE_COPIES)));
    const isLast = runs.extents.length <= width;
    const output = space.file(store);
    const ends: number[] = [];
    for (let first = 0; first < runs.extents.length; first += width) {
      const sources = runs.extents.slice(first, first + width).map((run) => rowsIn(store, run));
      for (const row of merged(sources, compare)) {
        output.add(isLast ? row.slice(keys.length) : row);
        if (endsStep(output.length)) yield;
      }
      ends.push(output.length);
    }
    space.release(runs.rows);
    if (isLast) return output.finish();
    runs = runsOf(output, ends);
  }
}

function* writeRuns(sorting: Sorting, output: RowFileWriter, budget: number): Steps<Runs> {
  const ends: number[] = [];
  while (output.length < sorting.set.count) {
    yield* writeRun(sorting, output, budget);
    ends.push(output.length);
  }
  return runsOf(output, ends);
}

/** This is a function of its own so that one run is garbage before the next is read. */
function* writeRun(sorting: Sorting, output: RowFileWriter, budget: number): Steps<void> {
  const { rows, columns, add } = startRun(sorting);
  for (let index = output.length, size = 0; index < sorting.set.count && size <= budget; index++) {
    add(index);
    size += sizeOfRow(rows.at(-1) ?? []) + sizeOfRow(keysAt(columns, rows.length - 1));
    if (endsStep(index)) yield;
  }
  const order = orderByValues(rows.length, columns);
  yield* forEachIndex(rows.length, (at) => {
    const position = order[at] ?? 0;
    output.add(keysAt(columns, position).concat(rows[position] ?? []));
  });
}

function runsOf(output: RowFileWriter, ends: readonly number[]): Runs {
  const rows = output.finish();
  const extents = ends.map((end, run) => rows.slice(ends[run - 1] ?? 0, end));
  return { rows, extents, largestPage: output.largestPage };
}

function keyComparer(keys: readonly KeyOrder[]): (a: Row, b: Row) => number {
  const comparers = keys.map(compareBy);
  return (a, b) => {
    for (let at = 0; at < comparers.length; at++) {
      const order = comparers[at]?.(a[at] ?? null, b[at] ?? null);
      if (order) return order;
    }
    return 0;
  };
}
