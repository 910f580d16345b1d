import type { Decimal } from '../values/value.js';

/** A magnitude in decimal digits, so that rounding is free of binary error. */
export interface Digits {
  /** The whole part has no leading zeros, so it is empty for a number below one. */
  readonly whole: string;
  readonly fraction: string;
}

/** What a double holds for certain. Digits past these are noise. */
const DOUBLE_DIGITS = 15;

export function digitsOf(value: number | Decimal): Digits {
  if (typeof value !== 'number') return split(value.digits.slice(value.digits[0] === '-' ? 1 : 0));
  const magnitude = Math.abs(value);
  let text = String(magnitude);
  if (text.length > DOUBLE_DIGITS + 1 && !Number.isSafeInteger(magnitude)) {
    text = magnitude.toPrecision(DOUBLE_DIGITS).replace(/\.?0*(?=e|$)/, trimFraction);
  }
  const exponent = text.indexOf('e');
  if (exponent < 0) return split(text);
  return shift(split(text.slice(0, exponent)), Number(text.slice(exponent + 1)));
}

function trimFraction(zeros: string, _at: number, text: string): string {
  return text.includes('.') ? '' : zeros;
}

/** Multiplies by a power of ten. */
export function shift(digits: Digits, power: number): Digits {
  if (power === 0) return digits;
  const { whole, fraction } = digits;
  if (power > 0) {
    const moved = fraction.slice(0, power).padEnd(power, '0');
    return { whole: withoutLeadingZeros(whole + moved), fraction: fraction.slice(power) };
  }
  const moved = whole.slice(power).padStart(-power, '0');
  return { whole: whole.slice(0, power), fraction: moved + fraction };
}

/** To exactly `places` decimals. Halves go up. */
export function round(digits: Digits, places: number): Digits {
  const { whole, fraction } = digits;
  if (fraction.length === places) return digits;
  const kept = fraction.slice(0, places).padEnd(places, '0');
  if (fraction.charAt(places) < '5') return { whole, fraction: kept };
  const raised = increment(whole + kept);
  const point = raised.length - places;
  return { whole: raised.slice(0, point), fraction: raised.slice(point) };
}

/** The power of ten of the first digit that is not zero; undefined for zero. */
export function magnitudeOf({ whole, fraction }: Digits): number | undefined {
  if (whole !== '') return whole.length - 1;
  const first = fraction.search(/[1-9]/);
  return first < 0 ? undefined : -first - 1;
}

function increment(digits: string): string {
  let last = digits.length - 1;
  while (digits[last] === '9') last--;
  const zeros = '0'.repeat(digits.length - last - 1);
  return last < 0 ? `1${zeros}` : `${digits.slice(0, last)}${Number(digits[last]) + 1}${zeros}`;
}

function split(text: string): Digits {
  const point = text.indexOf('.');
  if (point < 0) return { whole: withoutLeadingZeros(text), fraction: '' };
  return { whole: withoutLeadingZeros(text.slice(0, point)), fraction: text.slice(point + 1) };
}

function withoutLeadingZeros(digits: string): string {
  let first = 0;
  while (first < digits.length && digits[first] === '0') first++;
  return digits.slice(first);
}
