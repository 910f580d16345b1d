// Designers hide a text by laying a white rectangle or another opaque control over it. Cells cannot
// lie on each other, and a covered text could be copied from a PDF, so it is taken out of the Layout.
import {
  type Box,
  type Element,
  type ElementValue,
  type Fill,
  type Locale,
  POINTS_PER_PIXEL,
  type TextElement,
  textOf,
} from '@dw2doc/core';
import { fitText, lineHeight, linesIn, measureText, SHARE_BEFORE } from '@dw2doc/text';
import { indexAcross } from '@dw2doc/views';
import type { Slot } from './slot.js';

/** A text counts as covered when no more of its width than this shows, in points. */
const SLIVER = 2 * POINTS_PER_PIXEL;

/** The share of a line's height, above and below, in which letters have little or no ink. */
const BLANK_SHARE = 0.25;

/** Blanks the texts that are covered in one band. */
export type CoverCheck = (band: {
  readonly values: ElementValue[];
  overrides?: Record<number, Element>;
}) => void;

/**
 * The slots, with each text that is covered in every row made blank. `above` is what a layer paints
 * over the band.
 */
export function withoutCoveredSlots(
  slots: readonly Slot[],
  above: readonly Element[],
  locale: Locale,
): Slot[] {
  const opaque = [...slots.map((slot) => isFixed(slot) && slot.element.designed), ...above].flatMap(
    (element, index) => (element && isOpaque(element) ? [{ element, index }] : []),
  );
  const near = indexAcross(opaque, ({ element }) => spanOf(element.box));
  return slots.map((slot, index) => {
    const { designed } = slot.element;
    if (designed.kind !== 'text' || !isFixed(slot)) return slot;
    const covers = near(spanOf(designed.box))
      .filter((each) => each.index > index && overlap(each.element.box, designed.box))
      .map(({ element }) => element);
    if (covers.length === 0 || !isCovered(inkOf(designed, designed.label, locale), covers))
      return slot;
    const blank = blankOf(designed);
    return {
      ...slot,
      control: undefined,
      part: { element: () => blank },
      element: { designed: blank, at: undefined },
    };
  });
}

/** For the texts that are covered in some rows only. Undefined when the band can have none. */
export function planCoverCheck(slots: readonly Slot[], locale: Locale): CoverCheck | undefined {
  const elements = slots.map(({ element }) => element.designed);
  const mayBeOpaque = slots.flatMap(({ element }, index) =>
    isOpaque(element.designed) || element.at ? [{ index, box: element.designed.box }] : [],
  );
  const near = indexAcross(mayBeOpaque, ({ box }) => spanOf(box));
  const suspects = elements.flatMap((element, index) => {
    if (element.kind !== 'text' || element.label === '') return [];
    const over = near(spanOf(element.box))
      .filter((other) => other.index > index && overlap(other.box, element.box))
      .map((other) => other.index);
    return over.length > 0 ? [{ index, over }] : [];
  });
  if (suspects.length === 0) return undefined;
  return (band) => {
    const elementAt = (index: number) => band.overrides?.[index] ?? elements[index];
    for (const { index, over } of suspects) {
      const element = elementAt(index);
      const value = band.values[index] ?? null;
      const covers = over.flatMap((other) => elementAt(other) ?? []).filter(isOpaque);
      if (element?.kind !== 'text' || value === null || covers.length === 0) continue;
      if (!isCovered(inkOf(element, value, locale), covers)) continue;
      (band.overrides ??= {})[index] = blankOf(element);
      band.values[index] = '';
    }
  };
}

/** Whether it is the same, and in the same place, in every row. */
export function isFixed({ element, control, rowOffset }: Slot): boolean {
  const moves = (key: string) =>
    /^(yes|1|directlyabove|allabove)$/i.test(control?.properties.get(key)?.value ?? '');
  return !element.at && rowOffset === 0 && !['slideleft', 'slideup', 'height.autosize'].some(moves);
}

const blanks = new WeakMap<TextElement, TextElement>();

/** Its own fill and border stay, since they may show, or cover something else. */
function blankOf(element: TextElement): TextElement {
  const { kind, name, box, style, screenOnly } = element;
  const blank = blanks.get(element) ?? { kind, name, box, style, screenOnly, label: '' };
  blanks.set(element, blank);
  return blank;
}

function isOpaque(element: Element): boolean {
  if (element.hidden || element.screenOnly || element.shownOnPage || element.firstColumnOnly)
    return false;
  if (element.kind === 'text') return element.style.rotation === 0 && hidesAll(element.style.fill);
  return element.kind === 'shape' && element.shape === 'rectangle' && hidesAll(element.fill);
}

function hidesAll(fill: Fill | undefined): boolean {
  const hasNoAlpha = (color = '') => color.length === '#RRGGBB'.length;
  if (fill?.kind === 'gradient') return fill.stops.every(({ color }) => hasNoAlpha(color));
  return hasNoAlpha(fill?.kind === 'hatch' ? fill.background : fill?.color);
}

/** Where its letters are. With no value, wherever they could be. */
function inkOf(element: TextElement, value: ElementValue | undefined, locale: Locale): Box {
  const { box, style, field } = element;
  const { font, wrap } = style;
  const isRich = typeof value === 'object' && value?.kind === 'rich';
  if (style.rotation !== 0) return { ...box, width: Infinity };
  if (isRich || field?.input === 'radio' || field?.input === 'checkbox') return box;
  const line = lineHeight(font);
  const room = { width: box.width, lines: linesIn(box.height, font), wrap };
  const lines =
    value === undefined ? undefined : fitText(textOf(element, value, locale), font, room).lines;
  const widths = lines?.map((text) => measureText(text.trimEnd(), font)) ?? [Infinity];
  const width = Math.min(
    box.width,
    widths.reduce((a, b) => Math.max(a, b)),
  );
  const height = Math.min(box.height, line * (lines?.length ?? room.lines));
  return {
    x: box.x + (box.width - width) * SHARE_BEFORE[style.align],
    y: box.y + (box.height - height) * SHARE_BEFORE[style.verticalAlign] + line * BLANK_SHARE,
    width,
    height: height - 2 * line * BLANK_SHARE,
  };
}

function isCovered(ink: Box, covers: readonly Element[]): boolean {
  if (ink.width <= 0) return false;
  const spans = covers
    .map(({ box }) => box)
    .filter(({ y, height }) => y <= ink.y && y + height >= ink.y + ink.height)
    .sort((a, b) => a.x - b.x);
  const end = ink.x + ink.width;
  let reached = ink.x;
  let showing = 0;
  for (const { x, width } of spans) {
    showing += Math.max(0, Math.min(x, end) - reached);
    reached = Math.max(reached, x + width);
  }
  return showing + Math.max(0, end - reached) <= Math.min(SLIVER, ink.width / 4);
}

function spanOf({ x, width }: Box) {
  return { left: x, right: x + width };
}

function overlap(a: Box, b: Box): boolean {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return across > SLIVER && down > SLIVER;
}
