import {
  type Arguments,
  declareHolding,
  type Holding,
  type Row,
  type Rows,
  type RowSet,
  type Scope,
} from '@dw2doc/core';
import { type Expression, isTrue, type Total } from '@dw2doc/expression';
import { arrange, type ArrangedRows } from './arrange.js';
import { createReadAhead } from './read-ahead.js';
import { readRows } from './read-rows.js';
import type { RowPlan } from './row-plan.js';
import { scopeAt } from './row-set.js';
import type { RowSpace } from './row-space.js';

const KEPT_VALUES: Holding = {
  what: 'every value for Median, Mode, Large, Small or DISTINCT',
  remedy: 'Calculate that figure in the query.',
};

const ANSWERS: Holding = {
  what: 'the result of each call of a global function that queries the database',
  remedy: 'Look those values up in the query.',
};

/** A feed supplies the rows of one run, either all at hand or passing through a window. */
export interface Feed {
  readonly rows: RowSet;
  /**
   * Yields a row count each time more rows can be read. Rows from that index on are not there yet.
   */
  ends(): AsyncIterable<number> | Iterable<number>;
  /** Call this once for each row, in order, before its bands are made. */
  enter?(scope: Scope): void;
}

/** These are the expressions that the bands evaluate on the rows. */
export interface RowNeeds {
  /** These are evaluated before the last row has passed. */
  readonly early: readonly Expression[];
  /** These are evaluated only after the last row, in the summary. */
  readonly late: readonly Expression[];
  readonly allRows: boolean;
}

/**
 * Streams wherever the report allows it. A total that prints before the last row costs a first
 * pass, not memory. Rows that cannot stream are kept in `space`.
 */
export async function openFeed(
  source: Rows,
  args: Arguments,
  plan: RowPlan,
  { early, late, allRows }: RowNeeds,
  space: RowSpace,
): Promise<Feed> {
  const expressions = [...early, ...late];
  if (expressions.some(({ uses }) => uses.keepsValues)) declareHolding(space.job, KEPT_VALUES);
  if (plan.compiler.waits()) declareHolding(space.job, ANSWERS);
  const needsFirstPass = early.some(({ uses }) => uses.totals.length > 0 || uses.rowCount);
  const mustHold =
    allRows ||
    plan.compiler.waits() ||
    plan.sort.length > 0 ||
    plan.groups.length > 0 ||
    looksAround(plan.filter) ||
    expressions.some(({ uses }) => uses.allRows) ||
    (needsFirstPass && !source.replayable);
  if (mustHold) {
    return heldFeed(await arrange(await readRows(source, space), args, plan, space), plan);
  }

  const totals = [...new Set(expressions.flatMap(({ uses }) => uses.totals))];
  const running = [...new Set(expressions.flatMap(({ uses }) => uses.runningTotals))];
  const window = createWindow(args, Math.max(0, ...expressions.map(({ uses }) => uses.lookBack)));
  const ends = () => window.slide(passing(source, args, plan));
  if (needsFirstPass) await addUp(window.rows, ends(), totals);
  const perRow = needsFirstPass ? running : [...totals, ...running];
  function enter(scope: Scope): void {
    for (const total of perRow) total.add(scope);
  }
  return { rows: window.rows, ends, enter };
}

function heldFeed({ rows, set }: ArrangedRows, { sort, compiler }: RowPlan): Feed {
  const readAhead = sort.length > 0 ? createReadAhead(rows) : undefined;
  function enter(scope: Scope): void {
    readAhead?.(scope.index);
    compiler.follow?.(scope);
  }
  return { rows: set, ends: () => [set.count], enter };
}

function looksAround(filter: Expression | undefined): boolean {
  if (!filter) return false;
  return filter.uses.allRows || filter.uses.lookBack > 0 || filter.uses.rowCount;
}

async function addUp(rows: RowSet, ends: AsyncIterable<number>, totals: readonly Total[]) {
  let index = 0;
  for await (const end of ends) {
    for (; index < end; index++) {
      const scope = scopeAt(rows, index);
      for (const total of totals) total.add(scope);
    }
  }
}

async function* passing(source: Rows, args: Arguments, { filter, conceal }: RowPlan) {
  const { rows } = createWindow(args, 0);
  let index = 0;
  for await (const batch of source.batches()) {
    const kept = filter
      ? batch.filter((row) => isTrue(filter.evaluate({ rows, index: index++, row })))
      : batch;
    if (kept.length > 0) yield conceal ? kept.map(conceal) : kept;
  }
}

/** Holds the current batch, and as many rows before it as expressions look back. */
function createWindow(args: Arguments, lookBack: number) {
  let held: readonly Row[] = [];
  let first = 0;
  const rows = {
    count: 0,
    arguments: args,
    at: (index: number) => held[index - first],
    range: () => ({ start: 0, end: rows.count }),
  };
  async function* slide(batches: AsyncIterable<readonly Row[]>): AsyncGenerator<number> {
    let end = 0;
    held = [];
    for await (const batch of batches) {
      const earlier = lookBack > 0 ? held.slice(-lookBack) : [];
      held = earlier.length > 0 ? [...earlier, ...batch] : batch;
      first = end - earlier.length;
      end += batch.length;
      rows.count = Math.max(rows.count, end);
      yield end;
    }
  }
  return { rows: rows satisfies RowSet, slide };
}
