import { overlapDown, TOUCHING } from '../geometry.js';
import { collide, isUpright, onSeparateLines, type Pieces, type TextPiece } from '../pieces.js';

/** The face may be missing where the document is read, and its stand-in wider. */
const FONT_LEEWAY = 1.12;

export interface Room {
  readonly left: number;
  readonly right: number;
}

/** What one text asks of the columns. Positions are pixels. */
export interface Claim {
  readonly text: TextPiece;
  readonly hangs: 'left' | 'center' | 'right';
  /** Its box, less what reaches into a neighbour. */
  readonly left: number;
  readonly right: number;
  /** The least width that shows it whole. */
  readonly needs: number;
  /** The width that leaves it some to spare. */
  readonly likes: number;
  /** How far it may spread: up to its neighbours' boxes, and at most up to the next lines. */
  readonly room: Room;
  readonly walls: Room;
  /** Those beside it on its line. */
  readonly neighbours: readonly TextPiece[];
}

/** In the order in which they get their way: fields, then boxes, then plain labels. */
export function claimsOf(pieces: Pieces): Claim[] {
  const rank = ({ boxed, element }: TextPiece) =>
    (element.label === undefined ? 0 : 2) + (boxed ? 0 : 1);
  return pieces.texts
    .toSorted((a, b) => rank(a) - rank(b) || a.rect.left - b.rect.left)
    .map((text) => claimOf(text, pieces));
}

/** Where a band has upright lines, or the sides of its rectangles and frames. */
export function wallsOf({ rules, panels, frames }: Pieces) {
  return [
    ...rules.filter(isUpright).map(({ rect }) => ({ rect, x: rect.left })),
    ...[...panels, ...frames].flatMap(({ rect }) => [
      { rect, x: rect.left },
      { rect, x: rect.right },
    ]),
  ];
}

export function isBefore(a: TextPiece, b: TextPiece): boolean {
  return a.ink.left + a.ink.right < b.ink.left + b.ink.right;
}

function claimOf(text: TextPiece, pieces: Pieces): Claim {
  const { rect, ink, element } = text;
  const neighbours = pieces.texts.filter(
    (other) => other !== text && !onSeparateLines(text, other) && !collide(text, other),
  );
  const walls = { left: -Infinity, right: Infinity };
  for (const wall of wallsOf(pieces)) {
    if (overlapDown(wall.rect, ink) <= 2 * TOUCHING) continue;
    if (wall.x <= ink.left + TOUCHING) walls.left = Math.max(walls.left, wall.x);
    else if (wall.x >= ink.right - TOUCHING) walls.right = Math.min(walls.right, wall.x);
  }
  const room = { ...walls };
  for (const other of neighbours) {
    if (isBefore(other, text)) room.left = Math.max(room.left, fence(other, text).before);
    else room.right = Math.min(room.right, fence(text, other).after);
  }
  const left = Math.max(rect.left, room.left);
  const right = Math.max(left + 1, Math.min(rect.right, room.right));
  const roomyInk = Math.round((ink.right - ink.left) * FONT_LEEWAY);
  const fillsItsBox = element.label === undefined || text.wraps;
  const { align } = element.style;
  return {
    text,
    hangs: align === 'justify' ? 'left' : align,
    left,
    right,
    needs: fillsItsBox ? right - left : Math.min(right - left, roomyInk),
    likes: fillsItsBox ? right - left : roomyInk,
    room,
    walls,
    neighbours,
  };
}

/** Where the first of two neighbours ends and the second starts. Boxes that overlap give way. */
function fence(first: TextPiece, second: TextPiece): { before: number; after: number } {
  const [end, start] = [first.rect.right, second.rect.left];
  if (end <= start) return { before: end, after: start };
  const wanted = first.element.style.align === 'right' ? end : start;
  const between = Math.min(Math.max(wanted, first.ink.right), second.ink.left);
  return { before: between, after: between };
}
