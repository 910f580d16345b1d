import { type BandTemplate, type Element, POINTS_PER_PIXEL } from '@dw2doc/core';
import { areaOf } from './items.js';
import { EPSILON, isPrinted } from './placement.js';

/** The horizontal extent of one element. */
export interface Span {
  readonly name: string;
  readonly left: number;
  readonly right: number;
  /** True for a line or a shape, which is not worth a page of its own. */
  readonly isDecoration: boolean;
  readonly inDetail: boolean;
  /** True if it is hidden as designed, although a row may show it. */
  readonly isHidden: boolean;
}

/** Cutting through a heading is as bad as leaving this share of the page unused. */
const COST_OF_A_HEADING = 0.15;
/** A column is cut through rather than leave a page with less than this share used. */
const MIN_USED_SHARE = 0.2;
/** This limits the work that an absurd width can cause. */
const MAX_PAGES_ACROSS = 2000;

/** The documents of a split report have the same templates. */
const knownSpans = new WeakMap<readonly BandTemplate[], readonly Span[]>();

/** Lists the extent of everything that the templates can print, nested reports included. */
export function spansOf(templates: readonly BandTemplate[]): readonly Span[] {
  let spans = knownSpans.get(templates);
  if (!spans) knownSpans.set(templates, (spans = spansBetween(templates, 0, Infinity)));
  return spans;
}

function spansBetween(templates: readonly BandTemplate[], from: number, limit: number): Span[] {
  return templates.flatMap((template) =>
    template.elements
      .filter((element) => mayPrint(element, template) && from + element.box.x < limit)
      .flatMap((element): Span[] => {
        const area = areaOf(element);
        const left = from + area.x;
        const right = Math.min(limit, left + area.width);
        const isHidden = Boolean(element.hidden) && !element.shownOnPage;
        if (element.kind === 'frame') {
          const inner = spansBetween(element.templates, left, right);
          return isHidden ? inner.map((span) => ({ ...span, isHidden })) : inner;
        }
        const isDecoration = element.kind === 'shape';
        const inDetail = template.role === 'detail';
        return [{ name: element.name, left, right, isDecoration, inDetail, isHidden }];
      }),
  );
}

/** A hidden element counts, since a row may show it. A sheet that stays blank is dropped later. */
function mayPrint(element: Element, template: BandTemplate): boolean {
  const height = element.kind === 'frame' ? Infinity : template.height;
  return isPrinted({ ...element, hidden: false }, { template, height });
}

/**
 * Finds where each page across starts, measured from the left margin. PowerBuilder cuts at the
 * margin, even through a column. We cut between whole columns wherever we can.
 */
export function cutsAcross(spans: readonly Span[], width: number): number[] {
  const content = spans.filter(({ isDecoration }) => !isDecoration);
  const extent = extentOf(content);
  const cuts = [0];
  for (
    let start = 0;
    extent > start + width + POINTS_PER_PIXEL && cuts.length < MAX_PAGES_ACROSS;
  ) {
    start = nextCut(content, start, width);
    cuts.push(start);
  }
  return cuts;
}

export function extentOf(spans: readonly Span[]): number {
  return spans.reduce((most, { right }) => Math.max(most, right), 0);
}

function nextCut(spans: readonly Span[], start: number, width: number): number {
  const limit = start + width;
  // What is wider than a page must be cut somewhere, but not near its start, where its text is.
  const movable = spans
    .filter(({ left }) => left > start + POINTS_PER_PIXEL && left <= limit)
    .map((span) =>
      span.right - span.left > width + EPSILON ? { ...span, right: span.left + width / 2 } : span,
    );
  const costOf = (cut: number) => {
    const divided = movable.filter(
      ({ left, right }) => left < cut - POINTS_PER_PIXEL && right > cut + POINTS_PER_PIXEL,
    );
    const fields = divided.filter(({ inDetail }) => inDetail).length;
    const headings = divided.length > fields ? COST_OF_A_HEADING : 0;
    return fields + headings + (limit - cut) / width;
  };
  const candidates = new Set(
    movable.map(({ left }) => left).filter((cut) => cut >= start + width * MIN_USED_SHARE),
  );
  let best = { cut: limit, cost: costOf(limit) };
  for (const cut of candidates) {
    const cost = costOf(cut);
    if (cost < best.cost) best = { cut, cost };
  }
  return best.cut;
}
