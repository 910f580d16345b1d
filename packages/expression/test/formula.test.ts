import { describe, expect, it } from 'vitest';
import { report } from './report.js';

function written(node) {
  if (node === undefined) return undefined;
  if (node.op === 'constant') return JSON.stringify(node.value);
  if (node.op === 'field')
    return node.formula ? `${node.name}{${written(node.formula)}}` : node.name;
  if (node.op === 'total') return `${node.name}${node.level}(${written(node.of)})`;
  if (node.op === 'call') return `${node.name}(${node.args.map(written).join(' ')})`;
  return `${node.op}.${node.fact ?? node.name}`;
}

describe('the formula', () => {
  it.each([
    ['pay * (1 + 1)', '*(pay 2)'],
    ["name + '!'", 'concat(name "!")'],
    ['-#4', 'negate(n)'],
    ['Round(twice, 2)', 'round(twice{*(n 2)} 2)'],
    ['n BETWEEN 1 AND 2', 'and(>=(n 1) <=(n 2))'],
    ['n NOT IN (1, 2)', 'and(<>(n 1) <>(n 2))'],
    ["Case(n WHEN 1 THEN 'a' ELSE name)", 'if(=(n 1) "a" name)'],
    ['Sum(n * pay for group 1)', 'sum1(*(n pay))'],
    ['Percent(pay)', '/(pay sum0(pay))'],
    ['Page()', 'page.number'],
    ['n[-1] + 1', undefined],
    ['Count(n for all distinct)', undefined],
    ['f_own(n)', undefined],
  ])('of %s is %s', (source, expected) => {
    const { compiler } = report({ computes: { twice: 'n * 2' } });
    expect(written(compiler.compile(source).formula)).toBe(expected);
  });

  it.each([
    ['pay + pay', 'decimal'],
    ['pay + n', 'number'],
    ['If(n > 1, pay, 0)', 'decimal'],
    ['Max(name)', 'string'],
    ['RelativeDate(Today(), n)', 'date'],
    ['n > 1', 'boolean'],
  ])('of %s has the type %s, as the expression has', (source, type) => {
    expect(report().compiler.compile(source)).toMatchObject({ type, formula: { type } });
  });
});

describe('on a page', () => {
  it('only what depends on the page is left to work out', () => {
    const { compiler, scopeAt } = report();
    const { bindPage } = compiler.compile("If(n = 3, Upper(name) + Page(), 'none')");
    expect(written(bindPage(scopeAt(0)))).toBe('concat("ADA" page.number)');
    expect(written(bindPage(scopeAt(1)))).toBe('"none"');
  });

  it.each([
    ["'Page ' + Page() + ' of ' + PageCount()", 'Page 2 of 7', 'Page 1 of 1'],
    ['PageAbs() * 100 + PageAcross() * 10 + PageCountAcross()', 934, 111],
    ["If(Page() = PageCount(), 'end', 'more')", 'more', 'end'],
    ["String(Sum(pay for page), '0.0') + ' / ' + Sum(pay)", '20.3 / 40.00', '40.0 / 40.00'],
    ['GetRow() - First(GetRow() for page) + 1', 2, 3],
    ['Large(name, n, 2 for page)', 'Cy', 'Ada'],
    ['folio + 1', 21, 11],
    ['1 / (Page() - 2)', null, -1],
  ])('%s gives %s, and %s when all is one page', (source, paged, unpaged) => {
    const { onPage, value } = report({ computes: { folio: 'Page() * 10' } });
    expect([onPage(source, 2, 1, 4), value(source, 2)]).toEqual([paged, unpaged]);
  });
});
