import type { TextElement } from '@dw2doc/core';
import type { CellLook } from './cells/cell-styles.js';
import type { GridContext } from './cells/context.js';
import { SIDES } from './cells/decorate.js';
import { Edges } from './edges.js';
import { toPixels, toPoints } from './geometry.js';
import type { GridCell, GridDrawing, GridRow } from './grid-types.js';

/** Rows that stand from `top`, in pixels, and are cut off at `bottom`. */
export interface Strip {
  readonly rows: readonly GridRow[];
  readonly top: number;
  readonly bottom: number;
}

interface OpenRow {
  readonly height: number;
  readonly cells: GridCell[];
  readonly drawings: GridDrawing[];
  /** The cell that covers each column. */
  readonly taken: (GridCell | undefined)[];
  breakBefore?: boolean;
}

/** A cell with the indexes of the combined rows that it covers. */
interface Located {
  readonly cell: GridCell;
  readonly first: number;
  readonly end: number;
}

/** Lays the rows of frames over those of their band. Each edge of either is an edge of the result. */
export function overlay(
  base: Strip,
  frames: readonly Strip[],
  context: GridContext,
  onUnplaced: (element: TextElement) => void,
): GridRow[] {
  const strips = [...frames, base].map((strip) => ({ strip, tops: topsOf(strip, base.bottom) }));
  const edges = combinedEdges(
    strips.map(({ tops }) => tops),
    context.thresholds.y,
  );
  const rows = edges.positions.slice(1).map((bottom, index): OpenRow => ({
    height: toPoints(bottom - edges.at(index)),
    cells: [],
    drawings: [],
    taken: [],
  }));
  const located: Located[] = [];
  for (const { strip, tops } of strips) {
    const edgeAt = (index: number) => edges.nearest(tops[Math.min(index, tops.length - 1)] ?? 0);
    strip.rows.slice(0, tops.length - 1).forEach(({ cells, drawings, breakBefore }, index) => {
      const first = Math.min(edgeAt(index), rows.length - 1);
      for (const cell of cells) located.push({ cell, first, end: edgeAt(index + cell.rowSpan) });
      const row = rows[first];
      row?.drawings.push(...drawings);
      if (row && breakBefore) row.breakBefore = true;
    });
  }
  const own = new Set(base.rows.flatMap(({ cells }) => cells));
  const texts = located.filter(({ cell }) => cell.element);
  const ownTexts = texts.filter(({ cell }) => own.has(cell));
  for (const each of texts) {
    placeText(endingBefore(ownTexts, each, context), rows, context, onUnplaced);
  }
  for (const each of located) if (!each.cell.element) spreadBlank(each, rows, context);
  return rows.map(({ height, cells, drawings, breakBefore }) => ({
    height,
    cells: cells.sort((a, b) => a.column - b.column),
    drawings,
    breakBefore,
  }));
}

/** The top of each row that shows, and then the foot of the last. */
function topsOf({ rows, top, bottom }: Strip, limit: number): number[] {
  const end = Math.min(bottom, limit);
  const tops = [Math.min(top, end)];
  let level = top;
  for (const { height } of rows) {
    if (level >= end) break;
    level += toPixels(height);
    tops.push(Math.min(level, end));
  }
  return tops;
}

/** Every edge of the first strip is kept; those of later strips join any that is near. */
function combinedEdges(strips: readonly (readonly number[])[], threshold: number): Edges {
  const base = strips.at(-1) ?? [];
  const edges = new Edges([0, base.at(-1) ?? 0]);
  for (const tops of strips) {
    const lacking = tops.filter((top, index) => {
      const room = Math.min(
        top - (tops[index - 1] ?? -Infinity),
        (tops[index + 1] ?? Infinity) - top,
      );
      return edges.distanceTo(top) > Math.min(threshold, (room - 1) / 2);
    });
    for (const top of lacking) edges.add(top);
  }
  return edges;
}

