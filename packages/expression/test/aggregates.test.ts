import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dec, plain, report, STAFF } from './report.js';

const present = (values) => values.filter((value) => value !== null);
const ascending = (values) => present(values).sort((a, b) => a - b);
const sum = (values) => present(values).reduce((a, b) => a + b, 0);
const ratio = (a, b) => (a === null || b <= 0 ? null : a / b);
const mean = (values) => ratio(sum(values), present(values).length);
const root = (value) => value && Math.sqrt(value);

function variance(values, lost) {
  const squares = present(values).map((value) => (value - mean(values)) ** 2);
  return ratio(sum(squares), squares.length - lost);
}

function median(values) {
  const sorted = ascending(values);
  const middle = (sorted.length - 1) / 2;
  return middle < 0 ? null : (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

function mode(values) {
  const times = (value) => values.filter((other) => other === value).length;
  return present(values).sort((a, b) => times(b) - times(a))[0] ?? null;
}

/** By the textbook, from a range's values and the current row's place among them. */
const EXPECTED = {
  'Sum(n FOR _)': sum,
  'Sum(n FOR _ DISTINCT)': (values) => sum([...new Set(values)]),
  'Count(n FOR _)': (values) => present(values).length,
  'Count(n FOR _ DISTINCT)': (values) => new Set(present(values)).size,
  'Avg(n FOR _)': mean,
  'Min(n FOR _)': (values) => ascending(values).at(0) ?? null,
  'Max(n FOR _)': (values) => ascending(values).at(-1) ?? null,
  'First(n FOR _)': (values) => values.at(0),
  'Last(n FOR _)': (values) => values.at(-1),
  'Median(n FOR _)': median,
  'Mode(n FOR _)': mode,
  'Var(n FOR _)': (values) => variance(values, 1),
  'VarP(n FOR _)': (values) => variance(values, 0),
  'StDev(n FOR _)': (values) => root(variance(values, 1)),
  'StDevP(n FOR _)': (values) => root(variance(values, 0)),
  'Large(n, n, 2 FOR _)': (values) => ascending(values).at(-2) ?? null,
  'Small(n, n, 2 FOR _ DISTINCT)': (values) => ascending([...new Set(values)]).at(1) ?? null,
  'Percent(n FOR _)': (values, at) => ratio(values[at], sum(values)),
  'CumulativeSum(n FOR _)': (values, at) => sum(values.slice(0, at + 1)),
  'CumulativePercent(n FOR _)': (values, at) => ratio(sum(values.slice(0, at + 1)), sum(values)),
};

const groupsOfNumbers = fc.array(fc.array(fc.option(fc.nat(9)), { minLength: 1, maxLength: 6 }), {
  minLength: 1,
  maxLength: 4,
});

const near = (expected) => (expected === null ? null : expect.closeTo(expected, 9));

it.each(Object.entries(EXPECTED))('%s is right for all, a group and a page', (form, expected) => {
  const property = fc.property(groupsOfNumbers, (groups) => {
    const data = groups.flatMap((group, key) => group.map((n) => [`g${key}`, '', null, n]));
    const { value, onPage } = report({ data });
    let start = 0;
    for (const group of groups) {
      // Backwards, since no answer may depend on the order of asking.
      for (let at = group.length - 1; at >= 0; at--) {
        const index = start + at;
        const inGroup = near(expected(group, at));
        expect(value(form.replace('_', 'ALL'), index)).toEqual(
          near(expected(groups.flat(), index)),
        );
        expect(value(form.replace('_', 'GROUP 1'), index)).toEqual(inGroup);
        expect(onPage(form.replace('_', 'PAGE'), index, start, start + group.length)).toEqual(
          inGroup,
        );
      }
      start += group.length;
    }
  });
  fc.assert(property, { seed: 2, numRuns: 20 });
});

describe('following the rows', () => {
  it.each(Object.keys(EXPECTED))('changes no result of %s, whichever rows are skipped', (form) => {
    const choices = fc.infiniteStream(fc.nat(5));
    const property = fc.property(groupsOfNumbers, choices, (groups, choice) => {
      const data = groups.flatMap((group, key) => group.map((n) => [`g${key}`, '', null, n]));
      const [followed, unfollowed] = [report({ data }), report({ data })];
      const sources = ['ALL', 'GROUP 1'].map((range) => form.replace('_', range));
      sources.forEach((source) => followed.compiler.compile(source));
      data.forEach((_, index) => {
        if (choice.next().value > 0) followed.compiler.follow(followed.scopeAt(index));
        const asked = index - (choice.next().value % 2);
        for (const source of choice.next().value < 2 || index === data.length - 1 ? sources : []) {
          expect(followed.value(source, asked)).toEqual(unfollowed.value(source, asked));
        }
      });
    });
    fc.assert(property, { seed: 3, numRuns: 30 });
  });

  it('spares a total after its rows from reading them again', () => {
    const { compiler, rows, scopeAt, value } = report();
    ['Sum(pay for group 1)', 'Sum(pay)'].forEach((source) => compiler.compile(source));
    STAFF.slice(0, 4).forEach((_, index) => compiler.follow(scopeAt(index)));
    expect(value('Sum(pay for group 1)', 2)).toBe('30.30d');
    compiler.follow(scopeAt(4));
    expect([value('Sum(pay)', 4), rows.reads]).toEqual(['40.00d', 0]);
  });
});

describe('an aggregate', () => {
  it.each([
    ['Sum(pay)', '40.00d'],
    ['Avg(pay)', '10d'],
    ['Median(pay)', '9.875d'],
    ['Percent(pay)', 0.2525],
    ['Sum(If(IsNull(pay), 0, pay) for group 1)', '30.30d'],
    ['Max(name)', 'Dee'],
    ['Count(#2 for all)', 4],
    ['Sum(n for all distinct dept)', 11],
    ['Count(dept for all distinct dept, n)', 4],
    ['Large(name, n, 3)', 'Cy'],
    ['Small(name, pay, 9)', null],
  ])('%s gives %s', (source, expected) => {
    expect(report().value(source)).toBe(expected);
  });

  it('is zero or null without rows', () => {
    const { value } = report({ data: [] });
    const sources = ['Sum(n)', 'Count(n for group 1)', 'CumulativeSum(n)', 'Avg(n)', 'Max(n)'];
    expect(sources.map((source) => value(source))).toEqual([0, 0, 0, null, null]);
  });

  it('may cover a computed field that holds another', () => {
    const { value } = report({ computes: { subtotal: 'Sum(n for group 1)' } });
    expect(value('Sum(subtotal for all distinct dept)')).toBe(15);
  });

  it('adds decimals of any length exactly', () => {
    const cents = fc.array(fc.bigInt(-(10n ** 24n), 10n ** 24n), { minLength: 1 });
    const written = (n) =>
      `${n < 0n ? '-' : ''}${String(n < 0n ? -n : n)
        .padStart(3, '0')
        .replace(/..$/, '.$&')}`;
    const property = fc.property(cents, fc.nat(24), (large, cut) => {
      const all = large.map((n) => n / 10n ** BigInt(cut));
      const { value } = report({ data: all.map((n) => ['', '', dec(written(n)), 0]) });
      expect(value('Sum(pay)')).toBe(`${written(all.reduce((a, b) => a + b))}d`);
    });
    fc.assert(property, { seed: 2 });
  });

  it('does not let the rounding of doubles pile up', () => {
    expect(report({ data: Array(1000).fill(['', '', null, 0.1]) }).value('Sum(n)')).toBe(100);
  });

  it('reads each row once, however many rows ask for it', () => {
    const data = Array.from({ length: 500 }, (_, at) => [`g${at >> 7}`, '', null, at]);
    const { values, rows } = report({ data });
    values('Sum(n) + Median(n for group 1) + CumulativeSum(n for group 1)');
    expect(rows.reads).toBe(3 * data.length);
  });

  it('for all can be fed as rows stream past, and then reads none', () => {
    const { compiler, scopeAt, rows } = report();
    const { uses, evaluate } = compiler.compile('CumulativeSum(pay) / Sum(pay)');
    const scopes = STAFF.map((_, index) => scopeAt(index));
    for (const scope of scopes) uses.totals.forEach((total) => total.add(scope));
    const shares = scopes.map((scope) => {
      uses.runningTotals.forEach((total) => total.add(scope));
      return plain(evaluate(scope));
    });
    expect(shares).toEqual(['0.2525d', '0.7575d', '0.7575d', '0.75875d', '1d']);
    expect([uses.allRows, rows.reads]).toEqual([false, 0]);
  });

  it('across a crosstab row covers the cells that the crosstab names', () => {
    const crosstabCells = (_, column, group) => (column === 2 && group === '@year' ? [3] : [2, 3]);
    const { value } = report({ crosstabCells });
    expect(value('CrosstabSum(1)')).toBe(13.1);
    expect(value('CrosstabMaxDec(1)')).toBe('10.10d');
    expect(value('CrosstabCount(1)', 2)).toBe(1);
    expect(value('CrosstabAvg(1, 2, "@year")')).toBe(3);
  });
});

it('takes a bare number after FOR as a group', () => {
  expect(report().values('count(dept for 1)')).toEqual([3, 3, 3, 2, 2]);
});
