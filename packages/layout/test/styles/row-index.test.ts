import { resolveLocale } from '@dw2doc/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indexRows } from '../../src/controls/report/row-index.js';

const COLUMNS = ['a', 'b', 'name'];
const HOLDS = {
  '=': (value, operand) => value === operand,
  '<': (value, operand) => value < operand,
  '<=': (value, operand) => value <= operand,
  '>': (value, operand) => value > operand,
  '>=': (value, operand) => value >= operand,
};

const numbers = fc.option(fc.integer({ min: 0, max: 30 }), { freq: 15 });
const names = fc.option(fc.stringMatching(/^[a-d]{1,2}$/), { freq: 15 });
const testOn = (column, values) =>
  fc.record({
    column: fc.constant(column),
    operator: fc.constantFrom(...Object.keys(HOLDS)),
    negated: fc.constantFrom(false, false, false, true),
    operands: fc.array(values, { minLength: 1, maxLength: 2 }),
  });
const tests = fc.oneof(testOn('a', numbers), testOn('b', numbers), testOn('name', names));

function passes(row, { column, operator, negated, operands }) {
  const value = row[COLUMNS.indexOf(column)];
  const present = operands.filter((operand) => operand !== null);
  if (value === null || present.length === 0) return false;
  return present.some((operand) => HOLDS[operator](value, operand)) !== negated;
}

it('finds the rows that testing each one finds, in their order', () => {
  const rowLists = fc.array(fc.tuple(numbers, numbers, names), { maxLength: 200, size: 'max' });
  const alternatives = fc.array(fc.array(tests, { maxLength: 3 }), { minLength: 1, maxLength: 2 });
  const property = fc.property(rowLists, fc.array(alternatives), (rows, requests) => {
    const find = indexRows(rows, COLUMNS, resolveLocale());
    for (const request of requests) {
      const isWanted = (row) => request.some((line) => line.every((test) => passes(row, test)));
      expect(find(request)).toEqual(rows.filter(isWanted));
    }
  });
  fc.assert(property, { seed: 19, numRuns: 60 });
});

it.each([
  ['a range of one column', 'a', 'a'],
  ['a range that the rows hold', 'b', 'a'],
])('reads few rows to match %s', (_, above, below) => {
  let reads = 0;
  const counting = { get: (row, key) => (reads++, row[key]) };
  const rows = Array.from({ length: 2000 }, (_, at) => new Proxy([at, at + 0.5, 'x'], counting));
  const find = indexRows(rows, COLUMNS, resolveLocale());
  const around = (operand) => [
    { column: above, operator: '>=', negated: false, operands: [operand] },
    { column: below, operator: '<=', negated: false, operands: [operand] },
  ];
  find([around(0)]);
  reads = 0;
  expect(find([around(1234)]).map(([a]) => a)).toEqual([1234]);
  expect(reads).toBeLessThan(50);
});
