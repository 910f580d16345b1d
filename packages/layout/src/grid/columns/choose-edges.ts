import { Edges } from '../edges.js';
import { isUpright, type Pieces } from '../pieces.js';
import { type Claim, wallsOf } from './claims.js';
import { bestFit, type Fit, INDENT_STEP } from './fit.js';

/** Deeper indents are kept for where a new column would split a table. */
const USUAL_INDENT = 8;

/** Word allows 63 columns and Excel 16,384; past this, no report gains from more. */
const MOST_EDGES = 4000;

/** One band's share in deciding the columns. */
export interface BandClaims {
  readonly pieces: Pieces;
  readonly claims: readonly Claim[];
  /** Its fields stand in one line, as the columns of a table do. */
  readonly isTable: boolean;
}

interface Survey {
  readonly edges: Edges;
  readonly threshold: number;
  /** The fields of the table, which a new edge would split. */
  readonly guarded: readonly Claim[];
  readonly strict: boolean;
}

/** The fewest edges that keep every text in its place. Earlier bands decide first. */
export function chooseEdges(
  bands: readonly BandClaims[],
  threshold: number,
  strict: boolean,
): Edges {
  const edges = new Edges([0]);
  const table = bands.find(({ isTable }) => isTable);
  const others = bands.filter((band) => band !== table);
  const guarded = table?.claims ?? [];
  if (table) {
    addWalls([table], { edges, threshold, guarded, strict }, threshold);
    addTexts(table.claims, { edges, threshold, guarded, strict }, true);
  }
  const survey = { edges, threshold, guarded, strict };
  addWalls(others, survey, table ? 2 * threshold : threshold);
  addTexts(
    others.flatMap(({ claims }) => claims),
    survey,
    false,
  );
  addEndOfRules(bands, survey);
  if (edges.spaces === 0) edges.add(Math.max(64, ...bands.map(rightOfDrawings)));
  return edges;
}

function addWalls(bands: readonly BandClaims[], survey: Survey, near: number): void {
  for (const { x } of bands.flatMap(({ pieces }) => wallsOf(pieces))) {
    if (x > 0 && !splitsTable(x, survey)) survey.edges.addUnlessNear(x, near);
  }
}

/** The edges that text hangs from come first, so that the far edges can share them. */
function addTexts(claims: readonly Claim[], survey: Survey, single: boolean): void {
  for (const claim of claims) {
    if (claim.hangs === 'center') continue;
    const position = claim[claim.hangs];
    if (!canHang(claim, survey) && !splitsTable(position, survey)) {
      survey.edges.addUnlessNear(position, survey.threshold);
    }
  }
  for (const claim of claims) {
    if (survey.edges.spaces >= MOST_EDGES) return;
    for (const position of edgesLacking(claim, survey, single)) survey.edges.add(position);
  }
}

/** Whether an edge lies where the text hangs from, or an indent away with nothing between. */
function canHang(claim: Claim, { edges, threshold }: Survey): boolean {
  const isLeft = claim.hangs === 'left';
  const position = isLeft ? claim.left : claim.right;
  if (edges.distanceTo(position) <= threshold) return true;
  const outer = edges.at(edges.firstFrom(position) - (isLeft ? 1 : 0));
  const isFree = outer >= claim.roomLeft - threshold && outer <= claim.roomRight + threshold;
  const inset = Math.abs(position - outer);
  const drift = Math.abs(inset - INDENT_STEP * Math.round(inset / INDENT_STEP));
  return isFree && !claim.text.boxed && inset <= INDENT_STEP * USUAL_INDENT && drift <= threshold;
}

function edgesLacking(claim: Claim, survey: Survey, single: boolean): readonly number[] {
  const { edges, threshold, strict } = survey;
  const fitWith = (more: readonly number[]) =>
    bestFit(claim, more.length > 0 ? edges.with(more) : edges, { threshold, single });
  const present = fitWith([]);
  if (isGood(present, claim, threshold)) return [];
  const options = edgeOptions(claim, edges).filter((more) =>
    more.every((position) => position > 0 && edges.distanceTo(position) > threshold),
  );
  const mends = (more: readonly number[]) => isGood(fitWith(more), claim, threshold);
  const isHarmless = (more: readonly number[]) => more.every((x) => !splitsTable(x, survey));
  const harmless = options.filter(isHarmless);
  const mended = harmless.find(mends);
  if (mended) return mended;

  const bearable = [[], ...harmless].find((more) => isBearable(fitWith(more), claim, threshold));
  if (bearable) return bearable;
  // A text narrower than the threshold needs edges closer than that.
  const own = [claim.left, claim.right];
  if (strict && !single) return harmless.at(-1) ?? (isHarmless(own) ? own : []);
  const isUsable = (more: readonly number[]) => isBearable(fitWith(more), claim, threshold);
  const allowed = [...options, [claim.right], [claim.left]].filter(
    (more) => !strict || isHarmless(more),
  );
  return allowed.find(mends) ?? allowed.find(isUsable) ?? (strict && !isHarmless(own) ? [] : own);
}

function edgeOptions({ left, right, hangs, text }: Claim, edges: Edges): number[][] {
  const own = [[right], [left], [left, right]];
  if (hangs !== 'center') return own;
  const mirrored = (position: number) => text.rect.left + text.rect.right - position;
  const nearestTo = (position: number) => edges.at(edges.nearest(position));
  const halves = [[mirrored(nearestTo(left))], [mirrored(nearestTo(right))]];
  const inner = Math.max(left, mirrored(right));
  return [...own.slice(0, 2), ...halves, [inner, mirrored(inner)], [left, right]];
}

function isGood(fit: Fit | undefined, { text }: Claim, threshold: number): boolean {
  if (!fit || fit.drift > threshold || fit.shortage > threshold) return false;
  return text.boxed ? fit.stretch <= threshold : fit.indent <= USUAL_INDENT;
}

/** Not worth splitting a table's column for. */
function isBearable(fit: Fit | undefined, { text, needs }: Claim, threshold: number): boolean {
  if (!fit || fit.drift > 1.25 * threshold) return false;
  const spare = text.element.label === undefined ? needs / 5 : 0;
  return (
    fit.shortage <= Math.max(1.5 * threshold, spare) &&
    (!text.boxed || fit.stretch <= 6 * threshold)
  );
}

function splitsTable(position: number, { guarded, threshold }: Survey): boolean {
  return guarded.some(
    ({ left, right }) => position > left + threshold && position < right - threshold,
  );
}

/** A line that runs on past the last column gets one more, and so can be a border. */
function addEndOfRules(bands: readonly BandClaims[], { edges, threshold }: Survey): void {
  const ends = bands.flatMap(({ pieces }) =>
    pieces.rules.filter((rule) => !isUpright(rule)).map(({ rect }) => rect.right),
  );
  const end = Math.max(0, ...ends);
  if (end > edges.at(edges.spaces) + 6 * threshold) edges.add(end);
}

function rightOfDrawings({ pieces }: BandClaims): number {
  return Math.max(0, ...pieces.drawings.map(({ rect }) => rect.right));
}
