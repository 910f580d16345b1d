import type { Font } from '@dw2doc/core';
import { fitText, headroomOf, type TextRoom, wrapText } from '@dw2doc/text';

/** A line is narrowed to this share before its row is made to grow. */
const MIN_LINE_SHARE = 0.6;

/** Word would break a lone word or figure anywhere, so it is narrowed further than other text. */
const MIN_WORD_SHARE = 0.3;

/** Lines may break at these, and between any two letters of the CJK scripts. */
const WORD_BREAK = /[\s\u2E80-\uD7FF\uF900-\uFFEF]+/;

export interface Narrowed {
  /** The width to give its letters, as a share. */
  readonly share: number;
  /** How many lines it then takes, which may be more than it has room for. */
  readonly lines: number;
}

export const AS_IT_IS: Narrowed = { share: 1, lines: 1 };

/** The report would clip text that is too long, where Word breaks it. Its words are kept whole. */
export function narrowed(text: string, font: Font, room: TextRoom): Narrowed {
  const width = room.width / headroomOf(text, font);
  const fit = fitText(text, font, { ...room, width });
  const isOneLine = fit.lines.length === 1 && fit.share >= MIN_LINE_SHARE;
  if (fit.fits || isOneLine) return { share: fit.share, lines: fit.lines.length };
  const words = text.split(WORD_BREAK).join('\n');
  const share = Math.max(
    MIN_WORD_SHARE,
    fitText(words, font, { width, lines: Infinity, wrap: false }).share,
  );
  return { share, lines: wrapText(text, font, width / share).length };
}
