import type { Edges } from '../edges.js';
import type { Claim } from './claims.js';
import { bestFit, type Fit, INDENT_STEP, isBearable } from './fit.js';

/** Deeper indents are kept for where a new column would split a table. */
const USUAL_INDENT = 8;

export interface Terms {
  /** Added to. */
  readonly edges: Edges;
  readonly threshold: number;
  /** The fields of the table, which no new edge may split. */
  readonly guarded: readonly Claim[];
  /** The texts are those fields. */
  readonly single?: boolean;
}

/** The edges that text hangs from come first, so that the far edges can share them. */
export function addEdgesFor(claims: readonly Claim[], terms: Terms): void {
  for (const claim of claims) {
    if (claim.hangs === 'center' || canHang(claim, terms)) continue;
    const position = claim[claim.hangs];
    if (!splitsTable(position, terms)) terms.edges.add(position);
  }
  for (const claim of claims) {
    for (const position of edgesLacking(claim, terms)) terms.edges.add(position);
  }
}

export function splitsTable(position: number, { guarded, threshold }: Terms): boolean {
  return guarded.some(
    ({ left, right }) => position > left + threshold && position < right - threshold,
  );
}

/** Whether an edge lies where the text hangs from, or an indent away with nothing between. */
function canHang({ hangs, left, right, room, text }: Claim, { edges, threshold }: Terms): boolean {
  const position = hangs === 'left' ? left : right;
  if (edges.distanceTo(position) <= threshold) return true;
  const outer = edges.at(edges.firstFrom(position) - (hangs === 'left' ? 1 : 0));
  const isFree = outer >= room.left - threshold && outer <= room.right + threshold;
  const steps = Math.abs(position - outer) / INDENT_STEP;
  const drift = Math.abs(steps - Math.round(steps)) * INDENT_STEP;
  return isFree && !text.boxed && steps <= USUAL_INDENT && drift <= threshold;
}

function edgesLacking(claim: Claim, terms: Terms): readonly number[] {
  const { edges, threshold } = terms;
  const fitWith = (more: readonly number[]) =>
    bestFit(claim, more.length > 0 ? edges.with(more) : edges, terms);
  const mends = (more: readonly number[]) => isGood(fitWith(more), claim, threshold);
  const eases = (more: readonly number[]) => isBearable(fitWith(more), claim, threshold);
  if (mends([])) return [];
  const harmless = edgeOptions(claim, edges).filter((more) =>
    more.every((position) => position >= 0 && !splitsTable(position, terms)),
  );
  const roomy = harmless.filter((more) => more.every((x) => edges.distanceTo(x) > threshold));
  // The last resort is a column narrower than the threshold, as a text that narrow needs.
  return roomy.find(mends) ?? [[], ...roomy].find(eases) ?? harmless.find(eases) ?? [];
}

function edgeOptions({ left, right, hangs, text }: Claim, edges: Edges): number[][] {
  if (hangs !== 'center') return [[right], [left], [left, right]];
  const mirrored = (position: number) => text.rect.left + text.rect.right - position;
  const nearestTo = (position: number) => edges.at(edges.nearest(position));
  const inner = Math.max(left, mirrored(right));
  return [
    [right],
    [left],
    [mirrored(nearestTo(left))],
    [mirrored(nearestTo(right))],
    [inner, mirrored(inner)],
    [left, right],
  ];
}

function isGood(fit: Fit | undefined, { text }: Claim, threshold: number): boolean {
  if (!fit || fit.drift > threshold || fit.shortage > threshold) return false;
  return text.boxed ? fit.stretch <= threshold : fit.indent <= USUAL_INDENT;
}
