import {
  type Color,
  type DateFormat,
  formatColor,
  isMoment,
  type PagedValue,
  scalarOf,
  type TextElement,
  textOf,
  type TextValue,
} from '@dw2doc/core';
import { linkTarget } from '@dw2doc/ooxml';
import { fitText, isReordered, lineHeight, linesIn, quickFitTest } from '@dw2doc/text';
import { dateFormatThatFits } from '@dw2doc/views';
import { flatString } from '../../word/flat-string.js';
import type { Size } from '../../word/graphics.js';
import { fieldPieces } from '../../word/page-fields.js';
import { OPEN_TEXT, textXml } from '../../word/text.js';
import { type Story, twips } from '../package/story.js';
import { SPACER } from '../package/styles.js';
import { directionOf } from './direction.js';
import { AS_IT_IS, narrowed } from './narrowing.js';
import {
  type ParagraphStyle,
  placingXml,
  type Spacing,
  spacingOf,
  spacingXml,
} from './paragraph.js';
import { type Lead, richTextXml } from './rich-text.js';
import { pageFieldXml, runPropertiesXml, runXml } from './runs.js';

export interface Written {
  readonly xml: string;
  /** How much taller than its room the text is. Infinite for rich text, which Word sets its own way. */
  readonly overflow: number;
  /** It is a label that the design itself cuts short, for which no row should grow. */
  readonly isCut?: boolean;
}

/** Writes an element's value as paragraphs. `room` is in the report's points. */
export type TextWriter = (
  element: TextElement,
  value: TextValue,
  room: Size,
  lead: Lead,
) => Written;

export interface TextFrame {
  /** What the cell keeps clear at each side, and so is part of the inset. */
  readonly margin?: number;
  /** The paragraph's own borders, as XML. */
  readonly borders?: string;
}

