import { type Box, pivotOf, type TextRun, type TextStyle } from '@dw2doc/core';
import {
  fitText,
  linesIn,
  measureText,
  metricsOf,
  MIN_CONDENSED_SHARE,
  withParagraphOrder,
} from '@dw2doc/text';
import { clipItem, turned } from './items.js';
import { canBeSplit, lettersWithin } from './letters.js';
import type { PageItem, TextItem } from './page.js';
import { EPSILON } from './placement.js';

const CONTROL_CHARACTERS = /\p{Cc}/gu;
/** Finds a control character, a line break, or a blank at the end. */
const NOT_PLAIN = /[^ -~\u00a0-\u2027\u202a-\uffff]|\s$/;

type LineStyle = Pick<TextStyle, 'align' | 'verticalAlign' | 'wrap' | 'rotation' | 'direction'>;

export function textItem(
  { text, font, color }: TextRun,
  x: number,
  y: number,
  width: number,
): TextItem {
  return { kind: 'text', text: text.replace(CONTROL_CHARACTERS, ''), x, y, width, font, color };
}

/** Draws text of one font in a box. */
export function drawLines(run: TextRun, box: Box, setting: LineStyle): PageItem[] {
  if (run.text === '') return [];
  const item = plainLine(run, box, setting);
  return item ? [item] : drawFitted(run, box, setting);
}

/**
 * Most values are one line that lies inside its box as it is. This gives the item that `drawFitted`
 * would give for such a value, at a fraction of the cost, and undefined for any other.
 */
function plainLine({ text, font, color }: TextRun, box: Box, setting: LineStyle) {
  if (setting.direction || setting.rotation !== 0 || NOT_PLAIN.test(text)) return undefined;
  const { ascent, lineHeight, screenScale } = metricsOf(font);
  const spareHeight = box.height - lineHeight;
  if (spareHeight <= -EPSILON) return undefined;
  const width = measureText(text, font);
  if (width > box.width) return undefined;
  const x = box.x + offsetIn(box.width - takenBy(width, screenScale, setting), setting.align);
  const y = box.y + offsetIn(spareHeight, setting.verticalAlign) + ascent;
  return { kind: 'text', text, x, y, width, font, color } satisfies TextItem;
}

function drawFitted(run: TextRun, box: Box, setting: LineStyle): PageItem[] {
  const { font, color } = run;
  const { ascent, lineHeight, screenScale } = metricsOf(font);
  const { direction } = setting;
  const room = { width: box.width, lines: linesIn(box.height, font), wrap: setting.wrap };
  const lines = withParagraphOrder(fitText(run.text, font, room).lines, run.text, direction);
  const spareHeight = box.height - lines.length * lineHeight;
  const top = box.y + offsetIn(spareHeight, setting.verticalAlign);
  const limits = { x: box.x, y: top, width: box.width, height: room.lines * lineHeight };
  const items: PageItem[] = [];
  lines.forEach((line, index) => {
    const text = line.trimEnd();
    if (text === '') return;
    const natural = measureText(text, font);
    const width =
      natural * MIN_CONDENSED_SHARE <= box.width ? Math.min(natural, box.width) : natural;
    // Trailing blanks keep text from the right edge, as they do in PowerBuilder.
    const blanks = measureText(line.slice(text.length), font);
    const spare = box.width - width - blanks;
    // Right-to-left text starts on the right, so its blanks and its overflow are on the left.
    const x =
      box.x +
      offsetIn(box.width - takenBy(width, screenScale, setting) - blanks, setting.align) +
      (direction ? blanks + Math.min(0, spare) : 0);
    const y = top + index * lineHeight + ascent;
    const plain = textItem({ kind: 'text', text, font, color }, x, y, width);
    const item = direction ? { ...plain, direction } : plain;
    if (setting.rotation !== 0) items.push(rotated(item, box, setting));
    else if (spareHeight > -EPSILON && width <= box.width) items.push(item);
    else for (const shown of shownOf(item, box)) items.push(...clipItem(shown, limits));
  });
  return items;
}

/** PowerBuilder's own PDFs centre a text by the width that it has on screen. */
function takenBy(width: number, screenScale: number, { align }: LineStyle): number {
  return align === 'center' ? Math.max(width, width * screenScale) : width;
}

/**
 * Designers hide a control by making it narrower than a letter. The rest of its text stays out of
 * the file, where it could be searched and copied.
 */
function shownOf(item: TextItem, { x, width }: Box): TextItem[] {
  const isHidden = width < item.font.size && item.width > 2 * item.font.size && canBeSplit(item);
  return isHidden ? lettersWithin(item, x, x + width + item.font.size / 2) : [item];
}

/**
 * Gives the offset that aligns content in its box. Content that overflows keeps its start in view.
 */
export function offsetIn(spare: number, align: LineStyle['align' | 'verticalAlign']): number {
  if (spare <= 0) return 0;
  if (align === 'center' || align === 'middle') return spare / 2;
  return align === 'right' || align === 'bottom' ? spare : 0;
}

function rotated(item: TextItem, box: Box, { align, rotation }: LineStyle): TextItem {
  const [x, y] = turned([item.x, item.y], pivotOf(box, align), rotation);
  return { ...item, x, y, rotation };
}