/** A wide box that reaches under a text of the band itself ends where that text begins. */
function endingBefore(others: readonly Located[], located: Located, context: GridContext): Located {
  const { cell, first, end } = located;
  const { column, columnSpan, style } = cell;
  if (columnSpan === 1 || style.align !== 'left' || style.fill || style.borders) return located;
  const starts = others
    .filter((other) => other.first < end && other.end > first && other.cell.column > column)
    .map((other) => other.cell.column);
  const to = Math.min(column + columnSpan, ...starts);
  const widthTo = (edge: number) => context.columns.at(edge) - context.columns.at(column);
  if (to === column + columnSpan || 2 * widthTo(to) < widthTo(column + columnSpan)) return located;
  const narrower = context.styleOf(cell.element, { ...style, width: toPoints(widthTo(to)) });
  return { ...located, cell: { ...cell, columnSpan: to - column, style: narrower } };
}

function placeText(
  { cell, first, end }: Located,
  rows: readonly OpenRow[],
  context: GridContext,
  onUnplaced: (element: TextElement) => void,
) {
  const { column, columnSpan, element, value } = cell;
  const isFree = ({ taken }: OpenRow) => !taken.slice(column, column + columnSpan).some(Boolean);
  const wanted = rows.slice(first, Math.max(end, first + 1));
  const blocked = wanted.findIndex((row) => !isFree(row));
  const covered = blocked < 0 ? wanted : wanted.slice(0, blocked);
  if (covered.length > 0) {
    const placed = covered.length === cell.rowSpan ? cell : { ...cell, rowSpan: covered.length };
    for (const { taken } of covered) {
      for (let at = column; at < column + columnSpan; at++) taken[at] = placed;
    }
    covered[0]?.cells.push(placed);
  } else if (element && value !== null) {
    onUnplaced(element);
    if (!context.floats) return;
    const [left, right] = [context.columns.at(column), context.columns.at(column + columnSpan)];
    const box = {
      x: toPoints(left),
      y: 0,
      width: toPoints(right - left),
      height: element.box.height,
    };
    wanted[0]?.drawings.push({ element, value, box, behind: false });
  }
}

/** A blank cell fills whichever of its rows are free. In the others, its fill and borders show through. */
function spreadBlank(
  { cell, first, end }: Located,
  rows: readonly OpenRow[],
  context: GridContext,
) {
  const { column, style } = cell;
  for (let index = first; index < end; index++) {
    const row = rows[index];
    if (!row) continue;
    const top = index === first ? style.borders?.top : undefined;
    const bottom = index === end - 1 ? style.borders?.bottom : undefined;
    const look = { fill: style.fill, borders: style.borders && { ...style.borders, top, bottom } };
    if (row.taken[column]) showThrough(look, { row: index, column }, rows, context);
    else {
      const slice = { ...cell, style: context.styleOf(undefined, look) };
      row.taken[column] = slice;
      row.cells.push(slice);
    }
  }
}

/** The cell over a place takes the fill that it lacks, and the borders that run along its sides. */
function showThrough(
  under: CellLook,
  place: { readonly row: number; readonly column: number },
  rows: readonly OpenRow[],
  context: GridContext,
): void {
  const over = rows[place.row]?.taken[place.column];
  let start = place.row;
  while (over && rows[start - 1]?.taken[place.column] === over) start--;
  const cells = rows[start]?.cells ?? [];
  const position = cells.findIndex(({ column }) => column === over?.column);
  const cell = cells[position];
  if (!cell) return;
  const isAlong = {
    top: place.row === start,
    bottom: place.row === start + cell.rowSpan - 1,
    left: place.column === cell.column,
    right: place.column === cell.column + cell.columnSpan - 1,
  };
  const gained = SIDES.filter(
    (side) => isAlong[side] && under.borders?.[side] && !cell.style.borders?.[side],
  );
  const fill = cell.style.fill ?? under.fill;
  if (gained.length === 0 && fill === cell.style.fill) return;
  const added = Object.fromEntries(gained.map((side) => [side, under.borders?.[side]]));
  const borders = gained.length > 0 ? { ...cell.style.borders, ...added } : cell.style.borders;
  const width = toPoints(
    context.columns.at(cell.column + cell.columnSpan) - context.columns.at(cell.column),
  );
  cells[position] = {
    ...cell,
    style: context.styleOf(cell.element, { ...cell.style, fill, borders, width }),
  };
}
