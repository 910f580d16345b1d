import type { Alignment } from '@dw2doc/core';
import type { GridCell, GridDrawing, GridRow } from '@dw2doc/views';
import type { Drawing } from '../drawing/anchor.js';
import { isShaded } from '../text/paint.js';
import { type Panel, positionOf } from './panel.js';

/** A cell as Word has it: every row is full, and a merged cell has one in each of its rows. */
export interface TableCell {
  from: number;
  to: number;
  /** A gap has none. */
  readonly cell: GridCell | undefined;
  /** The seat that this continues downwards. */
  readonly origin: TableCell | undefined;
  /** Of its row, from the top of the first. */
  readonly top: number;
  /** The drawings that start in it, each with the top of its own row. */
  drawings: { readonly drawing: Drawing; readonly top: number }[] | undefined;
}

export function tableCellsOf(rows: readonly GridRow[], panel: Panel): TableCell[][] {
  const [only] = rows;
  if (only && rows.length === 1 && isPlain(only, panel)) return [only.cells.map(plainCell)];
  let hanging: { tableCell: TableCell; until: number }[] = [];
  let top = 0;
  return rows.map((row, index) => {
    const tableCell = (
      from: number,
      to: number,
      cell?: GridCell,
      origin?: TableCell,
    ): TableCell => ({
      from,
      to,
      cell,
      origin,
      top,
      drawings: undefined,
    });
    hanging = hanging.filter(({ until }) => index < until);
    const taken = hanging.map(({ tableCell: above }) =>
      tableCell(above.from, above.to, above.cell, above),
    );
    const isMixed = taken.length > 0;
    for (const cell of row.cells) {
      const own = tableCell(cell.column, cell.column + cell.columnSpan, cell);
      if (cell.rowSpan > 1) hanging.push({ tableCell: own, until: index + cell.rowSpan });
      taken.push(own);
    }
    if (isMixed) taken.sort((a, b) => a.from - b.from);

    const tableCells: TableCell[] = [];
    let edge = panel.from;
    for (const each of taken) {
      if (each.from > edge && !widened(tableCells.at(-1), edge, each.from, each))
        tableCells.push(tableCell(edge, each.from));
      tableCells.push(each);
      edge = each.to;
    }
    if (edge < panel.to && !widened(tableCells.at(-1), edge, panel.to))
      tableCells.push(tableCell(edge, panel.to));

    for (const drawing of row.drawings) {
      const under =
        tableCells.findLast(({ from }) => positionOf(panel, from) <= drawing.box.x) ??
        tableCells[0];
      const holder = under?.origin ?? under;
      if (holder) (holder.drawings ??= []).push({ drawing: overhanging(drawing, row, rows), top });
    }
    top += row.height;
    return tableCells;
  });
}

/** A record of a list fills the panel with its cells, and has nothing else to place. */
function isPlain({ cells, drawings }: GridRow, panel: Panel): boolean {
  let edge = panel.from;
  for (const { column, columnSpan } of cells) {
    if (column !== edge) return false;
    edge += columnSpan;
  }
  return edge >= panel.to && drawings.length === 0;
}

function plainCell(cell: GridCell): TableCell {
  const { column, columnSpan } = cell;
  return {
    from: column,
    to: column + columnSpan,
    cell,
    origin: undefined,
    top: 0,
    drawings: undefined,
  };
}

/** LibreOffice makes a row grow to hold a picture, unless it lies behind the text or fills a shape. */
function overhanging(drawing: GridDrawing, row: GridRow, rows: readonly GridRow[]): Drawing {
  const { element, box, behind } = drawing;
  if (element.kind !== 'image' || behind || box.y + box.height <= row.height + 1) return drawing;
  const wouldBeHidden = rows.some(
    ({ cells, drawings }) =>
      cells.some(({ style }) => isShaded(style.fill)) ||
      drawings.some((other) => other.element.kind === 'shape' && other.element.fill),
  );
  return wouldBeHidden ? { ...drawing, fillsShape: true } : { ...drawing, behind: true };
}

/** Gives a gap to a neighbour whose text does not move for it, and so has more room. */
function widened(
  before: TableCell | undefined,
  from: number,
  to: number,
  after?: TableCell,
): boolean {
  if (before && mayWiden(before, 'left')) before.to = to;
  else if (after && mayWiden(after, 'right')) after.from = from;
  else return false;
  return true;
}

function mayWiden({ cell }: TableCell, align: Alignment): boolean {
  if (!cell?.element || cell.rowSpan > 1) return false;
  const { style } = cell;
  return style.align === align && !style.wrap && !style.fill && !style.borders;
}
