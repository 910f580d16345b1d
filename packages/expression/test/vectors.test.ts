import { isDecimal } from '@dw2doc/core';
import { expect, test } from 'vitest';
import { report } from './report.js';
import vectors from './vectors.json';

test.each(vectors)('$id: $expr gives $expect', ({ expr, expect: expected }) => {
  const { compiler, scopeAt } = report();
  const value = compiler.compile(expr).evaluate(scopeAt(0));
  expect(isDecimal(value) ? Number(value.digits) : value).toBe(expected);
});
