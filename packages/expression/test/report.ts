import { fromIsoText, isDecimal, isMoment, resolveLocale, toIsoText } from '@dw2doc/core';
import { createCompiler, evaluateOnPage } from '../src/index.js';

export const locale = resolveLocale();
export const dec = (digits) => ({ kind: 'decimal', digits });

/** Decimals and moments as text, so that a test can state them briefly. */
export function plain(value) {
  if (isDecimal(value)) return `${value.digits}d`;
  return isMoment(value) ? toIsoText(value) : value;
}

export const STAFF = [
  ['north', 'Ada', dec('10.10'), 3],
  ['north', 'bob', dec('20.20'), 1],
  ['north', 'Cy', null, 3],
  ['south', 'Dee', dec('0.05'), 8],
  ['south', null, dec('9.65'), null],
];

/** A compiler over four columns, and rows that are grouped by the first. */
export function report({ data = STAFF, args = {}, computes = {}, ...environment } = {}) {
  const warnings = [];
  const types = { dept: 'string', name: 'string', pay: 'decimal', n: 'number' };
  const compiler = createCompiler({
    columns: Object.entries(types).map(([name, type]) => ({ name, type })),
    computes: new Map(Object.entries(computes)),
    locale,
    now: fromIsoText('2024-03-01 09:30:00'),
    warn: (problem) => warnings.push(problem),
    ...environment,
  });
  const rows = {
    count: data.length,
    arguments: new Map(Object.entries(args)),
    reads: 0,
    at(index) {
      rows.reads++;
      return data[index];
    },
    range(level, index) {
      if (level === 0 || !data[index]) return { start: 0, end: data.length };
      const inGroup = (row) => row[0] === data[index][0];
      return { start: data.findIndex(inGroup), end: data.findLastIndex(inGroup) + 1 };
    },
  };
  const scopeAt = (index) => ({ rows, index: data[index] ? index : -1, row: data[index] });
  const value = (source, index = 0) => plain(compiler.compile(source).evaluate(scopeAt(index)));
  const values = (source) => data.map((_, index) => value(source, index));
  /** The value in one row, when the rows from `start` up to `end` are page 2 of 7. */
  function onPage(source, index, start, end) {
    const formula = compiler.compile(source).bindPage(scopeAt(index));
    const scopes = data.map((_, at) => scopeAt(at)).slice(start, end);
    const termValues = (term) => scopes.map(compiler.pageTerms[term].evaluate);
    const page = { number: 2, count: 7, absoluteNumber: 9, across: 3, countAcross: 4 };
    return plain(evaluateOnPage(formula, page, termValues, locale));
  }
  return { onPage, compiler, rows, warnings, scopeAt, value, values };
}
