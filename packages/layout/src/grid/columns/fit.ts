import type { Edges } from '../edges.js';
import type { Claim } from './claims.js';

/** One step of a cell's indent, in pixels. */
export const INDENT_STEP = 9;
const DEEPEST_INDENT = 60;

/** Enough for millions with their cents, in pixels. */
const ROOM_FOR_A_NUMBER = 78;

/** How many edges are tried on each side of a text's own. */
const EDGES_TRIED = 6;

/** The columns that a text takes, and how well they suit it. Distances are pixels. */
export interface Fit {
  readonly from: number;
  readonly to: number;
  readonly indent: number;
  /** What the cell leaves for its text. */
  readonly width: number;
  /** How far its text moves. */
  readonly drift: number;
  /** How much narrower than its text the cell is. */
  readonly shortage: number;
  /** How far the cell's worse edge is from its own. */
  readonly stretch: number;
}

export interface FitSettings {
  readonly threshold: number;
  /** Indexes of the outermost edges that it may use. */
  readonly first?: number;
  readonly last?: number;
  /** It is a column of a table, so a merge is the last resort. */
  readonly single?: boolean;
}

export function bestFit(claim: Claim, edges: Edges, settings: FitSettings): Fit | undefined {
  const { threshold, first = 0, last = edges.spaces, single = false } = settings;
  const lowest = Math.max(first, edges.firstFrom(claim.room.left - threshold));
  const highest = Math.min(last, edges.firstFrom(claim.room.right + threshold + 0.5) - 1);
  const around = (position: number) => {
    const middle = Math.min(Math.max(edges.nearest(position), lowest), highest);
    return [
      Math.max(lowest, middle - EDGES_TRIED),
      Math.min(highest, middle + EDGES_TRIED),
    ] as const;
  };
  const [firstFrom, lastFrom] = around(claim.left);
  const [firstTo, lastTo] = around(claim.right);
  let best: Fit | undefined;
  let leastCost = Infinity;
  for (let from = firstFrom; from <= lastFrom; from++) {
    for (let to = Math.max(from + 1, firstTo); to <= lastTo; to++) {
      const fit = measureFit(claim, edges, from, to);
      const cost = costOf(fit, claim, threshold) + (to - from - 1) * (single ? 150 : 0.5);
      if (cost >= leastCost) continue;
      best = fit;
      leastCost = cost;
    }
  }
  return best;
}

/** Whether it is near enough that no column of a table should be split to better it. */
export function isBearable(
  fit: Fit | undefined,
  { text, needs }: Claim,
  threshold: number,
): boolean {
  if (!fit || fit.drift > 1.25 * threshold) return false;
  if (text.boxed && fit.stretch > 6 * threshold) return false;
  const isField = text.element.label === undefined;
  const isNumber = isField && text.element.format?.kind === 'number';
  if (isNumber && fit.width >= ROOM_FOR_A_NUMBER) return true;
  return fit.shortage <= Math.max(1.5 * threshold, isField ? needs / 5 : 0);
}

function measureFit(claim: Claim, edges: Edges, from: number, to: number): Fit {
  const [left, right] = [edges.at(from), edges.at(to)];
  const { rect } = claim.text;
  const insets = { left: rect.left - left, right: right - rect.right };
  const inset = claim.hangs === 'center' ? (insets.left - insets.right) / 2 : insets[claim.hangs];
  const steps = claim.hangs === 'center' ? 0 : Math.round(inset / INDENT_STEP);
  const indent = Math.min(Math.max(steps, 0), DEEPEST_INDENT);
  const width = right - left - indent * INDENT_STEP;
  return {
    width,
    from,
    to,
    indent,
    drift: Math.abs(inset - indent * INDENT_STEP),
    shortage: Math.max(0, claim.needs - width),
    stretch: Math.max(Math.abs(left - claim.left), Math.abs(right - claim.right)),
  };
}

function costOf(fit: Fit, { text, likes }: Claim, threshold: number): number {
  const { drift, shortage, stretch, indent, width } = fit;
  const beyond = (distance: number) => Math.max(0, distance - threshold);
  const squeeze = Math.max(0, likes - width);
  const reach = text.boxed ? stretch + 3 * beyond(stretch) : stretch / 20;
  return (
    drift + 20 * beyond(drift) + shortage + 15 * beyond(shortage) + reach + squeeze + indent / 2
  );
}
