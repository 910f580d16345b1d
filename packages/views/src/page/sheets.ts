import { type Box, POINTS_PER_PIXEL } from '@dw2doc/core';
import { indexAcross } from '../index-across.js';
import { boundsOf, clipItem, overlap, mapItems, settled, type StreamedItem } from './items.js';
import { canBeSplit, lettersWithin } from './letters.js';
import type { PageItem } from './page.js';
import type { Paper } from './paper.js';
import { EPSILON } from './placement.js';
import { transform, transformedBy } from './transform.js';

/** The part of a wide page that goes on one sheet, in page coordinates. */
interface Window {
  readonly from: number;
  readonly to: number;
  /** Text that starts in the window may run on to here. */
  readonly reach: number;
  /** The window of the sheet before, whose text is not shown again. */
  readonly previous?: Omit<Window, 'previous'>;
}

/** This distance is greater than any page's size. */
const FAR = 1_000_000;
/** An item that is further than this from a window is not on its sheet. */
const NEAR = 4 * POINTS_PER_PIXEL;

/**
 * Divides the items of a wide page among its sheets, and scales them. No sheet is made for lines
 * and fills alone, nor for text that fits in the margin of the sheet before.
 */
export function sheetsOf(items: StreamedItem[], paper: Paper): StreamedItem[][] {
  const { cuts, scale, left } = paper;
  if (cuts.length === 1) return [scale === 1 ? items : mapItems(items, transformedBy(0, scale))];
  const ink = settled(items).filter(({ kind }) => kind !== 'path');
  const inkEnd = ink.reduce((most, item) => Math.max(most, endOf(item, boundsOf(item))), 0);
  const itemsNear = indexAcross(items, spanOf);
  const inkNear = indexAcross(ink, spanOf);
  const sheets: StreamedItem[][] = [];
  let previous: Window['previous'];
  for (const [index, cut] of cuts.entries()) {
    const reach = left + cut + paper.reach;
    const next = cuts[index + 1];
    const isLast = next === undefined || inkEnd <= reach;
    const window = { from: previous ? left + cut : -FAR, to: isLast ? FAR : left + next, reach };
    const onSheet = itemsOnSheet({ ...window, previous }, cut, scale);
    const span = { left: window.from, right: window.to };
    if (!previous || inkNear(span, NEAR).some((item) => onSheet(item).length > 0)) {
      sheets.push(mapItems(itemsNear(span, NEAR), onSheet));
    }
    if (isLast) break;
    previous = window;
  }
  return sheets;
}

/** A late item may turn out to be anywhere. */
function spanOf(item: StreamedItem) {
  if (item.kind === 'late') return { left: -FAR, right: FAR };
  const { x, width } = boundsOf(item);
  return { left: x, right: x + width };
}

function endOf({ clip }: PageItem, bounds: Box): number {
  const { x, width } = clip ? overlap(bounds, clip) : bounds;
  return x + width;
}

function itemsOnSheet(window: Window, cut: number, scale: number): (item: PageItem) => PageItem[] {
  return (item) => within(item, window).map((part) => transform(part, -cut, scale));
}

function within(item: PageItem, window: Window): PageItem[] {
  const { from, to, previous } = window;
  const bounds = boundsOf(item);
  const start = bounds.x;
  const end = endOf(item, bounds);
  const isOutside = end <= from + POINTS_PER_PIXEL || start >= to - POINTS_PER_PIXEL;
  if (item.kind !== 'path') {
    if (keeps(window, start, end)) return [item];
    if (isOutside || (previous && keeps(previous, start, end))) return [];
    // Text that crosses a cut is divided there, so that each letter is printed once and whole.
    if (item.kind === 'text' && canBeSplit(item)) return lettersWithin(item, from, to);
  } else if (isOutside && end - start > 2 * POINTS_PER_PIXEL) return [];
  // A rule or a border on the cut itself closes one sheet and opens the next.
  const edge = 2 * POINTS_PER_PIXEL + EPSILON;
  const limits = { x: from - edge, y: -FAR, width: to - from + 2 * edge, height: 2 * FAR };
  return clipItem(item, limits, bounds);
}

/** Tells whether text or a picture with this extent goes whole on the window's sheet. */
function keeps({ from, to, reach }: Window, start: number, end: number): boolean {
  const startsInside = start >= from - POINTS_PER_PIXEL && start < to - POINTS_PER_PIXEL;
  return startsInside && end <= Math.max(reach, to);
}
