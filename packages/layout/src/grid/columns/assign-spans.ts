import type { Edges } from '../edges.js';
import type { TextPiece } from '../pieces.js';
import { type Claim, isBefore } from './claims.js';
import { bestFit, type Fit, isBearable } from './fit.js';
import type { BandClaims } from './survey.js';

/** Text that a cell would move further than this, in pixels, floats instead. */
const FURTHEST_DRIFT = 16;

/** The columns of each text that can have any, by its index. Neighbours never share one. */
export function assignSpans(band: BandClaims, edges: Edges, threshold: number): Map<number, Fit> {
  const fits = new Map<number, Fit>();

  function assign(claims: readonly Claim[], accepts: (fit: Fit, claim: Claim) => boolean): void {
    for (const claim of claims) {
      if (fits.has(claim.text.index)) continue;
      const taken = (side: (other: TextPiece) => boolean) =>
        claim.neighbours.filter(side).flatMap(({ index }) => fits.get(index) ?? []);
      const before = taken((other) => isBefore(other, claim.text));
      const after = taken((other) => !isBefore(other, claim.text));
      const fit = bestFit(claim, edges, {
        threshold,
        first: Math.max(0, ...before.map(({ to }) => to)),
        last: Math.min(edges.spaces, ...after.map(({ from }) => from)),
        single: band.isTable,
      });
      if (fit && accepts(fit, claim)) fits.set(claim.text.index, fit);
    }
  }

  const bears = (fit: Fit, claim: Claim) => isBearable(fit, claim, threshold);
  const tolerates = ({ drift, shortage }: Fit, { needs }: Claim) =>
    drift <= Math.max(FURTHEST_DRIFT, 2 * threshold) && shortage <= needs / 2;
  assign(band.claims, bears);
  assign(
    band.claims.filter(({ text }) => text.element.label === undefined),
    tolerates,
  );
  // The rest may spread into whatever room their neighbours have left.
  const spreading = band.claims.toReversed().map((claim) => ({ ...claim, room: claim.walls }));
  assign(spreading, bears);
  assign(spreading, tolerates);
  return fits;
}
