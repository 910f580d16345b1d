import { type Fill, type TextElement, WHITE } from '@dw2doc/core';
import { fitText, lineHeight, linesIn, measureText, SHARE_BEFORE } from '@dw2doc/text';
import { overlapAcross, overlapDown, overlaps, type Rect, toPixels } from '../geometry.js';
import type { Piece, Surface, TextPiece } from './piece.js';

/** What a spreadsheet keeps clear beside the text of a cell, in pixels. */
const CELL_PADDING = 5;

/** Fields are drawn for their longest value, so the usual one fills only this share. */
const USUAL_FILLING = 2 / 3;

/** A field needs this many pixels to show a short value. With less, its neighbour collides with it. */
const MIN_FIELD_WIDTH = 24;

/** A label can be condensed to this share of its width, to make room for a neighbour. */
const MIN_LABEL_SHARE = 0.8;

/** Above its capitals and below its baseline, about this share of a line is blank. */
const BLANK_SHARE = 0.21;

/** Full-width punctuation has its ink in the left half of its square. */
const ENDS_IN_HALF_BLANK = /[：；，。、）]$/;

export function textPiece(
  { index, element, rect }: Piece<TextElement>,
  surface: Surface,
): TextPiece {
  const { style } = element;
  const extent = extentOf(element);
  const room = { across: rect.right - rect.left, down: rect.bottom - rect.top };
  const height = Math.min(room.down, extent.height);
  const top = rect.top + Math.round((room.down - height) * SHARE_BEFORE[style.verticalAlign]);

  function aligned(wanted: number): Rect {
    const width = Math.min(room.across, Math.round(wanted));
    const left = rect.left + Math.round((room.across - width) * SHARE_BEFORE[style.align]);
    return { left, top, right: left + width, bottom: top + height };
  }

  const { width, blankEnd = 0 } = extent;
  const ink = aligned(width === undefined ? room.across * USUAL_FILLING : width + CELL_PADDING);
  const least = width === undefined ? MIN_FIELD_WIDTH : width * MIN_LABEL_SHARE;
  const core = aligned(Math.min(least, ink.right - ink.left));
  return {
    index,
    element,
    rect,
    ink,
    core: { ...core, right: Math.max(core.left + 1, core.right - blankEnd) },
    line: toPixels(lineHeight(style.font)),
    wraps: extent.wraps,
    boxed: style.borders !== undefined || standsOut(style.fill, surface.fill),
  };
}

/** Whether the two would print over each other, rather than merely have boxes that overlap. */
export function collide(a: TextPiece, b: TextPiece): boolean {
  return overlaps(a.core, b.core) && !onSeparateLines(a, b);
}

/** Whether one takes so much of the other's room that an empty one should give way. */
export function compete(a: TextPiece, b: TextPiece): boolean {
  if (onSeparateLines(a, b)) return false;
  const widest = Math.max(a.ink.right - a.ink.left, b.ink.right - b.ink.left);
  return collide(a, b) || overlapAcross(a.ink, b.ink) > widest / 2;
}

/** Tight leading lets the blank foot of a line reach into the blank head of the next. */
export function onSeparateLines(a: TextPiece, b: TextPiece): boolean {
  const shared = overlapDown(a.ink, b.ink);
  const lowest = Math.min(a.ink.bottom - a.ink.top, b.ink.bottom - b.ink.top);
  return shared <= Math.min(BLANK_SHARE * (a.line + b.line), lowest * 0.55);
}

export function isOneLine(texts: readonly TextPiece[]): boolean {
  // Only their heights matter, and even a very wide band has few different ones.
  const byHeights = new Map(
    texts.map((text) => [`${text.ink.top} ${text.ink.bottom} ${text.line}`, text]),
  );
  const different = [...byHeights.values()];
  return !different.some((a) => different.some((b) => onSeparateLines(a, b)));
}

/** A field with room for several lines, of which any number may be filled. */
export function isOpenEnded({ ink, line, wraps, element }: TextPiece): boolean {
  return wraps && element.label === undefined && ink.bottom - ink.top > 1.5 * line;
}

/** A field whose tall box reaches over the text below it has only the lines above that text. */
export function aboveNextLine(text: TextPiece, texts: readonly TextPiece[]): TextPiece {
  if (!isOpenEnded(text)) return text;
  const firstFoot = text.ink.top + 0.6 * text.line;
  const below = texts.filter(
    (other) => other.ink.top >= firstFoot && overlaps(text.rect, other.ink),
  );
  const bottom = Math.min(text.ink.bottom, ...below.map(({ ink }) => ink.top));
  return { ...text, ink: { ...text.ink, bottom }, core: { ...text.core, bottom } };
}

function standsOut(fill: Fill | undefined, under: Fill | undefined): boolean {
  if (fill?.kind !== 'solid') return fill !== undefined;
  return fill.color !== (under?.kind === 'solid' ? under.color : WHITE);
}

/** The size of a text in pixels. */
interface Extent {
  /** Known only of a label. */
  readonly width?: number;
  readonly blankEnd?: number;
  readonly height: number;
  readonly wraps: boolean;
}

const extents = new WeakMap<TextElement, Extent>();

function extentOf(element: TextElement): Extent {
  const extent = extents.get(element) ?? measure(element);
  extents.set(element, extent);
  return extent;
}

function measure({ label, style, box, field }: TextElement): Extent {
  const { font, wrap } = style;
  const line = toPixels(lineHeight(font));
  if (label === undefined) {
    const wraps = wrap || field?.input === 'radio';
    return { height: wraps ? Infinity : line, wraps };
  }
  const text = label.trimEnd();
  const { lines } = fitText(text, font, {
    width: box.width,
    lines: linesIn(box.height, font),
    wrap,
  });
  const widest = lines.reduce((most, each) => Math.max(most, measureText(each, font)), 0);
  const blankEnd = ENDS_IN_HALF_BLANK.test(text) ? toPixels(font.size / 2) : 0;
  return {
    width: toPixels(widest),
    blankEnd,
    height: lines.length * line,
    wraps: lines.length > 1,
  };
}
