import fc from 'fast-check';
import { expect, it } from 'vitest';
import { makeDate, numberOfDigits, partsOf } from '../src/index.js';

it('reads digits as Number does', () => {
  const plain = fc.stringMatching(/^-?\d{1,12}(\.\d{1,8})?$/);
  const other = fc.stringMatching(/^[-+.\de ]{0,6}$/);
  for (const digits of fc.sample(fc.oneof(plain, other), { seed: 1, numRuns: 10_000 })) {
    expect([digits, numberOfDigits(digits)]).toEqual([digits, Number(digits)]);
  }
});

it('counts the days to any date as Date does', () => {
  const days = fc.integer({ min: -719_162, max: 2_932_896 });
  for (const count of fc.sample(days, { seed: 1, numRuns: 10_000 })) {
    const date = new Date(count * 86_400_000);
    const parts = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    expect(makeDate(...parts).days).toBe(count);
  }
});

it('finds the parts of every day in 400 years, before and after 1970, as Date does', () => {
  const wrong = [];
  for (let days = -73_100; days < 73_100; days++) {
    const { year, month, day, weekday } = partsOf({ kind: 'date', days, micros: 0 });
    const date = new Date(days * 86_400_000);
    const isSameMonth = year === date.getUTCFullYear() && month === date.getUTCMonth() + 1;
    if (!isSameMonth || day !== date.getUTCDate() || weekday !== date.getUTCDay()) wrong.push(days);
  }
  expect(wrong).toEqual([]);
});
