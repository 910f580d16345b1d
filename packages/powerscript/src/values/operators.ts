import { type Decimal, isDecimal, isMoment, LIMITS, type Locale, type Value } from '@dw2doc/core';
import { toNumber } from '@dw2doc/expression';
import {
  addDecimals,
  caseAwareOrder,
  compareDecimals,
  divideDecimals,
  multiplyDecimals,
  negateDecimal,
  toText,
} from '@dw2doc/expression/runtime';
import { decimalOf, momentOf, plainValueOf, wholeOf } from './assign.js';
import { type Datum, isKind, WHOLE_TYPES } from './datum.js';
import { overLimit, runtimeError } from './stop.js';

type Present = NonNullable<Value>;
export type Operator = (a: Datum, b: Datum) => Datum;

interface Arithmetic {
  doubles(a: number, b: number): number;
  decimals?(a: Decimal, b: Decimal): Decimal | undefined;
}

const ARITHMETIC = new Map<string, Arithmetic>([
  ['+', { doubles: (a, b) => a + b, decimals: addDecimals }],
  ['-', { doubles: (a, b) => a - b, decimals: (a, b) => addDecimals(a, b, -1) }],
  ['*', { doubles: (a, b) => a * b, decimals: multiplyDecimals }],
  ['/', { doubles: (a, b) => a / b, decimals: divideDecimals }],
  ['^', { doubles: (a, b) => a ** b }],
]);

const COMPARISONS = new Map<string, (order: number) => boolean>([
  ['=', (order) => order === 0],
  ['<>', (order) => order !== 0],
  ['<', (order) => order < 0],
  ['<=', (order) => order <= 0],
  ['>', (order) => order > 0],
  ['>=', (order) => order >= 0],
]);

/**
 * The type in which an operation is carried out, by the PowerScript Reference's rules of promotion.
 * It is `any` when only the values can tell.
 */
export function resultTypeOf(operator: string, left: string, right: string): string {
  if (!ARITHMETIC.has(operator)) return 'boolean';
  const types = [left, right];
  if (operator === '+' && (types.includes('string') || types.includes('char'))) return 'string';
  if (operator === '^' || types.includes('double') || types.includes('real')) return 'double';
  if (!types.every((type) => type === 'decimal' || WHOLE_TYPES.has(type))) return 'any';
  // The Reference also says that division is carried out to 28 digits, which decimals need.
  if (types.includes('decimal')) return 'decimal';
  if (operator === '/') return types.includes('longlong') ? 'any' : 'double';
  return ['longlong', 'ulong'].find((type) => types.includes(type)) ?? 'long';
}

/** Every operator gives null for a null, except where AND or OR is settled by its other side. */
export function operatorFor(operator: string, type: string, locale: Locale): Operator {
  if (operator === 'and' || operator === 'or') return logical(operator === 'or');
  const arithmetic = ARITHMETIC.get(operator);
  if (!arithmetic) return comparison(operator, locale);
  const calculate = calculation(operator, arithmetic, type);
  return (left, right) => {
    if (left === null || right === null) return null;
    const [a, b] = [operandOf(left), operandOf(right)];
    const joins = operator === '+' && (typeof a === 'string' || typeof b === 'string');
    if (joins) return join(toText(a, locale), toText(b, locale));
    if (isKind(a, 'binary') && isKind(b, 'binary')) return joinBytes(a.bytes, b.bytes);
    const result = calculate(a, b);
    if (result !== undefined) return result;
    if (operator !== '/' || toNumber(b) !== 0)
      throw runtimeError(`has a "${operator}" with no result`);
    throw runtimeError('divides by zero', 'dividebyzeroerror');
  };
}

export function negate(datum: Datum): Datum {
  if (datum === null) return null;
  return isDecimal(datum) ? negateDecimal(datum) : 0 - numberOf(datum);
}

/** Reads a condition. Null is neither true nor false, and so takes an ELSE. */
export function truthOf(datum: Datum): boolean | null {
  if (typeof datum === 'boolean' || datum === null) return datum;
  throw runtimeError('has a condition that is neither true nor false');
}

export function numberOf(datum: Datum): number {
  const number = typeof datum === 'number' ? datum : toNumber(plainValueOf(datum) ?? null);
  if (number === null) throw runtimeError('needs a number, and has none');
  return number;
}

function operandOf(datum: NonNullable<Datum>): Present {
  const value = plainValueOf(datum);
  if (value === undefined || value === null)
    throw runtimeError('calculates with something that is not a plain value');
  return value;
}

function calculation(operator: string, { doubles, decimals }: Arithmetic, type: string) {
  const isWhole = WHOLE_TYPES.has(type);
  function inDoubles(a: Present, b: Present): number | undefined {
    const result = doubles(numberOf(a), numberOf(b));
    return Number.isFinite(result) ? result + 0 : undefined;
  }
  function exactly(a: Present, b: Present): Value | undefined {
    if (typeof a === 'number' && typeof b === 'number') {
      const result = inDoubles(a, b);
      const losesDigits = Math.abs(result ?? 0) > Number.MAX_SAFE_INTEGER && operator !== '/';
      if (!losesDigits) return result;
    }
    const [x, y] = [decimalOf(a), decimalOf(b)];
    return x && y && decimals?.(x, y);
  }
  if (type === 'double') return inDoubles;
  if (!isWhole) return exactly;
  return (a: Present, b: Present) => wholeOf(exactly(a, b) ?? null, type);
}

function join(a: string, b: string): string {
  refuseLength(a.length + b.length);
  return a + b;
}

function joinBytes(a: Uint8Array, b: Uint8Array): Value {
  refuseLength(a.length + b.length);
  const bytes = new Uint8Array(a.length + b.length);
  bytes.set(a);
  bytes.set(b, a.length);
  return { kind: 'binary', bytes };
}

function refuseLength(length: number): void {
  if (length > LIMITS.madeTextLength) throw overLimit('makes a text that is too long');
}

function logical(decisive: boolean): Operator {
  return (left, right) => {
    const [a, b] = [truthOf(left), truthOf(right)];
    if (a === decisive || b === decisive) return decisive;
    return a === null || b === null ? null : !decisive;
  };
}

/** Case and trailing blanks count, unlike in a DataWindow. The order of text is the dictionary's. */
function comparison(operator: string, locale: Locale): Operator {
  const holds = COMPARISONS.get(operator) ?? (() => false);
  const isEquality = operator === '=' || operator === '<>';
  const textOrder = isEquality
    ? (a: string, b: string) => Number(a !== b)
    : caseAwareOrder(locale.tag);

  function orderOf(a: Present, b: Present): number {
    if (typeof a === 'number' && typeof b === 'number') return a - b;
    if (isKind(a, 'binary') && isKind(b, 'binary'))
      return textOrder(a.bytes.join(), b.bytes.join());
    const kind = [a, b].find(isMoment)?.kind;
    if (kind) {
      const [x, y] = [a, b].map((one) => (isMoment(one) ? one : momentOf(one, kind, locale)));
      if (x && y) return x.days - y.days || x.micros - y.micros;
    }
    const areTexts = typeof a === 'string' && typeof b === 'string';
    const [x, y] = areTexts ? [] : [decimalOf(a), decimalOf(b)];
    return x && y ? compareDecimals(x, y) : textOrder(toText(a, locale), toText(b, locale));
  }

  return (left, right) => {
    if (left === null || right === null) return null;
    if (isKind(left, 'enumerated') && isKind(right, 'enumerated')) {
      return holds(Number(left.name !== right.name));
    }
    return holds(orderOf(operandOf(left), operandOf(right)));
  };
}
