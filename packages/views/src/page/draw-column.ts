import { type Box, type FrameElement, isLayer, POINTS_PER_PIXEL } from '@dw2doc/core';
import { drawElement, isShown } from './draw-element.js';
import { drawFill } from './draw-shape.js';
import { bandsOf, stack } from './frames.js';
import { clipItem, clippedTo, mapItems, type StreamedItem } from './items.js';
import { needsPageCount, needsPageTotals, type PageContext } from './page-context.js';
import type { LateItem, PageItem } from './page.js';
import {
  type BandInstance,
  type Column,
  type Piece,
  piecesOf,
  type PlacedBand,
} from './placement.js';

/** Where a column stands on the page. */
export type Origin = Omit<Box, 'height'>;

/**
 * A vertical line that ends this near its band's edge is taken to join the one in the next band.
 */
const RULE_GAP = 2 * POINTS_PER_PIXEL;
/** This distance is greater than any page's size. */
const FAR = 20_000;

/** Adds what the column shows to `items`. */
export function drawColumn(
  items: StreamedItem[],
  column: Column,
  origin: Origin,
  page: PageContext,
): void {
  for (const band of column.bands) if (band.height > 0) drawBand(items, band, origin, page);
}

export function drawLayer(
  items: StreamedItem[],
  layer: BandInstance | undefined,
  origin: Origin,
  page: PageContext,
): void {
  if (layer) drawBand(items, { ...layer, y: 0 }, origin, page);
}

function drawBand(items: StreamedItem[], placed: PlacedBand, origin: Origin, page: PageContext) {
  const { band, template, height } = placed;
  const top = origin.y + placed.y;
  const fill = band.fill === undefined ? template.fill : band.fill;
  if (fill) items.push(...drawFill({ x: origin.x, y: top, width: origin.width, height }, fill));
  const clips = !placed.pieces && !isLayer(template.role);
  for (const piece of placed.pieces ?? piecesOf(placed, placed.atopPage)) {
    if (piece.element.firstColumnOnly && !page.firstColumn) continue;
    const { x, y, width, height: reach } = boxIn(placed, piece, page);
    let drawn = drawPiece(piece, { x: origin.x + x, y: top + y, width, height: reach }, page);
    if (clips && y + reach > height + POINTS_PER_PIXEL) {
      drawn = mapItems(drawn, cutOffAt(top + height));
    }
    for (const item of drawn) items.push(item);
  }
}

/** Clips items at the bottom of a band. Text whose baseline is inside keeps its descenders. */
function cutOffAt(foot: number): (item: PageItem) => PageItem[] {
  const band = { x: 0, y: 0, width: FAR, height: foot };
  return (item) =>
    item.kind === 'text' && !item.rotation && item.y <= foot + POINTS_PER_PIXEL
      ? [item]
      : clipItem(item, band);
}

/**
 * Gives the element's box. Vertical lines are lengthened to join from band to band, however much a
 * band has grown.
 */
function boxIn(
  { template, height, pieces }: PlacedBand,
  { element }: Piece,
  page: PageContext,
): Box {
  const { box } = element;
  const isRule = element.kind === 'shape' && element.shape === 'line' && box.width === 0;
  if (!isRule || page.exactPositions || isLayer(template.role)) return box;
  const foot = box.y + box.height;
  const meetsFoot = foot >= (pieces ? height : Math.min(height, template.height)) - RULE_GAP;
  const y = box.y <= RULE_GAP ? 0 : box.y;
  return { x: box.x, y, width: 0, height: (meetsFoot ? height : foot) - y };
}

function drawPiece(piece: Piece, box: Box, page: PageContext): StreamedItem[] {
  const { element } = piece;
  if (element.kind === 'frame') return drawFrame(piece, element, box, page);
  if (!needsPageCount(piece)) return drawElement(piece, box, page);
  return [late(piece, box, needsPageTotals(piece) ? page : { ...page, terms: [] })];
}

function late(piece: Piece, box: Box, page: PageContext): LateItem {
  return { kind: 'late', settle: () => drawElement(piece, box, page) };
}

function drawFrame(piece: Piece, frame: FrameElement, box: Box, page: PageContext): StreamedItem[] {
  if (!isShown(piece, box, page)) return [];
  const column = piece.column ?? stack(bandsOf(piece), frame.templates);
  const inner = { ...page, terms: column.terms };
  const origin = { x: box.x, y: box.y, width: box.width };
  const items: StreamedItem[] = [];
  drawLayer(items, column.headerFooter.background, origin, inner);
  drawColumn(items, column, origin, inner);
  drawLayer(items, column.headerFooter.foreground, origin, inner);
  // The borders of what stands at its very edge lie a pixel outside.
  const limits = {
    x: box.x - POINTS_PER_PIXEL,
    y: box.y - POINTS_PER_PIXEL,
    width: box.width + 2 * POINTS_PER_PIXEL,
    height: box.height + 2 * POINTS_PER_PIXEL,
  };
  return [...mapItems(items, clippedTo(limits)), ...drawElement(piece, box, page)];
}
