import type { Alignment } from '@dw2doc/core';
import type { GridCell, GridDrawing, GridRow } from '@dw2doc/layout';
import type { Drawing } from '../drawing/anchor.js';
import { isShaded } from '../text/paint.js';
import { type Panel, positionOf } from './panel.js';

/** A cell as Word has it: every row is full, and a merged cell has one in each of its rows. */
export interface Seat {
  from: number;
  to: number;
  /** A gap has none. */
  readonly cell: GridCell | undefined;
  /** The seat that this continues downwards. */
  readonly origin: Seat | undefined;
  /** Of its row, from the top of the first. */
  readonly top: number;
  /** The drawings that start in it, each with the top of its own row. */
  drawings: { readonly drawing: Drawing; readonly top: number }[] | undefined;
}

export function seatRows(rows: readonly GridRow[], panel: Panel): Seat[][] {
  let hanging: { seat: Seat; until: number }[] = [];
  let top = 0;
  return rows.map((row, index) => {
    const seat = (from: number, to: number, cell?: GridCell, origin?: Seat): Seat => ({
      from,
      to,
      cell,
      origin,
      top,
      drawings: undefined,
    });
    hanging = hanging.filter(({ until }) => index < until);
    const taken = hanging.map(({ seat: above }) => seat(above.from, above.to, above.cell, above));
    const isMixed = taken.length > 0;
    for (const cell of row.cells) {
      const own = seat(cell.column, cell.column + cell.columnSpan, cell);
      if (cell.rowSpan > 1) hanging.push({ seat: own, until: index + cell.rowSpan });
      taken.push(own);
    }
    if (isMixed) taken.sort((a, b) => a.from - b.from);

    const seats: Seat[] = [];
    let edge = panel.from;
    for (const each of taken) {
      if (each.from > edge && !widened(seats.at(-1), edge, each.from, each))
        seats.push(seat(edge, each.from));
      seats.push(each);
      edge = each.to;
    }
    if (edge < panel.to && !widened(seats.at(-1), edge, panel.to)) seats.push(seat(edge, panel.to));

    for (const drawing of row.drawings) {
      const under =
        seats.findLast(({ from }) => positionOf(panel, from) <= drawing.box.x) ?? seats[0];
      const holder = under?.origin ?? under;
      if (holder) (holder.drawings ??= []).push({ drawing: overhanging(drawing, row, rows), top });
    }
    top += row.height;
    return seats;
  });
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
function widened(before: Seat | undefined, from: number, to: number, after?: Seat): boolean {
  if (before && mayWiden(before, 'left')) before.to = to;
  else if (after && mayWiden(after, 'right')) after.from = from;
  else return false;
  return true;
}

function mayWiden({ cell }: Seat, align: Alignment): boolean {
  if (!cell?.element || cell.rowSpan > 1) return false;
  const { style } = cell;
  return style.align === align && !style.wrap && !style.fill && !style.borders;
}
