import { definePlugin } from '@dw2doc/core';
import { column, compute, srd, statement, text } from '@dw2doc/tooling/srd';
import { describe, expect, it } from 'vitest';
import { gridded } from './gridded.js';

const columns = { a: 'char(9)', b: 'char(9)', c: 'char(9)' };
const data = [
  ['a1', 'b1', 'c1'],
  ['a2', 'b2', 'c2'],
];
const fields = [0, 1, 2].map((at) => column(at + 1, { x: 10 + at * 104, y: 2 }));
const headings = ['A', 'B', 'C'].map((name, at) =>
  text(name, { band: 'header', x: 11 + at * 104, y: 42 }),
);
const table = (body = [], more = {}, options = {}) =>
  gridded(
    srd({ columns, bands: { header: 60 }, body: [...headings, ...fields, ...body], ...more }),
    {
      data,
      ...options,
    },
  );
const form = (body, options = {}) =>
  gridded(srd({ columns, bands: { detail: 80 }, body }), { data: data.slice(0, 1), ...options });
const rectangle = (box) =>
  statement('rectangle', {
    band: 'detail',
    'brush.hatch': 6,
    'brush.color': 65535,
    'pen.style': 0,
    ...box,
  });

describe('columns', () => {
  it('gives a table one column per field and one row per record', async () => {
    const { grid, cellOf, blocks } = await table();
    expect(grid.columns).toHaveLength(3);
    expect(['A', 'a1', 'B', 'b2', 'c1'].map((value) => cellOf(value).column)).toEqual([
      0, 0, 1, 1, 2,
    ]);
    expect(blocks.at(-1).rows).toMatchObject([{ height: 15 }]);
  });

  it('indents a title that starts within a column, rather than split the column', async () => {
    const { grid, cellOf } = await table([
      text('Quarterly report', { band: 'header', x: 56, width: 200 }),
    ]);
    expect(grid.columns).toHaveLength(3);
    expect(cellOf('Quarterly report')).toMatchObject({ column: 0, style: { indent: 5 } });
  });

  it('joins a date to the caption that shares its column, and keeps the data whole', async () => {
    const body = [
      text('On', { band: 'header', x: 10, width: 30 }),
      compute("'today'", { band: 'header', x: 44, width: 60 }),
    ];
    const { grid, cellOf, drawings, codes } = await table(body);
    expect(grid.columns).toHaveLength(3);
    expect(cellOf('On today')).toMatchObject({ column: 0 });
    expect([drawings, codes]).toEqual([[], []]);
  });

  it('splits a column of a tabular report for totals, but never of a Grid', async () => {
    const body = [
      text('Sum', { band: 'summary', x: 10, width: 40 }),
      compute("'total'", { band: 'summary', x: 60, width: 50 }),
    ];
    const bands = { header: 60, summary: 20 };
    const tabular = await table(body, { bands });
    expect([tabular.cellOf('a1').columnSpan, tabular.drawings]).toEqual([2, []]);
    const grid = await table(body, { bands, settings: { processing: 1 } });
    expect(grid.cellOf('a1').columnSpan).toBe(1);
  });

  it('joins edges as far apart as the threshold says', async () => {
    const body = [
      column(1, { x: 20, border: 2 }),
      column(2, { x: 23, y: 30, width: 97, border: 2 }),
    ];
    const columnsAt = async (xThreshold) => {
      const { cellOf } = await form(body, { xThreshold });
      return [cellOf('a1').column, cellOf('b1').column];
    };
    expect([await columnsAt(4), await columnsAt(1)]).toEqual([
      [1, 1],
      [1, 2],
    ]);
  });

  it('closes up a Grid column that is hidden', async () => {
    const body = [column(1), column(2, { x: 102, visible: 0 }), column(3, { x: 204 })];
    const { grid } = await gridded(srd({ columns, body, settings: { processing: 1 } }), { data });
    expect(grid.columns).toHaveLength(2);
  });
});

describe('overlaps', () => {
  const stamp = text('DRAFT COPY', { x: 12, y: 4, height: 15 });

  it('lets the control that stands in line keep its cell, and floats the other', async () => {
    const { cellOf, drawings } = await form([...fields, stamp]);
    expect(cellOf('a1')).toBeDefined();
    expect(drawings.map(({ value }) => value)).toEqual(['DRAFT COPY']);
  });

  it('leaves it out on request, and warns', async () => {
    const { drawings, codes } = await form([...fields, stamp], { floating: false });
    expect([drawings, codes]).toEqual([[], ['text-left-out']]);
  });

  it("trims a label's box that reaches into a field where its words do not", async () => {
    const { cellOf, drawings } = await form([text('Name', { width: 200 }), column(1, { x: 60 })]);
    expect([drawings, cellOf('Name').right <= cellOf('a1').left]).toEqual([[], true]);
  });

  it('gives one cell to whichever of two stacked fields is filled', async () => {
    const rows = [
      ['a1', null, null],
      [null, 'b2', null],
    ];
    const { cells, drawings } = await form([column(1), column(2)], { data: rows });
    expect([cells.map(({ value }) => value), drawings]).toEqual([['a1', 'b2'], []]);
  });
});

