import { compute, statement } from '@dw2doc/tooling/srd';
import { find, findAll } from '@dw2doc/tooling/workbook';
import { describe, expect, it } from 'vitest';
import { at, COMPOSITE, COMPOSITE_OPTIONS, list, open, sales, SALES_ROWS } from './reports.js';

const COLUMNS = { a: 'number', b: 'number', s: 'char(20)', d: 'date' };
const ROW = [7, 2, 'Ann', '2024-03-01'];

async function computed(expression, row = ROW, options = {}) {
  const { cell } = await open(list(COLUMNS, { computes: [expression] }), {
    data: [row],
    ...options,
  });
  return [cell('E2').formula, cell('E2').value];
}

describe('computed fields', () => {
  it.each([
    ['a * (b + 1)', 'IF(COUNT(A2,B2)=2,A2*(B2+1),"")', 21],
    ['a - (b - 1)', 'IF(COUNT(A2,B2)=2,A2-(B2-1),"")', 6],
    ['a / b', 'IF(COUNT(A2,B2)=2,IFERROR(A2/B2,""),"")', 3.5],
    ['round(a / 3, 1)', 'IF(ISNUMBER(A2),ROUND(A2/3,1),"")', 2.3],
    ['if(isnull(a), 0, a)', 'IF(NOT(ISNUMBER(A2)),0,A2)', 7],
    ["if(s = 'Ann', 1, 2)", 'IF(EXACT(C2,"Ann"),1,2)', 1],
    ["case(b when 2 then 'two')", 'IF(AND(ISNUMBER(B2),B2=2),"two","")', 'two'],
    ["upper(s) + ' & co'", 'UPPER(C2)&" & co"', 'ANN & co'],
    ['daysafter(2024-01-01, d)', 'IF(ISNUMBER(D2),INT(D2)-INT(DATE(2024,1,1)),"")', 60],
  ])('%s becomes %s', async (expression, formula, value) => {
    expect(await computed(expression)).toEqual([formula, value]);
  });

  it('gives empty text for null, and for a division by zero', async () => {
    expect((await computed('a + b', [null, 2]))[1]).toBe('');
    expect((await computed('a / b', [1, 0]))[1]).toBe('');
    expect(await computed("s + '!'", [1, 1, null])).toEqual(['IF(C2<>"",C2&"!","")', '']);
  });

  it.each([
    ['a function with no twin', 'wordcap(s)', ROW, 'Ann'],
    ['the order of text', "if(s < 'b', 1, 2)", ROW, 1],
    ['trailing blanks', "if(s = 'Ann', 1, 2)", [1, 1, 'Ann '], 1],
    ['inner blanks', 'trim(s)', [1, 1, 'a  b'], 'a  b'],
    ['a date that is stored as text', 'year(d)', [1, 1, '', '1850-01-01'], 1850],
  ])('writes the value where Excel would differ over %s', async (_, expression, row, value) => {
    expect(await computed(expression, row)).toEqual([undefined, value]);
  });

  it('writes values when formulas are off', async () => {
    expect(await computed('a * b', ROW, { formulas: false })).toEqual([undefined, 14]);
  });
});

describe('totals', () => {
  const shown = ({ formula, value }) => [formula, value];

  it('cover their group, and the grand total passes over them', async () => {
    const { cell } = await open(sales(), { data: SALES_ROWS });
    expect(['E5', 'E9', 'E10', 'B10'].map(cell).map(shown)).toEqual([
      ['SUBTOTAL(9,E3:E4)', 5.5],
      ['SUBTOTAL(9,E7:E8)', 12],
      ['SUBTOTAL(9,E3:E8)', 17.5],
      ['SUBTOTAL(3,B3:B8)', 4],
    ]);
  });

  it('step around other numbers in their column', async () => {
    const body = [
      compute('getrow()', at(2, { band: 'header.1', name: 'first' })),
      compute('sum(quantity for all)', at(2, { band: 'summary', name: 'units' })),
    ];
    const { cell } = await open(sales({ body }), { data: SALES_ROWS });
    expect(shown(cell('C10'))).toEqual(['SUBTOTAL(9,C3:C4,C7:C8)', 15]);
  });

  it('may stand above their rows', async () => {
    const body = [compute('sum(quantity for group 1)', at(3, { band: 'header.1', name: 'units' }))];
    const { cell } = await open(sales({ body }), { data: SALES_ROWS });
    expect(shown(cell('D2'))).toEqual(['SUBTOTAL(9,C3:C4)', 12]);
  });

  it('may run, and may divide a row', async () => {
    const computes = ['cumulativesum(n for all)', 'n / sum(n for all)'];
    const { cell } = await open(list({ n: 'long' }, { computes }), { data: [[1], [3], [4]] });
    expect(shown(cell('B3'))).toEqual(['SUBTOTAL(9,A2:A3)', 4]);
    expect(shown(cell('C3'))).toEqual([
      'IF(ISNUMBER(A3),IFERROR(A3/SUBTOTAL(9,A2:A4),""),"")',
      0.375,
    ]);
  });

  it('are values when a row does not show what it adds', async () => {
    const body = [
      statement('sparse', { names: 'n' }),
      compute('sum(n for all)', { band: 'summary', name: 'total' }),
    ];
    const report = list({ n: 'long' }, { body, bands: { header: 20, summary: 20 } });
    const { cell } = await open(report, { data: [[5], [5]] });
    expect(shown(cell('A4'))).toEqual([undefined, 10]);
  });

  it('stay within each nested report', async () => {
    const { sheet } = await open(COMPOSITE, COMPOSITE_OPTIONS);
    const totals = [...sheet.cells.values()].filter(({ formula }) => formula?.startsWith('SUB'));
    expect(totals.map(({ value }) => value)).toEqual([12, 3]);
    expect(totals[0].formula).toBe('SUBTOTAL(9,B2:B3)');
  });
});

describe('conditional formats', () => {
  it('state every case, and each cell keeps its own look too', async () => {
    const { sheet, cell, xml } = await open(sales(), { data: SALES_ROWS });
    const format = find(sheet.xml, 'conditionalFormatting');
    const looks = findAll(xml('xl/styles.xml'), 'dxf');
    const rules = format.children.map((rule) => [
      find(rule, 'formula').text,
      find(looks[rule.attributes.dxfId], 'color').attributes.rgb,
    ]);
    expect(format.attributes.sqref).toBe('C3:C4 C7:C8');
    expect(rules).toEqual([
      ['AND(ISNUMBER($C3),$C3>5)', 'FFFF0000'],
      ['TRUE', 'FF000000'],
    ]);
    expect(find(cell('C4').style.font, 'color').attributes.rgb).toBe('FFFF0000');
  });

  it('leave out a cell that Excel would colour otherwise', async () => {
    const report = list({ s: 'char(9)' }, { fields: { s: { color: "0\tif(s = 'x', 255, 0)" } } });
    const { sheet } = await open(report, { data: [['x'], ['x '], ['y']] });
    expect(find(sheet.xml, 'conditionalFormatting').attributes.sqref).toBe('A2 A4');
  });
});
