import type { Edges } from '../edges.js';
import type { TextPiece } from '../pieces.js';
import type { BandClaims } from './choose-edges.js';
import { type Claim, isBefore } from './claims.js';
import { bestFit, type Fit } from './fit.js';

/** Text that a cell would move further than this, in pixels, floats instead. */
const FURTHEST_DRIFT = 40;

/** The columns of each text that can have any, by its index. Neighbours never share one. */
export function assignSpans(
  { claims, isTable }: BandClaims,
  edges: Edges,
  threshold: number,
): Map<number, Fit> {
  const fits = new Map<number, Fit>();
  for (const claim of claims) {
    const taken = (side: (other: TextPiece) => boolean) =>
      claim.neighbours.filter(side).flatMap(({ index }) => fits.get(index) ?? []);
    const before = taken((other) => isBefore(other, claim.text));
    const after = taken((other) => !isBefore(other, claim.text));
    const fit = bestFit(claim, edges, {
      threshold,
      first: Math.max(0, ...before.map(({ to }) => to)),
      last: Math.min(edges.spaces, ...after.map(({ from }) => from)),
      single: isTable,
    });
    if (fit && isAcceptable(fit, claim)) fits.set(claim.text.index, fit);
  }
  return fits;
}

function isAcceptable({ drift, shortage }: Fit, { needs }: Claim): boolean {
  return drift <= FURTHEST_DRIFT && shortage <= needs / 2;
}
