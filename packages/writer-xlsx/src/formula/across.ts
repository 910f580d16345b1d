// Translates aggregates over the cells of one row, such as a row's total.
import { columnName, columnOf } from '../address.js';
import { EXCEL } from '../limits.js';
import type { Calculation } from './result.js';
import { type Term, termOf } from './term.js';
import { call, literal, type Node } from './tree.js';

const NAMES = new Map([
  ['sum', 'SUM'],
  ['avg', 'AVERAGE'],
  ['count', 'COUNT'],
  ['min', 'MIN'],
  ['max', 'MAX'],
]);

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

const RESULTS: Readonly<Record<string, (numbers: number[]) => number>> = {
  SUM: sum,
  AVERAGE: (numbers) => sum(numbers) / numbers.length,
  COUNT: (numbers) => numbers.length,
  MIN: (numbers) => Math.min(...numbers),
  MAX: (numbers) => Math.max(...numbers),
};

export function runsAcross(name: string): boolean {
  return NAMES.has(name);
}

export function termAcross(name: string, terms: readonly Term[]): Term | undefined {
  const indexes = terms.flatMap(({ node, kind }) =>
    node.kind === 'slot' && kind === 'number' ? [node.index] : [],
  );
  if (indexes.length === 0 || indexes.length < terms.length) return undefined;
  const cells: Node = { kind: 'cells', indexes };
  const node = call(NAMES.get(name) ?? name, cells);
  if (name !== 'min' && name !== 'max') return termOf(node, 'number', [], name === 'avg');
  // Excel's aggregate of blank cells is 0, where the report has null.
  const hasAny = call('>', call('COUNT', cells), literal(0));
  return termOf(call('IF', hasAny, node, call('NA')), 'number', [], true);
}

export function calculationAcross(name: string, indexes: readonly number[]): Calculation {
  return (slots) =>
    RESULTS[name]?.(indexes.map((at) => slots[at]).filter((value) => typeof value === 'number'));
}

/**
 * Writes cells as ranges, such as `C5:F5,H5`. It returns undefined when there are more than a
 * function takes.
 */
export function rangesOf(indexes: readonly number[], names: readonly string[]): string | undefined {
  const ranges: { first: string; last: string }[] = [];
  for (const name of indexes.map((index) => names[index] ?? '')) {
    const open = ranges.at(-1);
    if (open && name === rightOf(open.last)) open.last = name;
    else ranges.push({ first: name, last: name });
  }
  if (ranges.length > EXCEL.functionArguments) return undefined;
  return ranges.map(({ first, last }) => (first === last ? first : `${first}:${last}`)).join();
}

function rightOf(cell: string): string {
  const digits = cell.search(/\d/);
  return columnName(columnOf(cell.slice(0, digits)) + 1) + cell.slice(digits);
}
