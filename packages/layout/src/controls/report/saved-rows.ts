import type { ControlContext, Definition, Row, Scope } from '@dw2doc/core';
import { concealerOf } from '../../engine/rows/row-plan.js';
import { jointKey } from './row-index.js';

/** The rows that a saved report holds for one of its nested reports. */
export interface SavedRows {
  readonly all: readonly Row[];
  /** Where the parent's row was saved, whatever has sorted or filtered it since. */
  positionOf(scope: Scope): number;
  at(position: number): readonly Row[];
}

export function savedRowsOf(child: Definition, context: ControlContext): SavedRows | undefined {
  const { definition, ancestors, role } = context;
  const byParent = rowsByParent(child, definition);
  if (!byParent) return undefined;
  const lists = rowsByParent(definition, ancestors.at(-1))?.values() ?? [definition.storedRows];
  const conceal = concealerOf(definition) ?? ((row: Row) => row);
  // Rows that were concealed, or split into documents, are copies, and are known by their values.
  const positions = new Map<Row | string, number>();
  for (const rows of lists) {
    rows?.forEach((row, at) => positions.set(row, at).set(jointKey(conceal(row)), at));
  }
  const [first = 0] = byParent.keys();
  const isShownOnce = role !== 'detail' && byParent.size === 1;
  return {
    all: [...byParent.values()].flat(),
    positionOf({ row }) {
      if (isShownOnce || positions.size === 0 || !row) return first;
      return positions.get(row) ?? positions.get(jointKey(row)) ?? -1;
    },
    at: (position) => byParent.get(position) ?? [],
  };
}

function rowsByParent(child: Definition, parent: Definition | undefined) {
  return parent?.savedChildren?.find(({ definition }) => definition === child)?.rowsByParent;
}
