import { describe, expect, it } from 'vitest';
import { report } from './report.js';

describe('syntax', () => {
  it.each([
    ['-2^2', 4],
    ['2^-1', 0.5],
    ['2005-01-31 06:08:00', '2005-01-31 06:08:00'],
    ['2005 - 01 - 31', 1973],
    ['1 /* one */ + // two\r\n 2', 3],
    ['/* n * 2 */', null],
    [' ', null],
    ['N + #4', 6],
    ['n-1', 2],
    ['n IS NOT NULL', true],
    ['n NOT > 3', true],
    ["name LIKE'A_a'", true],
    ["Case(n WHEN 1, 2 THEN 'few' WHEN IS > 5 THEN 'many')", null],
    ["'Row ' + GetRow() + ' of ' + RowCount()", 'Row 1 of 5'],
  ])('%j gives %s', (source, expected) => {
    expect(report().value(source)).toBe(expected);
  });

  it('lets NOT take all that follows, and warns unless brackets say so', () => {
    const { value, warnings } = report();
    expect([value('NOT (n = 3 AND n = 4)'), value('(NOT n = 3) AND n = 4')]).toEqual([true, false]);
    expect(warnings).toEqual([]);
    expect(value('NOT n = 3 AND n = 4')).toBe(true);
    expect(warnings).toMatchObject([{ code: 'ambiguous-not' }]);
  });

  it.each(['n <> 1', 'n NOT IN (1)', 'n NOT BETWEEN 1 AND 2', "name NOT LIKE 'x'", 'n = n'])(
    '%s is false for null',
    (source) => {
      expect(report().value(source, 4)).toBe(false);
    },
  );
});

describe('names', () => {
  it("are columns, columns' controls, computed fields and arguments", () => {
    const { value } = report({
      aliases: new Map([['n_1', 3]]),
      computes: { twice: 'n_1 * 2', 'n-less': 'twice - Rate' },
      arguments: [{ name: 'Rate', type: 'number', list: false }],
      args: { rate: 0.5 },
    });
    expect(value('n-less-:rate')).toBe(5);
  });

  it('may be arrays', () => {
    const { values, value } = report({
      arguments: [{ name: 'ids', type: 'number', list: true }],
      args: { ids: [1, 8] },
    });
    expect(values('n IN (ids)')).toEqual([false, true, false, true, false]);
    expect(values('n NOT IN (ids)')).toEqual([true, false, true, false, false]);
    expect([value('ids[2]'), value('ids')]).toEqual([8, '1, 8']);
  });

  it.each([
    ['n[-1]', [null, 3, 1, 3, 8]],
    ['n[1]', [1, 3, 8, null, null]],
    ['n[0]', [3, 1, 3, 8, null]],
    ['n[1 - GetRow()]', [3, 3, 3, 3, 3]],
    ['before[-1]', [null, null, 3, 1, 3]],
    ['running[-1]', [null, 3, 4, 7, 15]],
  ])('take a row offset: %s', (source, expected) => {
    const computes = { before: 'n[-1]', running: 'CumulativeSum(n)' };
    expect(report({ computes }).values(source)).toEqual(expected);
  });
});

it.each([
  ['1 + 2', { row: false, page: false, allRows: false }],
  ['before[-2]', { row: true, lookBack: 3, allRows: false, columns: new Set([3]) }],
  ['n[1]', { allRows: true }],
  ['Sum(n for group 1)', { allRows: true, totals: [] }],
  ['Sum(n for page)', { page: true, pageNumbers: false }],
  ['Page() + RowCount()', { page: true, pageNumbers: true, rowCount: true }],
])('%s tells what it uses', (source, uses) => {
  const { compiler } = report({ computes: { before: 'n[-1]' } });
  expect(compiler.compile(source).uses).toMatchObject(uses);
});

describe('a filter', () => {
  function passing(source) {
    const { compiler, scopeAt } = report();
    const { evaluate } = compiler.compileFilter(source);
    return [0, 1, 2, 3, 4].filter((index) => evaluate(scopeAt(index)));
  }

  it.each([
    ['', [0, 1, 2, 3, 4]],
    ['/* n = 1 */', [0, 1, 2, 3, 4]],
    ['n <> 3', [1, 3]],
    ['NOT n = 3', [1, 3, 4]],
    ["name >= 'a' and name < 'c'", [0, 1]],
    ["name >= 'a' and name < 'c' \\s", [1]],
  ])('%j passes %j', (source, expected) => {
    expect(passing(source)).toEqual(expected);
  });

  it('may have thousands of alternatives', () => {
    const tests = Array.from({ length: 5000 }, (_, at) => `(n = ${at + 2})`);
    expect(passing(tests.join(' or '))).toEqual([0, 2, 3]);
  });

  it('may have no aggregate', () => {
    expect(() => passing('n > Avg(n)')).toThrow('A filter cannot use an aggregate');
  });
});

describe('a faulty expression', () => {
  const place = { file: 'd_test.srd', control: 'total' };
  const compile = (source, computes?) => report({ computes }).compiler.compile(source, place);

  it('is shown with its place, a pointer and a remedy', () => {
    expect(() => compile('n + paay')).toThrow(
      [
        'd_test.srd (total): No column, computed field or retrieval argument is called "paay". [unknown-name]',
        '  n + paay',
        '      ^',
        '  Did you mean "pay"?',
      ].join('\n'),
    );
  });

  it.each([
    ['1 +', 'Expected a value, but the expression ends.'],
    ['(1 2', 'Expected ")", but found 2.'],
    ["'open", 'This string is never closed.'],
    ['1 ? 2', '"?" has no meaning here.'],
    ['1e999', 'The number is too large.'],
    ['Mid(name)', 'Mid() takes 2 to 3 arguments, not 1.'],
    ['Abs(n for all)', 'Abs() is not an aggregate'],
    ['Sum(n for each)', 'Expected ALL, GROUP, PAGE'],
    ['Case(n ELSE 1)', 'Expected "WHEN"'],
    ['#5', 'is called "#5"'],
  ])('%s says: %s', (source, message) => {
    expect(() => compile(source)).toThrow(message);
  });

  it('names the fields of a cycle, or the field that is at fault', () => {
    expect(() => compile('a', { a: 'b + 1', b: 'a[-1]' })).toThrow('itself: a → b → a.');
    expect(() => compile('a', { a: '1 +' })).toThrow('d_test.srd (a.expression)');
  });

  it.each(['n / 0', 'pay / 0d', 'Mod(n, 0)', 'Sqrt(-n)', 'Log(0)', '10 ^ 400', "Abs('x')"])(
    '%s gives null, with one warning',
    (source) => {
      const { values, warnings } = report();
      expect(new Set(values(source))).toEqual(new Set([null]));
      expect(warnings).toMatchObject([{ code: 'expression-fault' }]);
    },
  );

  it('gives no warning from a branch that is not taken', () => {
    const { value, warnings } = report();
    expect([value('If(n > 0, 1, 1 / 0)'), warnings]).toEqual([1, []]);
  });
});
