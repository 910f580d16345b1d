import { type Font, POINTS_PER_PIXEL, type RichText } from '@dw2doc/core';
import { fitText, headroomOf, lineHeight, linesIn, quickFitTest } from '@dw2doc/text';
import { type CellStyle, INDENT_STEP } from '@dw2doc/views';
import type { Fit } from '../styles/style-xml.js';

/** What Excel keeps clear at the two sides of a cell's text together. */
const PADDING = 3 * POINTS_PER_PIXEL;

/** Wrapped text is made no smaller than this share of its size. What is longer is clipped. */
const MIN_WRAPPED_SHARE = 0.7;

/** A cell shrinks its letters both ways, so they may go smaller than the report would narrow them. */
const MIN_SHRUNK_SHARE = 0.55;

/** A code this short means nothing without its end, so it shrinks as far as it must. */
const MAX_CODE_LENGTH = 6;

/** This share of the last line may lie below its cell, since little of a line reaches so low. */
const CUT_SHARE = 0.25;

interface Room {
  readonly width: number;
  readonly height: number;
}

export interface CellFit {
  readonly fit: Fit;
  /** Some of it will not show, however it is set. */
  readonly isCut?: boolean;
  /** Where the cell cannot shrink it, as when it wraps: the text in a size at which it fits. */
  readonly smaller?: RichText;
}

const AS_IT_IS = {
  clip: { fit: 'clip' },
  wrap: { fit: 'wrap' },
  shrink: { fit: 'shrink' },
} as const;

/** Decides how each text of one style of cell is set. */
export function createTextFitter(style: CellStyle, cellWidth: number): (text: string) => CellFit {
  const { font, wrap, indent, height = Infinity } = style;
  const inner = cellWidth - indent * INDENT_STEP - PADDING;
  const unchanged = wrap ? AS_IT_IS.wrap : AS_IT_IS.clip;
  const lines = Math.max(linesIn(height, font), 1);
  // A flat table or a template has columns that its user can widen.
  if (height === Infinity)
    return (text) => (wrap || /[\r\n]/.test(text) ? AS_IT_IS.wrap : AS_IT_IS.clip);
  const isSureToFit = quickFitTest(font);
  return (text) => (isSureToFit(text, inner) ? unchanged : fitLongText(text));

  function fitLongText(text: string): CellFit {
    const width = inner / headroomOf(text, font);
    const hasBreaks = /[\r\n]/.test(text);
    if (!hasBreaks && (!wrap || lines === 1 || !/[\s\u2E80-\uFFEF]/.test(text.trim()))) {
      const { share } = fitText(text, font, { width, lines: 1, wrap: false });
      if (share === 1) return unchanged;
      // A dash or a colon in a cell of its own width would shrink to nothing.
      if (/^\s*\p{P}\s*$/u.test(text)) return AS_IT_IS.clip;
      const least = wrap && lines > 1 ? MIN_WRAPPED_SHARE : MIN_SHRUNK_SHARE;
      if (share < least && text.length > MAX_CODE_LENGTH)
        return { fit: wrap ? 'wrap' : 'clip', isCut: !wrap };
      // LibreOffice shrinks text to the whole cell, whatever its indent.
      return indent === 0
        ? AS_IT_IS.shrink
        : { fit: 'clip', smaller: inSize(text, style, scaled(font.size, share)) };
    }
    const byLine = hasBreaks ? sizedByLine(text, style, { width, height }) : undefined;
    if (byLine) return { fit: 'wrap', smaller: byLine };
    const smaller = sizeThatFits(text, font, { width, height });
    if (smaller === undefined || smaller === font.size) return AS_IT_IS.wrap;
    return { fit: 'wrap', smaller: inSize(text, style, smaller) };
  }
}

function inSize(text: string, { font, color, align }: CellStyle, size: number): RichText {
  const run = { kind: 'text', text, color, font: { ...font, size } } as const;
  return { kind: 'rich', blocks: [{ kind: 'paragraph', align, runs: [run] }] };
}

/** Down to the next half point. */
function scaled(size: number, share: number): number {
  return Math.floor(size * share * 2) / 2;
}

/**
 * Where the text's own lines fill the cell, only those that are too long are made smaller. The rest
 * then stay level with the headings beside them.
 */
function sizedByLine(text: string, style: CellStyle, room: Room): RichText | undefined {
  const { font } = style;
  const lines = text.split(/\r\n|\r|\n/);
  if (lines.length !== linesShown(room.height, font, 1)) return undefined;
  const shares = lines.map(
    (line) => fitText(line, font, { width: room.width, lines: 1, wrap: false }).share,
  );
  const least = Math.min(...shares);
  if (least === 1 || least < MIN_WRAPPED_SHARE) return undefined;
  const sizeOf = (share = 1) => (share < 1 ? scaled(font.size, share) : font.size);
  return {
    kind: 'rich',
    blocks: lines.flatMap((line, at) => inSize(line, style, sizeOf(shares[at])).blocks),
  };
}

function linesShown(height: number, font: Font, share: number): number {
  return Math.max(1, Math.floor(height / (lineHeight(font) * share) + CUT_SHARE));
}

/** Half a point at a time, down to the share to which the report would narrow it. */
function sizeThatFits(text: string, font: Font, room: Room) {
  for (let size = font.size; size >= font.size * MIN_WRAPPED_SHARE; size -= 0.5) {
    const share = size / font.size;
    const lines = linesShown(room.height, font, share);
    const fit = fitText(text, font, { width: room.width / share, lines, wrap: true });
    if (fit.fits && fit.share === 1) return size;
  }
  return undefined;
}