/** One search spares most values the three for direction, line breaks and escapes. */
const NOT_SAFE_ASCII = /[^ !#-%'-;=?-~]/;

/** Does once all that depends only on the style. */
export function createTextWriter(
  style: ParagraphStyle,
  story: Story,
  { margin = 0, borders = '' }: TextFrame,
): TextWriter {
  const { scale, head } = story;
  const { font, align, inset } = style;
  const usual = runPropertiesXml(style, story);
  const [left = 0, right = 0] = [inset?.left, inset?.right].map((side = 0) =>
    Math.max(0, side - margin),
  );
  const indents = { left: twips(left * scale), right: twips(right * scale) };
  const placing = { ltr: placingXml(align, indents, false), rtl: placingXml(align, indents, true) };
  const isSureToFit = quickFitTest(font);
  let dateFormat: DateFormat | undefined;
  let last: { height: number; lines: number; spacing: Spacing; xml: string } | undefined;

  let lastRoom: { height: number; lines: number } | undefined;
  let lastOpening: { lead: Lead; spaced: string; properties: string; xml: string } | undefined;

  function textFor(element: TextElement, value: TextValue, width: number): string {
    const { format, field } = element;
    const isChoice = field?.input === 'checkbox' || field?.input === 'radio';
    if (typeof value === 'string' && !format && !isChoice) return value.trimEnd();
    const isDated = format?.kind === 'date' && isMoment(value);
    if (isDated) dateFormat ??= dateFormatThatFits(format, style, width, head.locale);
    const shown = isDated ? { format: dateFormat } : element;
    const text = textOf(shown, value, head.locale);
    // In a figure that is aligned to the right, blanks at the end are its alignment.
    return typeof value === 'string' ? text.trimEnd() : text;
  }

  function fieldRunsXml({ formula }: PagedValue, properties: string): string | undefined {
    const runs = fieldPieces(formula, head.locale)?.map((piece) =>
      typeof piece === 'string'
        ? runXml(piece, properties, story)
        : pageFieldXml(piece.fact, properties, story),
    );
    return runs?.join('');
  }

  function linesAvailable(height: number): number {
    if (lastRoom?.height !== height) {
      lastRoom = { height, lines: Math.max(1, linesIn(height - (inset?.top ?? 0), font)) };
    }
    return lastRoom.lines;
  }

  function spacingFor(element: TextElement, height: number, lines: number) {
    if (last?.height === height && last.lines === lines) return last;
    const spacing = spacingOf(style, element, height, lines);
    return (last = { height, lines, spacing, xml: spacingXml(spacing, scale) });
  }

  /** Most values are one run from left to right, and differ from row to row only in their text. */
  function plainParagraphXml(
    content: string,
    properties: string,
    spaced: string,
    lead: Lead,
  ): string {
    let opening = lastOpening;
    if (opening?.lead !== lead || opening.spaced !== spaced || opening.properties !== properties) {
      const look = `<w:pPr>${lead.properties}${borders}${spaced}${placing.ltr}</w:pPr>`;
      const xml = flatString('<w:p>', look, '<w:r>', properties, OPEN_TEXT);
      lastOpening = opening = { lead, spaced, properties, xml };
    }
    return `${opening.xml}${content}</w:t></w:r></w:p>`;
  }

  function propertiesFor(color: Color | undefined, share: number): string {
    if (!color && share >= 1) return usual;
    return runPropertiesXml({ font, color: color ?? style.color, share }, story);
  }

  return (element, value, room, lead) => {
    if (element.shownOnPage) warnOfUnpaged(element.name, story);
    if (typeof value === 'object' && value?.kind === 'rich')
      return { xml: richTextXml(value, story, lead), overflow: Infinity };
    const paged = typeof value === 'object' && value?.kind === 'paged' ? value : undefined;
    const width = room.width - left - right;
    const text = textFor(element, value, width);
    const wrap = style.wrap && element.field?.input !== 'radio';
    const available = linesAvailable(room.height);
    // A page number may get a figure or two more than it has on the first page.
    const longest = paged ? `${text}00` : text;
    const { share, lines } = isSureToFit(longest, width)
      ? AS_IT_IS
      : narrowed(longest, font, { width, wrap, lines: available });
    const isCut = lines > available && element.label !== undefined && isCutByDesign(element, text);
    const overflow = isCut || lines <= available ? 0 : (lines - available) * lineHeight(font);
    const properties = propertiesFor(formatColor(scalarOf(value), element.format), share);
    const { spacing, xml: spaced } = spacingFor(element, room.height, Math.min(lines, available));
    const isPlain = text !== '' && !paged && !element.link && lead.runs === '';
    const plain = isPlain ? leftToRightXml(text, element, story) : undefined;
    if (plain !== undefined) {
      return { xml: plainParagraphXml(plain, properties, spaced, lead), overflow, isCut };
    }

    const direction = directionOf(text, element);
    const fields = paged && fieldRunsXml(paged, properties);
    if (paged && fields === undefined) warnOfUnpaged(element.name, story);
    const runs = fields ?? runXml(text, properties, story, direction);
    const address = runs && element.link && linkTarget(element.link);
    const content = address
      ? `<w:hyperlink r:id="${story.link(address)}">${runs}</w:hyperlink>`
      : runs;

    // Anchors are measured from their paragraph, which must therefore stay at the cell's top.
    const isHeld = lead.runs !== '' && spacing.before * scale >= 1;
    const own = isHeld ? spacingXml({ ...spacing, before: 0 }, scale) : spaced;
    const look = borders + (direction ? '<w:bidi/>' : '') + own + placing[direction ?? 'ltr'];
    const paragraph = `<w:p><w:pPr>${lead.properties}${look}${runs ? '' : usual}</w:pPr>${isHeld ? '' : lead.runs}${content}</w:p>`;
    return {
      xml: isHeld ? holderXml(lead, spacing.before, scale) + paragraph : paragraph,
      overflow,
      isCut,
    };
  };
}

/** Gives the content of a `w:t`, or undefined if some of the text may run from right to left. */
function leftToRightXml(text: string, { style }: TextElement, { escape }: Story) {
  if (!style.direction && !NOT_SAFE_ASCII.test(text)) return text;
  return isReordered(text, style.direction) ? undefined : textXml(text, escape);
}

function isCutByDesign({ box, style: { font, wrap } }: TextElement, text: string): boolean {
  return !fitText(text, font, { width: box.width, lines: linesIn(box.height, font), wrap }).fits;
}

function holderXml({ properties, runs }: Lead, height: number, scale: number): string {
  return `<w:p><w:pPr>${SPACER}${properties}${spacingXml({ before: 0, line: height }, scale)}</w:pPr>${runs}</w:p>`;
}

function warnOfUnpaged(control: string, { job, head }: Story): void {
  job.warn({
    code: 'page-value-unsettled',
    message:
      "This control's value depends on its page, which Word cannot calculate here. It is shown as if the report were one page.",
    remedy: 'Move it to the page header or footer, or write PDF.',
    place: { file: head.name, control },
  });
}
