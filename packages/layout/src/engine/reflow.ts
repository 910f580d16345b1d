import {
  type Box,
  type Element,
  type ElementValue,
  type Locale,
  POINTS_PER_PIXEL,
  textOf,
} from '@dw2doc/core';
import { measureText } from '@dw2doc/text';
import { indexAcross } from '@dw2doc/views';
import { contentHeight } from './content-height.js';

/** Hand-placed controls that touch often overlap by a pixel or two. */
const TOLERANCE = 2 * POINTS_PER_PIXEL;

/** This says how a control grows with its content and slides towards its neighbours. */
export interface Motion {
  readonly autosizes: boolean;
  /** The control grows, but never shrinks. */
  readonly keepsHeight?: boolean;
  readonly slidesLeft: boolean;
  readonly slidesUp: 'directlyabove' | 'allabove' | undefined;
}

export interface BandShape {
  readonly height: number;
  readonly autosizes: boolean;
}

interface MovingBox {
  readonly element: Element;
  readonly value: ElementValue;
  readonly motion: Motion;
  /** This is the box before anything moved. */
  readonly from: Box;
  x: number;
  y: number;
  width: number;
  height: number;
}

export const NO_MOTION: Motion = { autosizes: false, slidesLeft: false, slidesUp: undefined };

/** Grows, shrinks and slides the elements of one band. Gives their boxes and the band's height. */
export function reflow(
  elements: readonly Element[],
  values: readonly ElementValue[],
  motions: readonly Motion[],
  band: BandShape,
  locale: Locale,
): { boxes: readonly Box[]; height: number } {
  const boxes = elements.map((element, index): MovingBox => {
    const { box } = element;
    const value = values[index] ?? null;
    const motion = motions[index] ?? NO_MOTION;
    const fitted = motion.autosizes ? contentHeight(element, value, locale) : undefined;
    const height = Math.max(fitted ?? box.height, motion.keepsHeight ? box.height : 0);
    const { x, y, width } = box;
    return { element, value, motion, from: box, x, y, width, height };
  });
  const content = boxes.filter(({ element }) => element.kind !== 'shape');
  if (motions.some(({ slidesLeft }) => slidesLeft)) slideLeft(content, locale);
  settleVertically(boxes, content);
  const height = band.autosizes ? fittedHeight(content, band.height) : band.height;
  if (height > band.height) stretchRules(boxes, band.height, height);
  return { boxes, height };
}

function slideLeft(content: readonly MovingBox[], locale: Locale): void {
  const ordered = content.toSorted((a, b) => a.from.x - b.from.x);
  ordered.forEach((box, position) => {
    if (!box.motion.slidesLeft) return;
    const before = ordered
      .slice(0, position)
      .filter(({ from }) => overlap(from.y, from.height, box.from.y, box.from.height) > TOLERANCE);
    const designedEdge = Math.max(...before.map(({ from }) => from.x + from.width));
    if (before.length === 0 || designedEdge > box.from.x + TOLERANCE) return;
    const gap = Math.max(0, box.from.x - designedEdge);
    const edges = before.map((other) => {
      const used = usedWidth(other, locale);
      return used === 0 ? other.x : other.x + used + gap;
    });
    box.x = Math.min(box.x, Math.max(...edges));
    for (const other of before) other.width = Math.min(other.width, Math.max(0, box.x - other.x));
  });
}

function usedWidth({ element, value, width }: MovingBox, locale: Locale): number {
  if (element.hidden) return 0;
  if (element.kind !== 'text') return width;
  const text = textOf(element, value, locale).trimEnd();
  if (text === '') return 0;
  if (element.style.align !== 'left') return width;
  const pixels = Math.ceil(measureText(text, element.style.font) / POINTS_PER_PIXEL);
  return Math.min(width, (pixels + 1) * POINTS_PER_PIXEL);
}

function settleVertically(boxes: readonly MovingBox[], content: readonly MovingBox[]): void {
  const isUndisturbed = content.every(
    ({ element, height, from }) => height === from.height && !element.hidden,
  );
  if (isUndisturbed) return;
  const top = content.reduce((least, { from }) => Math.min(least, from.y), Infinity);
  const lower = boxes.filter(({ from }) => from.y > top);
  if (lower.length === 0) return;
  const spanOf = ({ from }: MovingBox) => ({ left: from.x, right: from.x + from.width });
  const near = indexAcross(content, spanOf);
  for (const box of lower.sort((a, b) => a.from.y - b.from.y)) {
    const { from, motion } = box;
    const above = (motion.slidesUp === 'allabove' ? content : near(spanOf(box))).filter(
      (other) =>
        other.from.y < from.y &&
        other.from.y + other.from.height <= from.y + TOLERANCE &&
        (motion.slidesUp === 'allabove' ||
          overlap(other.from.x, other.from.width, from.x, from.width) > 0),
    );
    if (above.length === 0) continue;
    const gap = from.y - Math.max(...above.map((other) => other.from.y + other.from.height));
    const tops = above.map((other) => (isGone(other) ? other.y : other.y + other.height + gap));
    // PowerBuilder prints grown text over a control that does not slide; we move it out of the way.
    const isHit = above.some(
      (other) => !isGone(other) && other.y + other.height > from.y + TOLERANCE,
    );
    if (motion.slidesUp || isHit) box.y = Math.max(...tops);
  }
}

/** The space that was designed below the lowest control is kept. */
function fittedHeight(content: readonly MovingBox[], designed: number): number {
  const shown = content.filter((box) => !isGone(box));
  const designedBottom = Math.max(0, ...content.map(({ from }) => from.y + from.height));
  const bottom = Math.max(0, ...shown.map(({ y, height }) => y + height));
  const hasGrown = shown.some(({ y, height }) => y + height > designed);
  return hasGrown ? bottom + Math.max(0, designed - designedBottom) : designed;
}

/**
 * Lines and boxes that reach the bottom of the band grow with it, so that they still join the next
 * band's.
 */
function stretchRules(boxes: readonly MovingBox[], designed: number, height: number): void {
  for (const box of boxes) {
    const { element, from } = box;
    if (element.kind !== 'shape' || from.y + from.height < designed - TOLERANCE) continue;
    if (from.height === 0) box.y = Math.max(box.y, from.y + height - designed);
    else if (element.shape === 'rectangle' || from.width === 0) {
      box.height = from.y + from.height + height - designed - box.y;
    }
  }
}

function isGone({ element, height }: MovingBox): boolean {
  return element.hidden === true || height === 0;
}

function overlap(start: number, length: number, otherStart: number, otherLength: number): number {
  return Math.min(start + length, otherStart + otherLength) - Math.max(start, otherStart);
}
