import type { Element, FrameElement, ShapeElement } from '@dw2doc/core';
import { indexAcross } from '../../index-across.js';
import { overlapDown, type Rect, rectOf, TOUCHING } from '../geometry.js';
import type { Panel, Piece, Pieces, Rule, Surface, TextPiece } from './piece.js';
import { ruleOfRectangle, visibleParts, withDoubleFrames, withDoubleRules } from './rules.js';
import { aboveNextLine, collide, textPiece } from './text-piece.js';

/** Less of a control than this shows nothing legible. */
const MIN_VISIBLE = 3;

/** Elements that are left out are undefined. */
export function piecesOf(elements: readonly (Element | undefined)[], surface: Surface): Pieces {
  const { shift, height, limit = Infinity } = surface;
  const texts: TextPiece[] = [];
  const panels: Panel[] = [];
  const rules: Rule[] = [];
  const frames: Piece<FrameElement>[] = [];
  const drawings: Piece[] = [];
  elements.forEach((element, index) => {
    if (!element) return;
    const whole = rectOf(element.box, shift);
    const rect = whole.right > limit ? { ...whole, right: limit } : whole;
    if (rect.left > limit || rect.right < 0 || rect.bottom < 0 || rect.top > height) return;
    if (element.kind === 'frame') frames.push({ index, element, rect });
    else if (element.kind === 'text' && element.style.rotation === 0) {
      const visible = clipped(rect, height);
      if (isLegible(visible)) texts.push(textPiece({ index, element, rect: visible }, surface));
    } else if (element.kind !== 'shape') drawings.push({ index, element, rect });
    else if (element.exact) {
      if (isDrawable(element)) drawings.push({ index, element, rect });
    } else if (element.shape === 'rectangle') {
      const { fill, stroke } = element;
      const borders = stroke && { top: stroke, right: stroke, bottom: stroke, left: stroke };
      const piece = { index, element, rect: clipped(rect, height) };
      const isResized = isResizedAcross(element, surface.designed?.[index]);
      const rule = isResized ? undefined : ruleOfRectangle(piece);
      if (rule) rules.push(rule);
      else if (fill || borders) panels.push({ ...piece, fill, borders, isResized });
    } else if (element.shape === 'line' && isStraight(rect) && element.stroke) {
      rules.push({ index, element, rect: clipped(rect, height), stroke: element.stroke });
    } else if (isDrawable(element)) drawings.push({ index, element, rect });
  });

  for (const { index, element, rect } of frames) {
    const { borders } = element;
    if (borders)
      panels.push({ index, element, rect: clipped(rect, height), fill: undefined, borders });
  }
  const near = indexAcross(texts, ({ rect }) => rect);
  const backdrops = new Set(texts.filter((text) => isBackdrop(text, near(text.rect))));
  for (const { index, element, rect } of backdrops) {
    panels.push({ index, element, rect, fill: element.style.fill, borders: element.style.borders });
  }
  const filled = texts
    .filter(
      (text) =>
        text.element.label?.trim() !== '' &&
        !near(text.rect, TOUCHING).some((other) => isCopyOf(other, text)),
    )
    .map((text) => (backdrops.has(text) ? { ...text, boxed: false } : text));
  const filledNear = indexAcross(filled, ({ rect }) => rect);
  return {
    texts: filled.map((text) => aboveNextLine(text, filledNear(text.rect))),
    panels: withDoubleFrames(panels.sort((a, b) => a.index - b.index)),
    rules: visibleParts(withDoubleRules(rules), texts, panels),
    frames,
    drawings,
  };
}

/** A control pasted over itself shows once, though it prints twice. */
function isCopyOf(later: TextPiece, text: TextPiece): boolean {
  const [a, b] = [later.element, text.element];
  if (later.index <= text.index || a.label === undefined || a.label !== b.label) return false;
  return (
    Math.abs(later.ink.left - text.ink.left) <= TOUCHING &&
    Math.abs(later.ink.top - text.ink.top) <= TOUCHING
  );
}

function isResizedAcross({ box }: Element, designed: Element | undefined): boolean {
  return designed !== undefined && (box.x !== designed.box.x || box.width !== designed.box.width);
}

function clipped({ left, top, right, bottom }: Rect, height: number): Rect {
  return {
    left: Math.max(0, left),
    top: Math.max(0, top),
    right,
    bottom: Math.min(height, bottom),
  };
}

function isLegible({ left, top, right, bottom }: Rect): boolean {
  return right - left >= MIN_VISIBLE && bottom - top >= MIN_VISIBLE;
}

function isStraight({ left, top, right, bottom }: Rect): boolean {
  return (
    Math.min(right - left, bottom - top) <= 1 && Math.max(right - left, bottom - top) > TOUCHING
  );
}

function isDrawable({ stroke, fill, box }: ShapeElement): boolean {
  return Boolean(stroke ?? fill) && box.width + box.height > 0;
}

function isBackdrop(text: TextPiece, texts: readonly TextPiece[]): boolean {
  const { label } = text.element;
  if (!text.boxed || label === undefined) return false;
  if (label.trim() === '') return true;
  const { left, top, right, bottom } = text.rect;
  const isInside = ({ ink }: TextPiece) =>
    ink.left >= left && ink.right <= right && ink.top >= top && ink.bottom <= bottom;
  return texts.some((other) => other !== text && isInside(other) && !collide(text, other));
}

/**
 * A frame cuts off what is wider than it. Where nothing stands to its right that can do no harm,
 * so the cells keep it all.
 */
export function limitOf(
  { rect, index }: Piece,
  { texts, frames }: Pick<Pieces, 'texts' | 'frames'>,
): number | undefined {
  const isToItsRight = (other: Piece) =>
    other.index !== index &&
    other.rect.left >= rect.right - 4 * TOUCHING &&
    overlapDown(rect, other.rect) > TOUCHING;
  return [...texts, ...frames].some(isToItsRight) ? rect.right : undefined;
}
