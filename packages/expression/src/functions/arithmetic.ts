import {
  type Decimal,
  isDecimal,
  isMoment,
  LIMITS,
  type Value,
  type ValueType,
} from '@dw2doc/core';
import { toNumber, toText } from '../values/convert.js';
import { addDecimals, divideDecimals, multiplyDecimals, negateDecimal } from '../values/decimal.js';
import {
  type Builtin,
  NULL,
  numeric,
  numericType,
  type Runtime,
  strict,
  TOO_LONG,
  type Types,
} from './builtin.js';
import { addDays } from './dates.js';

type Present = NonNullable<Value>;

interface Arithmetic {
  readonly type: Builtin['type'];
  doubles(a: number, b: number): number;
  decimals?(a: Decimal, b: Decimal): Decimal | undefined;
  /** Handles operands that are not both numbers, such as text or a date. */
  others?(a: Present, b: Present, runtime: Runtime): Value | undefined;
}

export const ARITHMETIC: Record<string, Builtin> = {
  '+': operator({
    type: additiveType,
    doubles: (a, b) => a + b,
    decimals: addDecimals,
    others(a, b, runtime) {
      if (typeof a === 'string' || typeof b === 'string') return join(a, b, runtime);
      return moveDate(a, b, 1) ?? moveDate(b, a, 1);
    },
  }),
  '-': operator({
    type: additiveType,
    doubles: (a, b) => a - b,
    decimals: (a, b) => addDecimals(a, b, -1),
    others: (a, b) => (isMoment(a) && isMoment(b) ? a.days - b.days : moveDate(a, b, -1)),
  }),
  '*': operator({ type: numericType, doubles: (a, b) => a * b, decimals: multiplyDecimals }),
  '/': operator({ type: numericType, doubles: (a, b) => a / b, decimals: divideDecimals }),
  '^': operator({ type: 'number', doubles: (a, b) => a ** b }),
  negate: strict([numeric], numericType, (n) => (typeof n === 'number' ? -n : negateDecimal(n))),
  concat: {
    minArgs: 2,
    maxArgs: 2,
    type: 'string',
    bind:
      ([left = NULL, right = NULL], runtime) =>
      (scope) => {
        const a = left(scope);
        const b = a === null ? null : right(scope);
        return a === null || b === null ? null : join(a, b, runtime);
      },
  },
};

function operator({ type, doubles, decimals, others }: Arithmetic): Builtin {
  const mixed = (a: Present, b: Present, runtime: Runtime) => {
    if (decimals && isDecimal(a) && isDecimal(b)) return decimals(a, b);
    const special = others?.(a, b, runtime);
    if (special !== undefined) return special;
    const x = toNumber(a);
    const y = toNumber(b);
    return x === null || y === null ? undefined : doubles(x, y);
  };
  return {
    minArgs: 2,
    maxArgs: 2,
    type,
    bind:
      ([left = NULL, right = NULL], runtime, name) =>
      (scope) => {
        const a = left(scope);
        const b = a === null ? null : right(scope);
        if (a === null || b === null) return null;
        const areDoubles = typeof a === 'number' && typeof b === 'number';
        const result = areDoubles ? doubles(a, b) : mixed(a, b, runtime);
        if (typeof result === 'number' && Number.isFinite(result)) return result + 0;
        if (typeof result !== 'number' && result !== undefined) return result;
        const byZero = name === '/' && toNumber(b) === 0;
        return runtime.fault(
          byZero ? 'it divides by zero' : `"${name}" cannot be applied to those values`,
        );
      },
  };
}

function join(a: Present, b: Present, runtime: Runtime): string | null {
  const left = toText(a, runtime.locale);
  const right = toText(b, runtime.locale);
  return left.length + right.length > LIMITS.madeTextLength
    ? runtime.fault(TOO_LONG)
    : left + right;
}

function moveDate(moment: Present, days: Present, direction: number): Value | undefined {
  if (!isMoment(moment) || moment.kind === 'time') return undefined;
  const count = toNumber(days);
  return count === null ? undefined : addDays(moment, direction * Math.trunc(count));
}

function additiveType(args: Types): ValueType | undefined {
  if (args.includes(undefined)) return undefined;
  const dates = args.filter((type) => type === 'date' || type === 'datetime');
  return dates.length === 1 ? dates[0] : numericType(args);
}
