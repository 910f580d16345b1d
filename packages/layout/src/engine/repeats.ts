import {
  type Control,
  type Definition,
  type Group,
  readProperties,
  type Scope,
  type Value,
} from '@dw2doc/core';
import type { BandPlan } from './band-plan.js';
import { boundColumn } from './binding.js';
import type { Expressions } from './expressions.js';
import { isSameValue } from './rows/groups.js';

/**
 * Gives the elements whose value repeats the row before. Call it for each row in turn, with the
 * level of the outermost group that starts there, or Infinity.
 */
export type RepeatFinder = (scope: Scope, opening: number) => readonly number[] | undefined;

/**
 * Prepares `sparse(names=…)`, with a new finder for each run. When one listed column changes, those
 * listed after it show too. That rule is inferred: otherwise a reader would take them for part of
 * the entry above.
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
      // The key of a group stays blank while only the groups within it break.
      const isKey = ({ by }: Group) => by.some((key) => key.toLowerCase() === name);
      const level = definition.groups.findIndex(isKey) + 1 || definition.groups.length;
      return expression ? [{ indexes, expression, level }] : [];
    });
  if (listed.length === 0) return undefined;
  const blankedByCount = listed.map((_, last) =>
    listed.slice(0, last + 1).flatMap(({ indexes }) => indexes),
  );
  return () => {
    const previous: Value[] = [];
    return (scope, opening) => {
      let unchanged = 0;
      let hasChanged = previous.length === 0;
      listed.forEach(({ expression, level }, position) => {
        const value = expression.evaluate(scope);
        hasChanged ||= opening <= level || !isSameValue(value, previous[position] ?? null);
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
