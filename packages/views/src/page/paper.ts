import { type LayoutHead, POINTS_PER_PIXEL } from '@dw2doc/core';
import { cutsAcross, extentOf, type Span, spansOf } from './across.js';

/** How a report lies on its paper. Lengths are the report's own, before they are scaled. */
export interface Paper {
  readonly scale: number;
  readonly left: number;
  readonly top: number;
  /** The width and height of the area between the margins. */
  readonly width: number;
  readonly height: number;
  /** The distance from the left margin to the furthest point that text may reach. */
  readonly reach: number;
  readonly columns: number;
  /** The width of a band, which may run over several pages across. */
  readonly columnWidth: number;
  /** Where each page across starts. */
  readonly cuts: readonly number[];
  /** The element that reaches furthest past the right margin, if any does. */
  readonly overhang?: Span;
}

/** Margins that leave less than this are ignored. */
const MIN_ROOM = 18;
const UNPRINTABLE_EDGE = 6;

export function paperOf({ page, templates, exactPositions }: LayoutHead): Paper {
  const scale = scaleOf(page);
  const { margins } = page;
  const [left, width] = between(page.width, margins.left, margins.right, scale);
  const [top, height] = between(page.height, margins.top, margins.bottom, scale);
  const reach = Math.max(width, (page.width - UNPRINTABLE_EDGE) / scale - left);
  const spans = spansOf(templates);
  const extent = extentOf(spans.filter(({ isDecoration }) => !isDecoration));
  const area = { scale, left, top, width, height, reach };

  const { count = 1, width: designedWidth = 0 } = page.columns ?? {};
  const columnWidth = designedWidth > 0 ? designedWidth : width / count;
  const fitting = 1 + Math.floor((reach - Math.min(columnWidth, extent)) / columnWidth);
  const columns = Math.min(count, fitting);
  if (columns > 1) return { ...area, columns, columnWidth, cuts: [0] };
  if (exactPositions) return { ...area, columns: 1, columnWidth: width, cuts: [0] };
  return {
    ...area,
    columns: 1,
    columnWidth: Math.max(width, extent),
    cuts: cutsAcross(spans, width),
    overhang: spans
      .filter(({ right, isHidden }) => !isHidden && right > width + POINTS_PER_PIXEL)
      .sort((a, b) => b.right - a.right)[0],
  };
}

/** The height of the area between the margins, as `paperOf` gives it. */
export function paperHeightOf({ page }: LayoutHead): number {
  const { top, bottom } = page.margins;
  return between(page.height, top, bottom, scaleOf(page))[1];
}

function scaleOf({ scale }: LayoutHead['page']): number {
  return scale > 0 ? scale : 1;
}

/** Gives the start and the length of the space between two margins. */
function between(length: number, before: number, after: number, scale: number): [number, number] {
  const room = length - before - after;
  return room >= MIN_ROOM ? [before / scale, room / scale] : [0, Math.max(1, length) / scale];
}
