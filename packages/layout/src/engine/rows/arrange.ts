import type { Arguments, Row, RowSet } from '@dw2doc/core';
import { isTrue } from '@dw2doc/expression';
import { findGroups, type GroupedRows, sortGroups } from './groups.js';
import type { RowPlan } from './row-plan.js';
import { createRowSet, scopeAt } from './row-set.js';
import { type RowList, RowSpace } from './row-space.js';
import { rowKeyOf, sortRows } from './sort-rows.js';
import { forEachIndex, runAtOnce, runPaced, type Steps } from './steps.js';

export interface ArrangedRows {
  readonly rows: RowList;
  /** The same rows with their groups, as expressions see them. */
  readonly set: RowSet;
}

/**
 * Filters, sorts and groups rows. The result lasts as long as the space. If `all` was made in that
 * space, it is used up.
 */
export async function arrange(
  all: RowList,
  args: Arguments,
  plan: RowPlan,
  space: RowSpace,
): Promise<ArrangedRows> {
  // A dry run has a space of its own, so that it leaves `all` as it is.
  const trial = new RowSpace(space.job, space.store);
  try {
    await plan.compiler.prefetch(() => {
      trial.close();
      return runAtOnce(arrangeInSteps(all, args, plan, trial), space.job).set;
    });
  } finally {
    trial.close();
  }
  return runPaced(arrangeInSteps(all, args, plan, space), space.job);
}

function* arrangeInSteps(
  all: RowList,
  args: Arguments,
  { filter, sort, conceal, groups }: RowPlan,
  space: RowSpace,
): Steps<ArrangedRows> {
  let rows = all;
  if (filter) {
    const set = createRowSet(rows, args);
    rows = yield* rewrite(rows, space, (index) => {
      const scope = scopeAt(set, index);
      return isTrue(filter.evaluate(scope)) ? scope.row : undefined;
    });
  }
  if (sort.length > 0) {
    rows = yield* sortRows(
      { rows, set: createRowSet(rows, args), keys: sort.map(rowKeyOf) },
      space,
    );
  }
  if (conceal) {
    const set = createRowSet(rows, args);
    rows = yield* rewrite(rows, space, (index) => conceal(set.at(index) ?? []));
  }
  let grouped: GroupedRows = { rows, levels: yield* findGroups(rows, args, groups, space) };
  for (const [depth, { sort: keys }] of groups.entries()) {
    if (keys.length > 0) grouped = yield* sortGroups(grouped, args, depth, keys, space);
  }
  return { rows: grouped.rows, set: createRowSet(grouped.rows, args, grouped.levels) };
}

/** Replaces a list with what `rowFor` gives at each index, where it gives anything. */
function* rewrite(
  rows: RowList,
  space: RowSpace,
  rowFor: (index: number) => Row | undefined,
): Steps<RowList> {
  const result = space.list();
  yield* forEachIndex(rows.length, (index) => {
    const row = rowFor(index);
    if (row) result.add(row);
  });
  space.release(rows);
  return result.finish();
}
