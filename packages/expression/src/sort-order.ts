import { isDecimal, isMoment, type Scope, type Value } from '@dw2doc/core';
import type { SortKey } from './contract.js';
import {
  codeOrder,
  dictionaryOrder,
  dictionaryOrderOf,
  withoutTrailingBlanks,
} from './values/collation.js';
import { comparePresent } from './values/compare.js';
import { decimalToNumber, EXACT_DIGITS } from './values/decimal.js';

/** The rank of each value among the distinct values, counted from 1. Null has rank 0. */
type Ranks = Uint32Array;

/** How one key orders its values. @internal */
export type KeyOrder = Omit<SortKey, 'expression'>;

const MICROS_PER_DAY = 86_400_000_000;

/**
 * The positions 0 to `count` - 1 in sorted order. Ties keep their order, and nulls come first in
 * both directions.
 */
export function sortOrder(
  count: number,
  keys: readonly SortKey[],
  scopeAt: (position: number) => Scope,
): ArrayLike<number> {
  const columns = keys.map((key) => ({ key, values: [] as Value[] }));
  for (let position = 0; position < count; position++) {
    const scope = scopeAt(position);
    for (const { key, values } of columns) values.push(key.expression.evaluate(scope));
  }
  return orderByValues(count, columns);
}

/**
 * Compares two values of one key. `orderByValues` gives this same order, only faster, so that rows
 * which were sorted in several runs can be merged. @internal
 */
export function compareBy(key: KeyOrder): (a: Value, b: Value) => number {
  const textOrder = key.caseSensitive ? codeOrder : dictionaryOrder(key.language);
  const direction = key.descending ? -1 : 1;
  return (a, b) => {
    if (a === null || b === null) return Number(b === null) - Number(a === null);
    return direction * comparePresent(a, b, textOrder);
  };
}

/**
 * As `sortOrder`, given each key's values. Each key is reduced to ranks, so that rows are then
 * ordered by counting. @internal
 */
export function orderByValues(
  count: number,
  columns: readonly { readonly key: KeyOrder; readonly values: readonly Value[] }[],
): ArrayLike<number> {
  let order: Uint32Array = positions(count);
  for (const { key, values } of columns.toReversed()) {
    const ranks = rankTexts(values, key) ?? rankNumbers(values) ?? rankAnything(values, key);
    if (key.descending) reverse(ranks);
    order = orderByRank(order, ranks);
  }
  return order;
}

function orderByRank(order: Uint32Array, ranks: Ranks): Uint32Array {
  const starts = new Uint32Array(ranks.length + 2);
  for (let position = 0; position < ranks.length; position++) {
    const after = (ranks[position] ?? 0) + 1;
    starts[after] = (starts[after] ?? 0) + 1;
  }
  for (let rank = 1; rank < starts.length; rank++) {
    starts[rank] = (starts[rank] ?? 0) + (starts[rank - 1] ?? 0);
  }
  const sorted = new Uint32Array(order.length);
  for (let at = 0; at < order.length; at++) {
    const position = order[at] ?? 0;
    const rank = ranks[position] ?? 0;
    const next = starts[rank] ?? 0;
    sorted[next] = position;
    starts[rank] = next + 1;
  }
  return sorted;
}

function reverse(ranks: Ranks): void {
  ranks.forEach((rank, position) => {
    if (rank > 0) ranks[position] = ranks.length + 1 - rank;
  });
}

function rankTexts(values: readonly Value[], key: KeyOrder): Ranks | undefined {
  const numbered = new Map<string, number>();
  // This first holds each text's number, from 1, and then its rank.
  const ranks = new Uint32Array(values.length);
  for (let position = 0; position < values.length; position++) {
    const value = values[position] ?? null;
    if (value === null) continue;
    if (typeof value !== 'string') return undefined;
    let number = numbered.get(value);
    if (number === undefined) numbered.set(value, (number = numbered.size + 1));
    ranks[position] = number;
  }
  const texts = Array.from(numbered.keys(), withoutTrailingBlanks);
  const compare = key.caseSensitive
    ? (a: number, b: number) => codeOrder(texts[a] ?? '', texts[b] ?? '')
    : dictionaryOrderOf(texts, key.language);
  const textRanks = rankBy(texts.length, compare);
  for (let position = 0; position < ranks.length; position++) {
    const number = ranks[position] ?? 0;
    if (number > 0) ranks[position] = textRanks[number - 1] ?? 0;
  }
  return ranks;
}

function rankNumbers(values: readonly Value[]): Ranks | undefined {
  const first = values.find((value) => value !== null) ?? null;
  const scale = scaleOf(first);
  if (!values.every((value) => value === null || scaleOf(value) === scale)) return undefined;
  const numbers = new Float64Array(values.length).map((_, at) => exactNumber(values[at] ?? null));
  if (numbers.includes(NaN)) return undefined;
  const sorted = numbers.toSorted();
  const different = sorted.filter((number, at) => at === 0 || number !== sorted[at - 1]);
  return new Uint32Array(values.length).map((_, at) =>
    values[at] === null ? 0 : positionIn(different, numbers[at] ?? 0) + 1,
  );
}

/** Values can be compared by `exactNumber` only when they are on the same scale. */
function scaleOf(value: Value): 'number' | 'time' | 'date' {
  if (!isMoment(value)) return 'number';
  return value.kind === 'time' ? 'time' : 'date';
}

/** A double that sorts as the value does, or NaN when none would. */
function exactNumber(value: Value): number {
  if (value === null || typeof value === 'number') return value ?? 0;
  if (isDecimal(value)) return value.digits.length > EXACT_DIGITS ? NaN : decimalToNumber(value);
  if (!isMoment(value)) return NaN;
  const micros = value.days * MICROS_PER_DAY + value.micros;
  return value.micros % 1000 === 0 || Number.isSafeInteger(micros) ? micros : NaN;
}

function positionIn(sorted: Float64Array, number: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? 0) < number) low = middle + 1;
    else high = middle;
  }
  return low;
}

function rankAnything(values: readonly Value[], key: KeyOrder): Ranks {
  const compare = compareBy({ ...key, descending: false });
  const ranks = rankBy(values.length, (a, b) => compare(values[a] ?? null, values[b] ?? null));
  return ranks.map((rank, position) => (values[position] === null ? 0 : rank));
}

function rankBy(count: number, compare: (a: number, b: number) => number): Ranks {
  const ranks = new Uint32Array(count);
  let rank = 0;
  let previous: number | undefined;
  for (const position of Array.from(positions(count)).sort(compare)) {
    if (previous === undefined || compare(previous, position) !== 0) rank++;
    ranks[position] = rank;
    previous = position;
  }
  return ranks;
}

function positions(count: number): Uint32Array {
  const all = new Uint32Array(count);
  for (let position = 0; position < count; position++) all[position] = position;
  return all;
}
