import { indexAcross } from '../../index-across.js';
import type { Fit } from '../columns/fit.js';
import type { Edges } from '../edges.js';
import type { TextPiece } from '../pieces/piece.js';
import { collide, onSeparateLines } from '../pieces/text-piece.js';
import type { Area, Lattice } from './lattice.js';
import { leastFootOf, topOf } from './row-edges.js';

interface Placement {
  readonly text: TextPiece;
  readonly fit: Fit;
  readonly top: number;
}

/** Gives each text its cell, and returns those that can have none. */
export function placeTexts(
  texts: readonly TextPiece[],
  fits: ReadonlyMap<number, Fit>,
  lattice: Lattice,
): TextPiece[] {
  const { rows } = lattice;
  const placements = byPrecedence(texts).flatMap((text): Placement[] => {
    const fit = fits.get(text.index);
    const top = Math.min(rows.nearest(topOf(text)), rows.spaces - 1);
    return fit ? [{ text, fit, top }] : [];
  });
  const near = indexAcross(placements, ({ text }) => text.core);
  const inColumns = indexAcross(placements, ({ fit }) => ({ left: fit.from, right: fit.to }));
  const placed = new Set<TextPiece>();
  for (const placement of placements) {
    const { text, fit, top } = placement;
    const wanted = {
      top,
      bottom: bottomOf(placement, inColumns({ left: fit.from, right: fit.to }), rows),
      from: fit.from,
      to: fit.to,
    };
    const isOverprinted = near(text.core).some(
      (other) => placed.has(other.text) && collide(text, other.text),
    );
    const area = [wanted, ...(isOverprinted ? [] : narrowings(wanted, text, lattice.columns))].find(
      (candidate) => lattice.isFree(candidate),
    );
    if (!area) continue;
    const { fill, borders } = text.element.style;
    const own = text.boxed ? { fill, borders } : { fill: undefined, borders: undefined };
    lattice.put({ ...area, ...own, text, indent: area === wanted ? fit.indent : 0 });
    placed.add(text);
  }
  return texts.filter((text) => !placed.has(text));
}

/** Of texts that overlap, the one that shares its line with more of its size keeps the cell. */
function byPrecedence(texts: readonly TextPiece[]): TextPiece[] {
  const lineOf = ({ rect }: TextPiece) => `${rect.top} ${rect.bottom}`;
  const mates = new Map<string, number>();
  for (const text of texts) mates.set(lineOf(text), (mates.get(lineOf(text)) ?? 0) + 1);
  const matesOf = (text: TextPiece) => mates.get(lineOf(text)) ?? 0;
  const isField = ({ element }: TextPiece) => Number(element.label === undefined);
  return texts.toSorted(
    (a, b) => matesOf(b) - matesOf(a) || isField(b) - isField(a) || b.index - a.index,
  );
}

/** Down to its own foot, but not into the text below. */
function bottomOf({ text, fit, top }: Placement, all: readonly Placement[], rows: Edges): number {
  const least = rows.firstFrom(leastFootOf(text, rows.at(top)));
  const own = text.boxed ? Math.max(least, rows.nearest(text.rect.bottom)) : least;
  const below = all.filter(
    (other) =>
      other.top > top &&
      other.fit.from < fit.to &&
      other.fit.to > fit.from &&
      onSeparateLines(text, other.text),
  );
  return Math.max(top + 1, Math.min(own, rows.spaces, ...below.map((other) => other.top)));
}

/** Smaller areas that still hold the text, for when snapping has given its own to another. */
function narrowings(area: Area, { ink }: TextPiece, columns: Edges): Area[] {
  const from = Math.max(area.from, columns.nearest(ink.left));
  const to = Math.min(area.to, columns.nearest(ink.right));
  const lower = { ...area, top: area.top + 1 };
  return [{ ...area, from, to }, lower].filter(
    (each) => each.from < each.to && each.top < each.bottom,
  );
}