describe('shapes', () => {
  it('makes a line under a record its border', async () => {
    const line = statement('line', {
      band: 'detail',
      x1: 10,
      y1: 19,
      x2: 318,
      y2: 19,
      'pen.color': 255,
    });
    const { cellOf, drawings } = await table([line]);
    expect([cellOf('b1').style.borders.bottom.color, drawings]).toEqual(['#FF0000', []]);
  });

  it('makes a rectangle behind cells their fill and border', async () => {
    const { cellOf, drawings } = await form([
      rectangle({ x: 8, y: 0, width: 104, height: 20 }),
      ...fields,
    ]);
    expect(cellOf('a1').style).toMatchObject({ fill: { color: '#FFFF00' }, borders: { left: {} } });
    expect([cellOf('b1').style.fill, drawings]).toEqual([undefined, []]);
  });

  it("draws a plugin's exact rectangle where it is, and leaves the cells plain", async () => {
    const fill = { kind: 'solid', color: '#008000' };
    const box = { x: 6, y: 0, width: 78, height: 15 };
    const element = () => ({
      kind: 'shape',
      shape: 'rectangle',
      name: 'g',
      box,
      fill,
      exact: true,
    });
    const gauge = { kind: 'gauge', lower: () => [{ element }] };
    const plugins = [definePlugin({ name: 'gauge', controls: [gauge] })];
    const body = [statement('gauge', { band: 'detail', name: 'g' }), ...fields];
    const { grid, cells, drawings } = await form(body, { plugins });
    expect(drawings.map((drawing) => drawing.box)).toEqual([{ ...box, x: box.x - grid.left }]);
    expect(cells.filter(({ style }) => style.fill)).toEqual([]);
  });

  it('draws a slanting line and an oval, in the order of painting', async () => {
    const body = [
      statement('ellipse', {
        band: 'detail',
        name: 'oval',
        x: 0,
        y: 30,
        width: 40,
        height: 40,
        'pen.style': 0,
      }),
      statement('line', { band: 'detail', name: 'slant', x1: 0, y1: 30, x2: 40, y2: 70 }),
    ];
    const { drawings } = await form([...body, ...fields]);
    expect(drawings.map(({ element }) => element.name)).toEqual(['oval', 'slant']);
  });
});

describe('rows', () => {
  it('never snaps a box so low that its text is cut', async () => {
    const body = [
      text('Left', { y: 4 }),
      column(1, { x: 110, y: 0, height: 12, border: 2 }),
      column(2, { x: 220, y: 8, border: 2 }),
      text('Under', { y: 21 }),
    ];
    const { cellOf, rows } = await form(body);
    const heightOf = ({ row, rowSpan }) =>
      rows.slice(row, row + rowSpan).reduce((sum, { height }) => sum + height, 0);
    expect(
      Math.min(...['Left', 'b1', 'Under'].map((value) => heightOf(cellOf(value)))),
    ).toBeGreaterThan(11);
  });

  it('centres headings in the bar that they stand on', async () => {
    const { cellOf, rows } = await table([
      rectangle({ band: 'header', x: 10, y: 38, width: 308, height: 22, 'brush.hatch': 7 }),
    ]);
    const { row, style } = cellOf('A');
    expect([rows[row].height, style.verticalAlign]).toEqual([16.5, 'middle']);
  });

  it('puts what a layer has over the header in cells, and the footer last', async () => {
    const body = [
      text('Title', { band: 'foreground', x: 10 }),
      text('End', { band: 'footer', x: 10 }),
    ];
    const { cells } = await table(body, { bands: { header: 60, footer: 20 } });
    const values = cells.filter(({ column: at }) => at === 0).map(({ value }) => value);
    expect(values).toEqual(['Title', 'A', 'a1', 'a2', 'End']);
  });

  it('writes the header again after a page break, only if it changed', async () => {
    const group = statement('group', { level: 1, by: '("a")', newpage: 'yes' });
    const count = ({ cells }) => cells.filter(({ value }) => value === 'A').length;
    const same = await table([group]);
    expect([count(same), same.rows.filter((row) => row.breakBefore).length]).toEqual([1, 1]);
    expect(count(await table([group, column(1, { band: 'header', x: 10 })]))).toBe(2);
  });

  it('shares styles between rows', async () => {
    const many = Array.from({ length: 300 }, (_, row) => [`a${row}`, 'b', 'c']);
    const body = [column(3, { x: 330, y: 2, color: '0\tif(mod(getrow(), 2) = 0, 255, 0)' })];
    const { cells } = await table(body, {}, { data: many });
    expect(new Set(cells.map(({ style }) => style)).size).toBeLessThan(10);
  });
});
