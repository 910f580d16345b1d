import {
  type Band,
  type BandRole,
  type ElementValue,
  type Formula,
  isMoment,
  type LayoutHead,
  type Locale,
  onWhite,
  type PageFacts,
  type TextElement,
  textOf,
} from '@dw2doc/core';
import { lineHeight } from '@dw2doc/text';
import { contentWidthOf, pagePieces, type PagePlan } from '@dw2doc/views';
import { EXCEL } from '../limits.js';
import { singleLine } from '../names.js';
import type { MarginText, PageNumbers } from '../sheet-view.js';

interface Numbering {
  readonly element: TextElement;
  readonly code: string;
}

const FACT_CODES: Partial<Record<keyof PageFacts, string>> = {
  number: '&P',
  absoluteNumber: '&P',
  count: '&N',
};
const SECTIONS = ['&L', '&C', '&R'];

/** Of a label that belongs to a page number: how far from it in points, and how many letters. */
const MAX_LABEL_GAP = 18;
const MAX_LABEL_LENGTH = 14;

/** Moves the page numbers to Excel's own header and footer, each with the words that go with it. */
export function findPageNumbers({ layout, sample, isOnePage }: PagePlan): PageNumbers {
  const moved = new Set<unknown>();
  const textFor = (role: BandRole): MarginText | undefined => {
    const template = layout.templates.find((each) => each.role === role);
    if (!template?.elements.some((each) => each.kind === 'text' && each.numbersPages))
      return undefined;
    const band = sample.find((each) => layout.templates[each.template] === template);
    const texts = band ? marginTextsIn(band, layout) : [];
    const numbers = texts.filter(({ element }) => element.numbersPages);
    const found = withCompanions(numbers, texts, role === 'pageFooter');
    // On a single page a number is right as it stands, and its label can stay where it was designed.
    if (isOnePage && role === 'pageHeader' && found.length > numbers.length) return undefined;
    const fitting = [found, numbers].find(
      (each) => marginCode(each, layout).length <= EXCEL.headerText,
    );
    if (!fitting?.length) return undefined;
    for (const { element } of fitting) moved.add(element);
    return {
      code: marginCode(fitting, layout),
      height: Math.max(...fitting.map(({ element }) => lineHeight(element.style.font))),
    };
  };
  const header = textFor('pageHeader');
  const footer = textFor('pageFooter');
  return { header, footer, includes: (element) => moved.has(element) };
}

export function hasPageCodes(formula: Formula, locale: Locale): boolean {
  return codeOf(formula, locale) !== undefined;
}

/** The labels that stand right beside a number. In a footer, all the words on its line. */
function withCompanions(
  numbers: readonly Numbering[],
  texts: readonly Numbering[],
  takesLine: boolean,
): Numbering[] {
  const found = [...numbers];
  for (const { element } of found) {
    const belongs = (other: TextElement) =>
      isOnLineOf(element, other) &&
      (takesLine || (other.label !== undefined && isBeside(element, other)));
    found.push(...texts.filter((other) => !found.includes(other) && belongs(other.element)));
  }
  return found;
}

function isOnLineOf({ box: a }: TextElement, { box: b, style }: TextElement): boolean {
  return Math.abs(a.y - b.y) < lineHeight(style.font) / 2;
}

/** Their boxes nearly touch, and the label is short, as "Page" and "of" are and a title is not. */
function isBeside({ box: a }: TextElement, { box: b, label = '' }: TextElement): boolean {
  const gap = Math.max(a.x, b.x) - Math.min(a.x + a.width, b.x + b.width);
  return gap < MAX_LABEL_GAP && label.trim().length <= MAX_LABEL_LENGTH;
}

/** The page numbers of a band, and its words of one line. Figures stay in cells, as totals must. */
function marginTextsIn(band: Band, { templates, locale }: LayoutHead): Numbering[] {
  const { elements = [], height = 0 } = templates[band.template] ?? {};
  return elements.flatMap((element, index) => {
    const value = band.values[index] ?? null;
    if (element.kind !== 'text' || element.box.y >= height) return [];
    if ((band.overrides?.[index] ?? element).hidden) return [];
    const formula = formulaOf(value);
    const text =
      typeof value === 'string' || isMoment(value) ? textOf(element, value, locale).trim() : '';
    const code = formula ? codeOf(formula, locale) : !text.includes('\n') && escapeCodes(text);
    return code ? [{ element, code }] : [];
  });
}

function formulaOf(value: ElementValue | undefined): Formula | undefined {
  return typeof value === 'object' && value?.kind === 'paged' ? value.formula : undefined;
}

function codeOf(formula: Formula, locale: Locale): string | undefined {
  const codes = pagePieces(formula, locale)?.map((piece) =>
    typeof piece === 'string' ? escapeCodes(piece) : FACT_CODES[piece.fact],
  );
  return codes?.includes(undefined) ? undefined : codes?.join('');
}

function escapeCodes(text: string): string {
  return text.replaceAll('&', '&&').replace(/\r\n?/g, '\n');
}

/**
 * Excel reads `&P-2` as the page number less 2 (MS-XLSB 2.5.73), so the font is named again between
 * a page code and a sign.
 */
function withSignsApart(code: string, font: string): string {
  return code.replace(/&&|&[PN](?=[+-])/g, (found) => (found === '&&' ? found : found + font));
}

function marginCode(found: readonly Numbering[], { templates, page }: LayoutHead): string {
  const room = (page.width - page.margins.left - page.margins.right) / page.scale;
  const width = Math.max(room, contentWidthOf(templates));
  const sections: Numbering[][] = SECTIONS.map(() => []);
  let previous: { element: TextElement; section: number } | undefined;
  for (const each of found.toSorted((a, b) => a.element.box.x - b.element.box.x)) {
    const { element } = each;
    const follows =
      previous && isBeside(previous.element, element) && isBeside(element, previous.element);
    const section = previous && follows ? previous.section : sectionOf(element, width);
    sections[section]?.push(each);
    previous = { element, section };
  }
  const codes = sections.map((here, section) => {
    const font = here[0] && fontCode(here[0].element);
    const text = here.map(({ code }) => code).join(' ');
    return font
      ? SECTIONS[section] + font + withSignsApart(text, font.slice(font.indexOf('&"')))
      : '';
  });
  return codes.join('');
}

function sectionOf({ box, style: { align } }: TextElement, width: number): number {
  const anchor = box.x + box.width * { left: 0, justify: 0, center: 0.5, right: 1 }[align];
  const section = Math.floor((anchor / width) * SECTIONS.length);
  return Math.min(Math.max(section, 0), SECTIONS.length - 1);
}

/** The face comes last, so that a digit in the text cannot be taken for part of the size. */
function fontCode({ style: { font, color } }: TextElement): string {
  const weight = [font.bold && 'Bold', font.italic && 'Italic'].filter(Boolean).join(' ');
  const face = singleLine(font.face.replace(/[",&]/g, ''));
  const tint = color === '#000000' ? '' : `&K${onWhite(color).slice(1)}`;
  const size = Math.max(1, Math.round(font.size));
  return `${tint}&${size}&"${face},${weight || 'Regular'}"`;
}
