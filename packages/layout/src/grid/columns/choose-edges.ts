import { Edges } from '../edges.js';
import { isUpright, onSeparateLines } from '../pieces.js';
import { assignSpans } from './assign-spans.js';
import { type Claim, wallsOf } from './claims.js';
import { addEdgesFor, splitsTable, type Terms } from './edges-for-texts.js';
import { isBearable } from './fit.js';
import type { BandClaims } from './survey.js';

/** A header with more misfits than this is a form, which is better split than floated. */
const MOST_FLOATING_TITLES = 2;

const EMPTY_WIDTH = 64;

/**
 * The fewest edges that keep every text in its place. A table's fields decide first, and are split
 * only for text that has no other way to be a cell; where they are `strict`, never.
 */
export function chooseEdges(
  bands: readonly BandClaims[],
  threshold: number,
  strict: boolean,
): Edges {
  const edges = new Edges([0]);
  const table = bands.find(({ isTable }) => isTable);
  const others = bands.filter((band) => band !== table);
  const terms: Terms = { edges, threshold, guarded: table?.claims ?? [] };
  if (table) {
    addWalls([table], terms, threshold);
    addEdgesFor(table.claims, { ...terms, single: true });
  }
  addWalls(others, terms, table ? 2 * threshold : threshold);
  addEdgesFor(
    others.flatMap(({ claims }) => claims),
    terms,
  );
  if (!strict) {
    for (const band of [...(table ? [table] : []), ...others]) {
      addEdgesFor(misfitsOf(band, terms), { edges, threshold, guarded: [] });
    }
  }
  addEndOfRules(bands, terms);
  if (edges.spaces === 0) edges.add(Math.max(EMPTY_WIDTH, ...bands.map(rightOfDrawings)));
  return edges;
}

function addWalls(bands: readonly BandClaims[], terms: Terms, near: number): void {
  for (const { x } of bands.flatMap(({ pieces }) => wallsOf(pieces))) {
    if (x > 0 && !splitsTable(x, terms)) terms.edges.addUnlessNear(x, near);
  }
}

/** Those that the present edges do not suit, but for a title or date that may as well float. */
function misfitsOf(band: BandClaims, { edges, threshold, guarded }: Terms): readonly Claim[] {
  const fits = assignSpans(band, edges, threshold);
  const misfits = band.claims.filter(
    (claim) => !isBearable(fits.get(claim.text.index), claim, threshold),
  );
  const isHeading = ({ text }: Claim) =>
    band.role === 'pageHeader' &&
    !band.claims.some(
      (other) => other.text.ink.top > text.ink.top && onSeparateLines(text, other.text),
    );
  const isRunning = band.role === 'pageHeader' || band.role === 'pageFooter';
  const mayFloat = isRunning && guarded.length > 2 && misfits.length <= MOST_FLOATING_TITLES;
  return mayFloat ? misfits.filter(isHeading) : misfits;
}

/** A line that runs on past the last column gets one more, and so can be a border. */
function addEndOfRules(bands: readonly BandClaims[], { edges, threshold }: Terms): void {
  const levelRules = bands.flatMap(({ pieces }) => pieces.rules.filter((rule) => !isUpright(rule)));
  const end = levelRules.reduce((most, { rect }) => Math.max(most, rect.right), 0);
  if (end > edges.at(edges.spaces) + 6 * threshold) edges.add(end);
}

function rightOfDrawings({ pieces }: BandClaims): number {
  return Math.max(0, ...pieces.drawings.map(({ rect }) => rect.right));
}
