import { isDecimal, isMoment, keyOf, type Moment, type Value } from '@dw2doc/core';
import { codeOrder, dictionaryOrder, type TextOrder, withoutTrailingBlanks } from './collation.js';
import { toNumber } from './convert.js';
import { compareDecimals } from './decimal.js';
import { readDate, readTime } from './read-moment.js';

type Present = NonNullable<Value>;

/** Dictionary order; of texts that differ only in case, the one in lower case is first. */
export function caseAwareOrder(language?: string): TextOrder {
  const order = dictionaryOrder(language);
  return (a, b) => order(a, b) || codeOrder(b, a);
}

const ENGLISH_ORDER = caseAwareOrder();

/** Negative when `a` is first, and 0 only for equal values. Null comes before all else. */
export function compareValues(a: Value, b: Value): number {
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  return comparePresent(a, b, ENGLISH_ORDER);
}

export function comparePresent(a: Present, b: Present, textOrder: TextOrder): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (typeof a === 'string' && typeof b === 'string') {
    return a === b ? 0 : textOrder(withoutTrailingBlanks(a), withoutTrailingBlanks(b));
  }
  if (isDecimal(a) && isDecimal(b)) return compareDecimals(a, b);
  return (isMoment(a) || isMoment(b) ? asMoments(a, b) : asNumbers(a, b)) ?? asKeys(a, b);
}

export function areEqual(a: Present, b: Present): boolean {
  if (a === b) return true;
  if (typeof a !== 'string' || typeof b !== 'string') return comparePresent(a, b, codeOrder) === 0;
  return a.length !== b.length && withoutTrailingBlanks(a) === withoutTrailingBlanks(b);
}

function asNumbers(a: Present, b: Present): number | undefined {
  const left = toNumber(a);
  const right = toNumber(b);
  return left === null || right === null ? undefined : left - right;
}

function asMoments(a: Present, b: Present): number | undefined {
  const left = momentOf(a);
  const right = momentOf(b);
  if (!left || !right) return undefined;
  const bothDated = left.kind !== 'time' && right.kind !== 'time';
  return (bothDated ? left.days - right.days : 0) || left.micros - right.micros;
}

function momentOf(value: Present): Moment | undefined {
  if (typeof value === 'string') return readDate(value) ?? readTime(value);
  return isMoment(value) ? value : undefined;
}

/** Values of unrelated types still get a steady order. */
function asKeys(a: Present, b: Present): number {
  return codeOrder(keyOf(a), keyOf(b));
}
