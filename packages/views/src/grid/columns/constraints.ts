import { indexAcross } from '../../index-across.js';
import { INDENT_PIXELS, overlapDown, type Rect, TOUCHING } from '../geometry.js';
import { isUpright, type Pieces, type TextPiece } from '../pieces/piece.js';
import { collide, onSeparateLines } from '../pieces/text-piece.js';

/** The face may be missing where the document is read, and its stand-in wider. */
const FONT_LEEWAY = 1.12;

/** On each side. A crosstab may have thousands in a line, of which only the nearest matter. */
const MAX_NEIGHBOURS = 6;

/** A cell's own padding keeps up a gap that is narrower than this, in pixels. */
const MIN_VISIBLE_GAP = 3;

interface Boundary {
  readonly x: number;
  readonly rect: Rect;
}

export interface Room {
  readonly left: number;
  readonly right: number;
}

/** What one text asks of the columns. Positions are pixels. */
export interface Constraint {
  readonly text: TextPiece;
  readonly anchor: 'left' | 'center' | 'right';
  /** Its box, less what reaches into a neighbour. */
  readonly left: number;
  readonly right: number;
  /** The least width that shows it whole. */
  readonly minWidth: number;
  /** The width that leaves it some to spare. */
  readonly preferredWidth: number;
  /** How far it may spread: up to its neighbours' boxes, and at most up to the next lines. */
  readonly room: Room;
  readonly boundaries: Room;
  /** It follows right-aligned text after a gap, which a shared edge would close. */
  readonly needsGap: boolean;
  /** The nearest beside it on its line. */
  readonly neighbours: readonly TextPiece[];
}

/** In the order in which they get their way: fields, then boxes, then plain labels. */
export function constraintsOf(pieces: Pieces): Constraint[] {
  const rank = ({ boxed, element }: TextPiece) =>
    (element.label === undefined ? 0 : 2) + (boxed ? 0 : 1);
  const across = pieces.texts.toSorted((a, b) => middleOf(a) - middleOf(b));
  const roomAround = roomFinder(boundariesOf(pieces));
  return across
    .map((text, position) => {
      const neighbours = [-1, 1].flatMap((step) => neighboursOf(across, position, step));
      return constraintOf(text, neighbours, roomAround(text));
    })
    .sort((a, b) => rank(a.text) - rank(b.text) || a.text.rect.left - b.text.rect.left);
}

/** Where a band has upright lines, or the sides of its rectangles and frames. */
export function boundariesOf({ rules, panels, frames }: Pieces): Boundary[] {
  return [
    ...rules.filter(isUpright).map(({ rect }) => ({ rect, x: rect.left })),
    ...[...panels, ...frames].flatMap(({ rect }) => [
      { rect, x: rect.left },
      { rect, x: rect.right },
    ]),
  ];
}

export function isBefore(a: TextPiece, b: TextPiece): boolean {
  return middleOf(a) < middleOf(b);
}

function middleOf({ core }: TextPiece): number {
  return (core.left + core.right) / 2;
}

/** The nearest on one side of it. `across` is ordered from left to right. */
function neighboursOf(across: readonly TextPiece[], position: number, step: number): TextPiece[] {
  const text = across[position];
  const found: TextPiece[] = [];
  for (let at = position + step; found.length < MAX_NEIGHBOURS; at += step) {
    const other = across[at];
    if (!text || !other) break;
    if (!onSeparateLines(text, other) && !collide(text, other)) found.push(other);
  }
  return found;
}

/** Looks close to a text first, since in a ruled table the boundaries are just beside it. */
function roomFinder(boundaries: readonly Boundary[]): (text: TextPiece) => Room {
  const near = indexAcross(boundaries, ({ x }) => ({ left: x, right: x }));
  return (text) => {
    const { left, right } = text.rect;
    const reach = right - left;
    const room = boundariesAround(text, near(text.rect, reach));
    const isClosed = room.left >= left - reach && room.right <= right + reach;
    return isClosed ? room : boundariesAround(text, boundaries);
  };
}

function boundariesAround({ ink, core }: TextPiece, boundaries: readonly Boundary[]): Room {
  let left = -Infinity;
  let right = Infinity;
  for (const { x, rect } of boundaries) {
    if (x <= left || x >= right || overlapDown(rect, ink) <= 2 * TOUCHING) continue;
    if (x <= ink.left + TOUCHING) left = x;
    else if (x >= ink.right - TOUCHING) right = x;
    // A line that passes beside the core of a text was drawn to part it from the next.
    else if (x <= core.left) left = x;
    else if (x >= core.right) right = x;
  }
  return { left, right };
}

function constraintOf(
  text: TextPiece,
  neighbours: readonly TextPiece[],
  boundaries: Room,
): Constraint {
  const { rect, ink, element } = text;
  const room = { ...boundaries };
  for (const other of neighbours) {
    if (isBefore(other, text)) room.left = Math.max(room.left, dividerBetween(other, text).before);
    else room.right = Math.min(room.right, dividerBetween(text, other).after);
  }
  const { align } = element.style;
  const trimmed = {
    left: Math.max(0, room.left - rect.left),
    right: Math.max(0, rect.right - room.right),
  };
  // Centred text stays in place only if its box loses as much on both sides.
  const evenly = align === 'center' && !text.boxed ? Math.max(trimmed.left, trimmed.right) : 0;
  const isEven = 2 * evenly <= rect.right - rect.left - (text.core.right - text.core.left);
  const left = rect.left + Math.max(trimmed.left, isEven ? evenly : 0);
  const right = Math.max(left + 1, rect.right - Math.max(trimmed.right, isEven ? evenly : 0));
  const roomyInk = Math.round((ink.right - ink.left) * FONT_LEEWAY);
  const fillsItsBox = element.label === undefined || text.wraps;
  return {
    text,
    anchor: align === 'justify' ? 'left' : align,
    left,
    right,
    minWidth: fillsItsBox ? right - left : Math.min(right - left, roomyInk),
    preferredWidth: fillsItsBox ? right - left : roomyInk,
    room,
    boundaries,
    needsGap: neighbours.some(
      (other) => isGapBetween(other, text) && boundaries.left < other.rect.right - TOUCHING,
    ),
    neighbours,
  };
}

function isGapBetween(first: TextPiece, second: TextPiece): boolean {
  if (first.element.style.align !== 'right' || second.element.style.align !== 'left') return false;
  const gap = second.rect.left - first.rect.right;
  return !first.boxed && !second.boxed && gap >= MIN_VISIBLE_GAP && gap < INDENT_PIXELS;
}

/**
 * Where the first of two neighbours ends and the second starts. Boxes that overlap are trimmed, on
 * the side where their text is not. Where both texts would reach in, they share what is short.
 */
function dividerBetween(first: TextPiece, second: TextPiece): { before: number; after: number } {
  const [end, start] = [first.rect.right, second.rect.left];
  if (end <= start) return { before: end, after: start };
  const wanted = first.element.style.align === 'right' ? end : start;
  const [from, to] = [first.ink.right, second.ink.left];
  let between = Math.min(Math.max(wanted, from), to);
  if (from > to && second.element.style.align !== 'left') {
    const shared = first.element.style.align === 'right' ? from : Math.round((from + to) / 2);
    between = Math.min(Math.max(shared, first.core.right), second.core.left);
  }
  return { before: between, after: between };
}
