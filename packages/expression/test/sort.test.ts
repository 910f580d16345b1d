import { fromIsoText, resolveLocale } from '@dw2doc/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sortOrder } from '../src/index.js';
import { dec, report, STAFF } from './report.js';

function order(sort, data = STAFF, locale = resolveLocale()) {
  const { compiler, scopeAt } = report({ data, locale, computes: { less: '-n' } });
  return Array.from(sortOrder(data.length, compiler.compileSort(sort), scopeAt));
}

const orderOf = (values, sort, locale?) =>
  order(
    sort,
    values.map((value) => [value]),
    locale,
  );

it.each([
  ['', [0, 1, 2, 3, 4]],
  ['name', [4, 0, 1, 2, 3]],
  ['name D', [4, 3, 2, 1, 0]],
  ['name as', [4, 0, 2, 3, 1]],
  ['name DS', [4, 1, 3, 2, 0]],
  ['name upward', [4, 0, 1, 2, 3]],
  ['dept D pay A ', [3, 4, 2, 0, 1]],
  ['dept desc, #3 ascending', [3, 4, 2, 0, 1]],
  ['1D,3A', [3, 4, 2, 0, 1]],
  ['less A Len(name) A', [4, 3, 2, 0, 1]],
  ['Sum(n for group 1) D', [3, 4, 0, 1, 2]],
])('%j orders the rows as %j', (sort, expected) => {
  expect(order(sort)).toEqual(expected);
});

it("orders text by the locale's alphabet", () => {
  expect(orderOf(['z', 'ä', 'b'], '#1 A', resolveLocale('de-DE'))).toEqual([1, 2, 0]);
  expect(orderOf(['z', 'ä', 'b'], '#1 A', resolveLocale('sv-SE'))).toEqual([2, 0, 1]);
});

it('tells apart values that are one double', () => {
  expect(orderOf([dec('9007199254740993'), dec('9007199254740992')], '#1 A')).toEqual([1, 0]);
  const stamps = ['2999-01-01 00:00:00.000002', '2999-01-01 00:00:00.000001', '1900-01-01'];
  expect(orderOf(stamps.map(fromIsoText), '#1 A')).toEqual([2, 1, 0]);
});

it('agrees with a stable sort by Intl.Collator, with nulls first', () => {
  const { compare } = new Intl.Collator('en', { sensitivity: 'accent' });
  const text = fc.oneof(
    fc.string(),
    fc.constantFrom('a', 'A', 'a ', 'é', 'same prefix 1', 'same prefix 2'),
  );
  const rows = fc.array(fc.tuple(fc.option(text), fc.option(fc.integer({ min: -2, max: 2 }))));
  const nullsFirst = (a, b, rest) =>
    a === null || b === null ? (b === null) - (a === null) : rest(a, b);
  const property = fc.property(rows, (data) => {
    const expected = [...data.keys()].sort(
      (x, y) =>
        nullsFirst(data[x][0], data[y][0], (a, b) => compare(a.trimEnd(), b.trimEnd())) ||
        nullsFirst(data[x][1], data[y][1], (a, b) => b - a),
    );
    expect(order('#1 A #2 D', data)).toEqual(expected);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});
