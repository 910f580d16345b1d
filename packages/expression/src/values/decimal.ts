import { type Decimal, numberOfDigits } from '@dw2doc/core';

/** `units` divided by ten to the power of `places`. */
interface Scaled {
  readonly units: bigint;
  readonly places: number;
}

export type Rounding = 'half-up' | 'toward-zero' | 'floor' | 'ceiling';

/** PowerBuilder's decimal type holds 28 digits, according to its reference. */
const PRECISION = 28;

/** Up to this many digits, a whole number is exact as a double. */
export const EXACT_DIGITS = 15;

/** Past the range of a double, a result is an overflow. */
const MAX_DECIMAL_LENGTH = 308;

const POWERS = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const CODE_OF_ZERO = 48;

export const ZERO: Decimal = { kind: 'decimal', digits: '0' };

export function placesOf({ digits }: Decimal): number {
  const point = digits.indexOf('.');
  return point < 0 ? 0 : digits.length - point - 1;
}

/** Its digits as a whole number, or NaN when a double cannot hold them. */
export function unitsOf({ digits }: Decimal): number {
  if (digits.length > EXACT_DIGITS) return NaN;
  let units = 0;
  for (let at = 0; at < digits.length; at++) {
    const digit = digits.charCodeAt(at) - CODE_OF_ZERO;
    if (digit >= 0) units = units * 10 + digit;
  }
  return digits[0] === '-' ? 0 - units : units;
}

export function decimalToNumber(value: Decimal): number {
  // Adding zero turns -0 into 0.
  return numberOfDigits(value.digits) + 0;
}

/** Gives NaN beyond the exact range, which makes the caller use BigInt instead. */
export function powerOfTen(power: number): number {
  return POWERS[power] ?? NaN;
}

export function fromUnits(units: number | bigint, places: number): Decimal {
  const sign = units < 0 ? '-' : '';
  const all = String(units < 0 ? -units : units).padStart(places + 1, '0');
  const unsigned = places === 0 ? all : `${all.slice(0, -places)}.${all.slice(-places)}`;
  return { kind: 'decimal', digits: sign + unsigned };
}

/** Reads text that is already known to be a number, perhaps with an exponent. */
export function parseDecimal(text: string): Decimal {
  const [mantissa = '', exponent = '0'] = text.toLowerCase().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  const kept = fraction.slice(0, MAX_DECIMAL_LENGTH);
  const units = BigInt(`${whole.replace(/^[+-]/, '')}${kept}`) * (whole[0] === '-' ? -1n : 1n);
  const places = kept.length - Number(exponent);
  if (Math.abs(places) > 2 * MAX_DECIMAL_LENGTH) return ZERO;
  return places < 0 ? fromUnits(units * ten(-places), 0) : fromUnits(units, places);
}

/** The shortest decimal that reads back as this double. */
export function numberToDecimal(value: number): Decimal {
  const digits = String(value);
  return digits.includes('e') ? parseDecimal(digits) : { kind: 'decimal', digits };
}

export function negateDecimal(value: Decimal): Decimal {
  const { digits } = value;
  if (digits[0] === '-') return { kind: 'decimal', digits: digits.slice(1) };
  return /[1-9]/.test(digits) ? { kind: 'decimal', digits: `-${digits}` } : value;
}

export function addDecimals(a: Decimal, b: Decimal, sign: 1 | -1 = 1): Decimal {
  const placesOfA = placesOf(a);
  const placesOfB = placesOf(b);
  const places = Math.max(placesOfA, placesOfB);
  const left = unitsOf(a) * powerOfTen(places - placesOfA);
  const right = unitsOf(b) * powerOfTen(places - placesOfB);
  if (Number.isSafeInteger(Math.abs(left) + Math.abs(right))) {
    return fromUnits(left + sign * right, places);
  }
  return fromUnits(unitsAt(a, places) + BigInt(sign) * unitsAt(b, places), places);
}

/** Gives undefined when the product overflows. */
export function multiplyDecimals(a: Decimal, b: Decimal): Decimal | undefined {
  const places = placesOf(a) + placesOf(b);
  const small = unitsOf(a) * unitsOf(b);
  if (Number.isSafeInteger(small)) return fromUnits(small, places);
  const product = fromUnits(scaled(a).units * scaled(b).units, places);
  return bounded(places > PRECISION ? roundDecimal(product, PRECISION, 'half-up') : product);
}

/**
 * Gives 28 significant digits without trailing zeros, or undefined for a zero divisor or overflow.
 */
export function divideDecimals(a: Decimal, b: Decimal): Decimal | undefined {
  const common = Math.max(placesOf(a), placesOf(b));
  const dividend = unitsAt(a, common);
  const divisor = unitsAt(b, common);
  if (divisor === 0n) return undefined;
  const whole = absolute(dividend / divisor);
  const places = Math.max(0, PRECISION - (whole === 0n ? 0 : String(whole).length));
  const { digits } = fromUnits(divide(dividend * ten(places), divisor, 'half-up'), places);
  return bounded({ kind: 'decimal', digits: places > 0 ? digits.replace(/\.?0*$/, '') : digits });
}

/** Has the sign of `a`. Undefined for a zero divisor. */
export function remainderOfDecimals(a: Decimal, b: Decimal): Decimal | undefined {
  const places = Math.max(placesOf(a), placesOf(b));
  const divisor = unitsAt(b, places);
  return divisor === 0n ? undefined : fromUnits(unitsAt(a, places) % divisor, places);
}

/** Rounds to exactly `wanted` places. A negative number rounds to tens, hundreds and so on. */
export function roundDecimal(value: Decimal, wanted: number, rounding: Rounding): Decimal {
  const target = Math.max(-MAX_DECIMAL_LENGTH, Math.min(wanted, PRECISION));
  if (placesOf(value) === target) return value;
  const { units, places } = scaled(value);
  if (target > places) return fromUnits(units * ten(target - places), target);
  const rounded = divide(units, ten(places - target), rounding);
  return target < 0 ? fromUnits(rounded * ten(-target), 0) : fromUnits(rounded, target);
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  const difference = decimalToNumber(a) - decimalToNumber(b);
  const bothExact = a.digits.length <= EXACT_DIGITS && b.digits.length <= EXACT_DIGITS;
  if (difference || bothExact) return difference;
  const places = Math.max(placesOf(a), placesOf(b));
  return Math.sign(Number(unitsAt(a, places) - unitsAt(b, places)));
}

function divide(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const quotient = dividend / divisor;
  const rest = dividend % divisor;
  if (rest === 0n || rounding === 'toward-zero') return quotient;
  const away = dividend < 0n === divisor < 0n ? 1n : -1n;
  const goesAway =
    rounding === 'half-up'
      ? absolute(rest) * 2n >= absolute(divisor)
      : (rounding === 'ceiling') === away > 0n;
  return goesAway ? quotient + away : quotient;
}

function bounded(value: Decimal): Decimal | undefined {
  return value.digits.length > MAX_DECIMAL_LENGTH ? undefined : value;
}

function scaled(value: Decimal): Scaled {
  return { units: BigInt(value.digits.replace('.', '')), places: placesOf(value) };
}

function unitsAt(value: Decimal, wanted: number): bigint {
  const { units, places } = scaled(value);
  return wanted === places ? units : units * ten(wanted - places);
}

function ten(power: number): bigint {
  return 10n ** BigInt(power);
}

function absolute(units: bigint): bigint {
  return units < 0n ? -units : units;
}
