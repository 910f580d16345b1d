import { formatValue, fromIsoText, isFailure, LIMITS, typeOf } from '@dw2doc/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseEditMask, parseFormat } from '../src/index.js';
import { dec, locale, report } from './report.js';
import vectors from './vectors.json';

/** Computed fields c0 to c`count`, each made from the one before, which is written `_`. */
function chain(count, first, next) {
  const rest = Array.from({ length: count }, (_, at) => [
    `c${at + 1}`,
    next.replaceAll('_', `c${at}`),
  ]);
  return report({ computes: Object.fromEntries([['c0', first], ...rest]) });
}

describe('depth', () => {
  const nested = (depth, open, close) => `${open.repeat(depth)}n${close.repeat(depth)}`;

  it.each([
    ['(', ')'],
    ['- ', ''],
    ['', ' + 0'],
    ['Abs(', ')'],
    ['If(n = 0, 0, ', ')'],
  ])('of %sn%s is allowed up to the limit, and refused past it', (open, close) => {
    const { value } = report();
    expect(value(nested(LIMITS.expressionDepth - 10, open, close))).toBe(3);
    expect(() => value(nested(20_000, open, close))).toThrow('too deep or too large');
  });

  it('counts the computed fields that are used', () => {
    expect(() => chain(5000, 'n', '_ + 1').value('c5000')).toThrow('too deep or too large');
  });

  it('does not make fields that each use the last twice take exponential time', () => {
    expect(chain(100, 'n', '_ + _').value('c100')).toBe(3 * 2 ** 100);
    expect(chain(100, 'CumulativeSum(n)', '_ + _').value('c100')).toBe(3 * 2 ** 100);
    expect(() => chain(100, 'n', '_[1] + _[-1]').value('c100')).toThrow('too large');
    expect(() => chain(100, 'Page()', '_ + _').value('c100')).toThrow('too large');
  });
});

describe('made text', () => {
  const most = LIMITS.madeTextLength;

  it.each([
    'Space(2000000000)',
    `Fill('ab', ${most + 1})`,
    `Space(${most}) + name`,
    `Replace(Space(${most}), 1, 0, name)`,
  ])('of %s is refused with a warning', (source) => {
    const { value, warnings } = report();
    expect(value(source)).toBeNull();
    expect(warnings[0].message).toContain(`more than ${most} characters`);
  });

  it('may reach the limit, and no format multiplies it', () => {
    const { value } = chain(3, `Space(${most})`, "String(_, Fill('[general]', 1800))");
    expect(value('Len(c3)')).toBe(most);
  });
});

