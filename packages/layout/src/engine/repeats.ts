import {
  type Control,
  type Definition,
  readProperties,
  type Scope,
  type Value,
} from '@dw2doc/core';
import type { BandPlan } from './band-plan.js';
import { boundColumn } from './binding.js';
import type { Expressions } from './expressions.js';
import { isSameValue } from './rows/arrange.js';

/** Gives the elements whose value repeats the row before. Call it for each row in turn. */
export type RepeatFinder = (scope: Scope, startsGroup: boolean) => readonly number[] | undefined;

/**
 * Prepares `sparse(names=…)`; each run starts a finder of its own. A change in one listed column
 * shows those listed after it too, or a reader would take them for part of the entry above.
 */
export function planRepeats(
  definition: Definition,
  detail: BandPlan,
  expressions: Expressions,
): (() => RepeatFinder) | undefined {
  const sparse = definition.statements.find(({ kind }) => kind === 'sparse');
  const names = readProperties(sparse?.properties ?? new Map()).text('names');
  const listed = names
    .toLowerCase()
    .split(/\s+/)
    .flatMap((name) => {
      const indexes = slotsNamed(name, detail, definition);
      if (indexes.length === 0) return [];
      const expression = expressions.compile(name, { file: definition.file, ...sparse?.at });
      return expression ? [{ indexes, expression }] : [];
    });
  if (listed.length === 0) return undefined;
  const blankedByCount = listed.map((_, last) =>
    listed.slice(0, last + 1).flatMap(({ indexes }) => indexes),
  );
  return () => {
    const previous: Value[] = [];
    return (scope, startsGroup) => {
      let unchanged = 0;
      let hasChanged = startsGroup || previous.length === 0;
      listed.forEach(({ expression }, position) => {
        const value = expression.evaluate(scope);
        hasChanged ||= !isSameValue(value, previous[position] ?? null);
        if (!hasChanged) unchanged++;
        previous[position] = value;
      });
      return blankedByCount[unchanged - 1];
    };
  };
}

function slotsNamed(name: string, { slots }: BandPlan, { columns }: Definition): number[] {
  const indexesWhere = (matches: (control: Control) => boolean) =>
    slots.flatMap(({ control }, index) => (control && matches(control) ? [index] : []));
  const byControl = indexesWhere((control) => control.name === name);
  if (byControl.length > 0) return byControl;
  return indexesWhere((control) => boundColumn(control, columns)?.name.toLowerCase() === name);
}
