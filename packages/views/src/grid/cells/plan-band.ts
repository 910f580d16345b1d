import type { Element, Fill, FrameElement, TextElement } from '@dw2doc/core';
import type { Fit } from '../columns/fit.js';
import { INDENT_PIXELS, overlaps, toPoints, TOUCHING } from '../geometry.js';
import type { GridCell, GridDrawing, Inset } from '../grid-types.js';
import type { Piece, TextPiece } from '../pieces/piece.js';
import { limitOf, piecesOf } from '../pieces/pieces-of.js';
import type { GridContext } from './context.js';
import { decorate } from './decorate.js';
import { type Area, type DraftCell, Lattice } from './lattice.js';
import { placeTexts } from './place-texts.js';
import { chooseRowEdges } from './row-edges.js';
import { verticalAlignments } from './vertical-alignment.js';

/** LibreOffice's step of indent is wider than Excel's by about this share, as measured in its PDFs. */
const INDENT_LEEWAY = 0.04;

/** The rows of every band that has the same elements and height. Only the values are missing. */
export interface RowsPlan {
  readonly rows: readonly PlannedRow[];
  readonly frames: readonly PlannedFrame[];
  /** The texts that got no cell. */
  readonly unplaced: readonly TextElement[];
}

export interface PlannedFrame extends Piece<FrameElement> {
  /** Where it cuts its bands off, if it does. */
  readonly limit: number | undefined;
}

export interface PlannedRow {
  readonly height: number;
  readonly cells: readonly Planned<GridCell>[];
  readonly drawings: readonly Planned<GridDrawing>[];
}

export interface Planned<Item> {
  readonly item: Item;
  /** Of the band's value that it shows; -1 when it shows none. */
  readonly index: number;
}

export interface BandShape {
  /** Undefined for those that do not show. */
  readonly elements: readonly (Element | undefined)[];
  readonly designed: readonly (Element | undefined)[];
  readonly fits: ReadonlyMap<number, Fit>;
  readonly shift: number;
  readonly limit: number | undefined;
  readonly height: number;
  readonly fill: Fill | undefined;
  readonly extent: Pick<Area, 'from' | 'to'>;
  readonly isDetail: boolean;
  readonly isRecord: boolean;
}

export function planBand(shape: BandShape, context: GridContext): RowsPlan {
  const { height, fill, extent, isRecord, shift } = shape;
  const { thresholds } = context;
  const pieces = piecesOf(shape.elements, shape);
  const rows = chooseRowEdges(pieces, { height, threshold: thresholds.y, isRecord });
  const lattice = new Lattice(rows, context.columns);
  const unplaced = placeTexts(pieces.texts, shape.fits, lattice);
  const undecorated = decorate(pieces, lattice, {
    thresholds,
    fill,
    extent,
    repeats: shape.isDetail,
  });
  const floating = context.floats ? unplaced : [];
  const placed = pieces.texts.filter((text) => !unplaced.includes(text));
  const drawn = [...pieces.drawings, ...undecorated, ...floating].sort((a, b) => a.index - b.index);
  const rowOf = ({ rect }: Piece) =>
    Math.min(Math.max(rows.firstFrom(rect.top + 1) - 1, 0), rows.spaces - 1);

  return {
    unplaced: unplaced.map(({ element }) => element),
    frames: pieces.frames.map((frame) => ({
      ...frame,
      limit: limitOf(frame, pieces) ?? shape.limit,
    })),
    rows: rows.positions.slice(0, -1).map((top, row) => ({
      height: toPoints(rows.at(row + 1) - top),
      cells: planCells(lattice.cellsStartingIn(row), lattice, context),
      drawings: drawn
        .filter((piece) => rowOf(piece) === row)
        .flatMap((piece) => planDrawing(piece, { shift, top, height }, placed)),
    })),
  };
}

function planCells(
  cells: readonly DraftCell[],
  lattice: Lattice,
  context: GridContext,
): Planned<GridCell>[] {
  const { rows, columns } = lattice;
  const alignments = verticalAlignments(cells, rows);
  return cells.map((cell) => {
    const { text, fill, borders } = cell;
    const look = {
      fill,
      borders,
      indent: indentOf(cell, lattice),
      verticalAlign: alignments.get(cell),
      wrap: text?.wraps,
      inset: insetOf(cell, lattice),
      width: text && toPoints(columns.at(cell.to) - columns.at(cell.from)),
      height: text && toPoints(rows.at(cell.bottom) - rows.at(cell.top)),
    };
    return {
      index: text?.index ?? -1,
      item: {
        column: cell.from,
        columnSpan: cell.to - cell.from,
        rowSpan: cell.bottom - cell.top,
        style: context.styleOf(text?.element, look),
        element: text?.element,
        value: null,
        nested: undefined,
      },
    };
  });
}

/** A deep indent gives up a step, where readers with wider steps would cut the end off a label. */
function indentOf({ text, indent, from, to }: DraftCell, { columns }: Lattice): number {
  const leeway = indent * INDENT_PIXELS * INDENT_LEEWAY;
  if (text?.element.label === undefined || leeway < 2 * TOUCHING) return indent;
  const room = columns.at(to) - columns.at(from) - indent * INDENT_PIXELS;
  return room - leeway < text.ink.right - text.ink.left ? indent - 1 : indent;
}

/** Where the text was designed, as far as that leaves it room in the cell that it got. */
function insetOf(
  { text, from, to, top }: DraftCell,
  { rows, columns }: Lattice,
): Inset | undefined {
  if (!text) return undefined;
  const { rect, ink, core, element } = text;
  const [before, after] = [rect.left - columns.at(from), columns.at(to) - rect.right];
  const spare =
    columns.at(to) -
    columns.at(from) -
    Math.min(ink.right - ink.left, 2 * (core.right - core.left));
  const offset = { left: before, justify: before, right: after, center: Math.abs(before - after) };
  const { align } = element.style;
  const inset = toPoints(Math.max(0, Math.min(offset[align], Math.max(spare, TOUCHING))));
  const isOnRight = align === 'right' || (align === 'center' && after > before);
  return {
    left: isOnRight ? 0 : inset,
    right: isOnRight ? inset : 0,
    top: toPoints(Math.max(0, ink.top - rows.at(top))),
  };
}

function planDrawing(
  { index, element, rect }: Piece,
  band: { shift: number; top: number; height: number },
  placed: readonly TextPiece[],
): Planned<GridDrawing>[] {
  if (element.kind === 'frame') return [];
  const { x, y, width, height } = element.box;
  const isClipped = element.kind === 'shape' && element.shape === 'rectangle';
  const box = {
    x: x + toPoints(band.shift),
    y: y - toPoints(band.top),
    width,
    height: isClipped ? Math.min(height, toPoints(band.height) - y) : height,
  };
  const behind = placed.some((text) => text.index > index && overlaps(text.ink, rect));
  const item = { element, value: null, box, behind: behind && element.kind !== 'text' };
  return [{ index: element.kind === 'shape' ? -1 : index, item }];
}