describe('patterns', () => {
  const test = (source, text, pattern) => report({ data: [[text, pattern]] }).value(source);

  it('that would make a backtracking matcher hang are answered', () => {
    const text = 'a'.repeat(2000);
    expect(test('Match(#1, #2)', text, `${'a*'.repeat(100)}b`)).toBe(false);
    expect(test('#1 LIKE #2', text, `${'%a'.repeat(100)}%b`)).toBe(false);
  });

  it('that are too much work even so give null', () => {
    expect(test('#1 LIKE #2', 'a'.repeat(100_000), '%a'.repeat(1000))).toBeNull();
  });

  const join = (parts) =>
    fc.array(parts, { minLength: 1, maxLength: 6 }).map((list) => list.join(''));
  const text = fc.string({ unit: fc.constantFrom(...'ab.'), maxLength: 6 });

  it('of Match agree with regular expressions', () => {
    const atom = fc.constantFrom('a', 'b', '.', '\\.', '[a-b]', '[^a]');
    const body = join(
      fc.tuple(atom, fc.constantFrom('', '*', '+', '?')).map((pair) => pair.join('')),
    );
    const parts = fc.tuple(fc.constantFrom('', '^'), body, fc.constantFrom('', '$'));
    const property = fc.property(text, parts, (value, list) => {
      const pattern = list.join('');
      expect(test('Match(#1, #2)', value, pattern)).toBe(new RegExp(pattern).test(value));
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });

  it('of LIKE agree with regular expressions', () => {
    const property = fc.property(text, join(fc.constantFrom(...'ab%_')), (value, pattern) => {
      const peer = new RegExp(`^${pattern.replaceAll('_', '.').replaceAll('%', '.*')}$`);
      expect(test('#1 LIKE #2', value, pattern)).toBe(peer.test(value));
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });
});

describe('mutation', () => {
  function mutated(originals, junk) {
    const edit = fc.tuple(fc.nat(200), fc.nat(8), fc.constantFrom('', ...junk));
    const apply = (text, [place, length, insert]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + insert + text.slice(at + length);
    };
    const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
    return fc
      .tuple(fc.constantFrom(...originals), edits)
      .map(([text, list]) => list.reduce(apply, text));
  }

  const NOT_A_VALUE = /NaN|Infinity|undefined|\[object/;

  it('of an expression, filter or sort gives a value or a failure', () => {
    const withRows = [
      'Large(name, pay, 2 for group 1 distinct n, dept) + n[-1]',
      'CumulativePercent(pay for page) * Page()',
      "Case(n WHEN 1 TO 3, IS > 7 THEN 'a' ELSE LookUpDisplay(name))",
      'dept A, Round(pay / 3d, n) DS',
    ];
    const junk = [...'()[],\'"~-^#.d', ' for ', ' not ', '1e308', '9'.repeat(30), 'pay', 'name'];
    const sources = fc.oneof(
      mutated(
        vectors.map(({ expr }) => expr),
        junk,
      ),
      mutated(withRows, junk),
    );
    const method = fc.constantFrom('compile', 'compileFilter', 'compileSort');
    const property = fc.property(sources, method, (source, name) => {
      const { compiler, scopeAt } = report();
      try {
        for (const compiled of [compiler[name](source)].flat()) {
          const value = (compiled.expression ?? compiled).evaluate(scopeAt(1));
          expect(formatValue(value, undefined, locale)).not.toMatch(NOT_A_VALUE);
        }
      } catch (error) {
        if (!isFailure(error)) throw error;
      }
    });
    fc.assert(property, { seed: 2, numRuns: 3000 });
  });

  it('of the arguments of any function gives a value or null', () => {
    const names = new Set(vectors.flatMap(({ expr }) => expr.match(/\w+(?=\()/g) ?? []));
    const odd = [
      '0',
      '-1',
      '1e308',
      '-1e-320',
      '1e308d',
      '0.5d',
      "''",
      "'x'",
      'true',
      'n[9]',
      'Today()',
      'Now()',
    ];
    const args = fc.array(fc.constantFrom(...odd), { minLength: 1, maxLength: 3 });
    const property = fc.property(fc.constantFrom(...names), args, (name, list) => {
      try {
        expect(String(report().value(`${name}(${list})`))).not.toMatch(NOT_A_VALUE);
      } catch (error) {
        if (!isFailure(error)) throw error;
      }
    });
    fc.assert(property, { seed: 2, numRuns: 3000 });
  });

  it('of a format or mask gives text for any value', () => {
    const originals = [
      '$#,##0.00;[RED]($#,##0.00);"nil";none',
      '0.00E+00%',
      '[Currency(7)]',
      '[shortdate] h:mm:ss.fff AM/PM',
      'dddd, mmmm d, yyyy;never',
      '(@@@) \\@ !^a#X',
      '[General]',
    ];
    const masks = mutated(originals, [...';[]"\'\\#0.,%@', 'E-0', '[255]', '[general]']);
    const moments = ['0001-01-01', '23:59:59.999999', '9999-12-31 12:00:00'].map(fromIsoText);
    const values = fc.constantFrom(
      0,
      -0.5,
      1e308,
      5e-324,
      dec('-0.00'),
      dec('99.995'),
      '',
      'a😀1',
      null,
      ...moments,
    );
    const parsers = fc.constantFrom(parseFormat, parseEditMask);
    const property = fc.property(masks, values, parsers, (mask, value, parse) => {
      const format = parse(mask, typeOf(value) ?? 'number', locale);
      expect(formatValue(value, format, locale)).not.toMatch(NOT_A_VALUE);
    });
    fc.assert(property, { seed: 2, numRuns: 3000 });
  });
});
