import { type Arguments, keyOf, type Scope, type Value } from '@dw2doc/core';
import type { SortKey } from '@dw2doc/expression';
import type { GroupPlan } from './row-plan.js';
import { createRowSet, type GroupStarts, scopeAt } from './row-set.js';
import { INDEX_LIST, rowAt, type RowList, type RowSpace } from './row-space.js';
import { ascending, type RowKey, sortRows } from './sort-rows.js';
import { forEachIndex, type Steps } from './steps.js';

export interface GroupedRows {
  readonly rows: RowList;
  readonly levels: readonly GroupStarts[];
}

/**
 * By the manual, a group breaks where its key differs from the row before, and so does every deeper
 * group.
 */
export function* findGroups(
  rows: RowList,
  args: Arguments,
  groups: readonly GroupPlan[],
  space: RowSpace,
): Steps<GroupStarts[]> {
  const ungrouped = createRowSet(rows, args);
  const levels = groups.map(({ by }) => ({
    keys: by.map(({ evaluate }) => ({ evaluate, last: null as Value })),
    starts: space.list(INDEX_LIST),
  }));
  function visit(index: number): void {
    const scope = scopeAt(ungrouped, index);
    let breaks = index === 0;
    for (const { keys, starts } of levels) {
      for (const key of keys) {
        const value = key.evaluate(scope);
        breaks ||= !isSameValue(value, key.last);
        key.last = value;
      }
      if (breaks) starts.add([index]);
    }
  }
  if (levels.length > 0) yield* forEachIndex(rows.length, visit);
  for (const { starts } of levels) starts.add([rows.length]);
  return levels.map(({ starts }) => starts.finish());
}

/** Compares as `=` does, except that null equals null. */
export function isSameValue(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a === 'string' && typeof b === 'string') return a.trimEnd() === b.trimEnd();
  return typeof a === 'object' && typeof b === 'object' && keyOf(a) === keyOf(b);
}

/**
 * Moves whole groups within their parent. Each row is sorted by its group's keys, and takes along
 * the outermost level that starts at it, so that groups which become neighbours stay apart.
 */
export function* sortGroups(
  { rows, levels }: GroupedRows,
  args: Arguments,
  depth: number,
  sort: readonly SortKey[],
  space: RowSpace,
): Steps<GroupedRows> {
  const set = createRowSet(rows, args, levels);
  const keys = [
    ascending(({ index }) => set.range(depth, index).start),
    ...sort.map((key) => keyOfGroup(key, depth + 1)),
  ];
  function resultOf({ row = [], index }: Scope) {
    let opening = depth;
    while (opening < levels.length && set.range(opening + 1, index).start !== index) opening++;
    return [opening, ...row];
  }
  const marked = yield* sortRows({ rows, set, keys, resultOf }, space);

  const moved = space.list();
  const inner = levels.slice(depth).map(() => space.list(INDEX_LIST));
  yield* forEachIndex(marked.length, (index) => {
    const [opening, ...row] = rowAt(marked, index) ?? [];
    moved.add(row);
    for (let at = Number(opening) - depth; at < inner.length; at++) inner[at]?.add([index]);
  });
  for (const starts of inner) starts.add([marked.length]);
  for (const spent of [marked, ...levels.slice(depth)]) space.release(spent);
  return {
    rows: moved.finish(),
    levels: [...levels.slice(0, depth), ...inner.map((starts) => starts.finish())],
  };
}

/** A group's key is evaluated at its first row. The rows must be asked for in order. */
function keyOfGroup({ expression, ...order }: SortKey, level: number): RowKey {
  let value: Value = null;
  return {
    ...order,
    evaluate(scope) {
      const isFirst = scope.rows.range(level, scope.index).start === scope.index;
      return isFirst ? (value = expression.evaluate(scope)) : value;
    },
  };
}
