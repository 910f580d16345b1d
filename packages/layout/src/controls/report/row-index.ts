import { keyOf, type Locale, type Row, type Scalar, typeOf, type Value } from '@dw2doc/core';
import { compareValues } from '@dw2doc/expression';
import { asType } from './nest-arguments.js';
import { type RangeIndex, indexRanges } from './range-index.js';

/** This few rows are quicker to test than to index. */
const MAX_UNINDEXED = 16;

/** A test restricts a column's value. It passes if the value matches any one of the operands. */
export interface Test {
  /** The column's name is in lower case. */
  readonly column: string;
  readonly operator: '=' | '<' | '<=' | '>' | '>=' | 'like' | 'null';
  readonly negated: boolean;
  readonly operands: readonly Scalar[];
}

/** Finds the rows that pass all the tests of at least one alternative, in their original order. */
export type RowFinder = (alternatives: readonly (readonly Test[])[]) => Row[];

interface BoundTest extends Test {
  readonly position: number;
}

/**
 * Equalities are looked up by hashing, and then ranges and lists in a tree. Each index is built when
 * its columns are first asked for.
 */
export function indexRows(
  rows: readonly Row[],
  columns: readonly string[],
  locale: Locale,
): RowFinder {
  const indexes = new Map<string, Map<string, number[]>>();
  const rangeIndexes = new Map<readonly number[], Map<string, RangeIndex>>();
  // Types are taken from the values, because a crosstab's source columns have no declared types.
  const types = columns.map((_, at) => typeOf(rows.find((row) => row[at] !== null)?.[at] ?? null));

  function bind(test: Test): BoundTest[] {
    const position = columns.indexOf(test.column);
    const type = test.operator === 'like' ? 'string' : types[position];
    const operands = test.operands.map((operand) => asType(operand, type, locale));
    return position < 0 ? [] : [{ ...test, position, operands }];
  }

  function indexOn(positions: readonly number[]): Map<string, number[]> {
    const known = indexes.get(positions.join());
    if (known) return known;
    const index = new Map<string, number[]>();
    rows.forEach((row, at) => {
      const key = jointKey(positions.map((position) => row[position] ?? null));
      const bucket = index.get(key);
      if (bucket) bucket.push(at);
      else index.set(key, [at]);
    });
    indexes.set(positions.join(), index);
    return index;
  }

  function withinRanges(candidates: readonly number[], tests: readonly BoundTest[]) {
    const ranges = tests.filter((test) => isOrdering(test) && !isEquality(test));
    if (ranges.length === 0 || candidates.length <= MAX_UNINDEXED) return candidates;
    const positions = [...new Set(ranges.map(({ position }) => position))];
    const known = rangeIndexes.get(candidates) ?? new Map<string, RangeIndex>();
    const index = known.get(positions.join()) ?? indexRanges(rows, candidates, positions);
    rangeIndexes.set(candidates, known.set(positions.join(), index));
    return index(ranges);
  }

  function passing(given: readonly Test[]): number[] {
    const tests = given.flatMap(bind);
    const keys = tests.filter(isEquality);
    const index = indexOn(keys.map(({ position }) => position));
    const candidates = index.get(jointKey(keys.map(({ operands }) => operands[0] ?? null))) ?? [];
    return withinRanges(candidates, tests).filter((at) =>
      tests.every((test) => passes(rows[at]?.[test.position] ?? null, test, locale)),
    );
  }

  return (alternatives) => {
    const found = [...new Set(alternatives.flatMap(passing))].sort((a, b) => a - b);
    return found.map((at) => rows[at] ?? []);
  };
}

function isEquality({ operator, negated, operands }: Test): boolean {
  return operator === '=' && !negated && operands.length === 1;
}

function isOrdering({ operator, negated }: Test): boolean {
  return !negated && operator !== 'like' && operator !== 'null';
}

/**
 * Gives a key that is the same for lists of equal values. Trailing blanks do not count, as in SQL.
 */
export function jointKey(values: readonly Value[]): string {
  const keys = values.map((value) => keyOf(typeof value === 'string' ? value.trimEnd() : value));
  return JSON.stringify(keys);
}

/** As in SQL, a comparison with null fails, negated or not. */
function passes(value: Value, { operator, negated, operands }: Test, locale: Locale): boolean {
  if (operator === 'null') return (value === null) !== negated;
  const present = operands.filter((operand) => operand !== null);
  if (value === null || present.length === 0) return false;
  const holds = (operand: Scalar) => {
    if (operator === 'like') return isLike(value, String(operand), locale);
    const order = compareValues(value, operand);
    if (order === 0) return operator.endsWith('=');
    return operator.startsWith(order < 0 ? '<' : '>');
  };
  return present.some(holds) !== negated;
}

function isLike(value: NonNullable<Value>, pattern: string, locale: Locale): boolean {
  if (typeof value === 'object' && value.kind === 'binary') return false;
  const source = pattern
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/%+/g, '.*')
    .replaceAll('_', '.');
  return new RegExp(`^${source} *$`, 's').test(String(asType(value, 'string', locale)));
}
