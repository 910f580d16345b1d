/** Up to this many digits, a whole number and each power of ten are exact as doubles. */
const EXACT_DIGITS = 15;
const ZERO = 0x30;
const POINT = 0x2e;
const MINUS = 0x2d;

/** Gives what `Number` would for plain notation such as `-12.50`, several times as fast. @internal */
export function numberOfDigits(digits: string): number {
  const isNegative = digits.charCodeAt(0) === MINUS;
  const first = isNegative ? 1 : 0;
  if (digits.length > EXACT_DIGITS || digits.length === first) return Number(digits);
  let units = 0;
  /** This is 0 before the point. */
  let divisor = 0;
  for (let at = first; at < digits.length; at++) {
    const code = digits.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      units = units * 10 + (code - ZERO);
      divisor *= 10;
    } else if (code === POINT && divisor === 0 && at > first) divisor = 1;
    else return Number(digits);
  }
  const size = divisor > 1 ? units / divisor : units;
  return isNegative ? -size : size;
}
