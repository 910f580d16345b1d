import type { Fill } from '@dw2doc/core';
import { escapeXml } from '@dw2doc/ooxml';
import type { CellStyle } from '@dw2doc/views';
import { EXCEL } from '../limits.js';
import {
  alignmentXml,
  borderXml,
  fillXml,
  type Fit,
  fontProperties,
  hasBorder,
} from './style-xml.js';

export type StyleList = 'numFmts' | 'fonts' | 'fills' | 'borders' | 'cellXfs' | 'dxfs';

/**
 * The index that the next item of each list will have; for `numFmts`, the next free id. The first
 * fill and the first border of any workbook are blank.
 */
export type StyleCounts = Readonly<Record<StyleList, number>>;

/** Styles to follow those that a workbook has. Equal styles are stored once. */
export interface StyleSheet {
  /** A cell's `s`. Undefined when the workbook has room for no more. */
  cell(style: CellStyle, numberFormat: string, fit: Fit): number | undefined;
  /** Whether the workbook has this number format, or room for it. */
  takesFormat(numberFormat: string): boolean;
  /** For when there is no room: the first style that shows a value in the same way. */
  nearest(numberFormat: string, fit: Fit): number;
  /** The `style` of columns that are only filled. */
  backdrop(fill: Fill): number;
  /** A conditional format's `dxfId`. */
  differential(content: string): number;
  /** The XML of the items to append to each list. */
  added(): Record<StyleList, string[]>;
}

const BUILT_IN_FORMATS = new Map([
  ['General', 0],
  ['0', 1],
  ['0.00', 2],
  ['#,##0', 3],
  ['#,##0.00', 4],
  ['0%', 9],
  ['0.00%', 10],
  ['@', 49],
]);
/** The ids below this are Excel's own. */
const FIRST_CUSTOM_FORMAT = 164;

const APPLY_ALL =
  'xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"';

interface StyleMarkup {
  readonly font: string;
  readonly fill: string | undefined;
  readonly border: string | undefined;
  readonly alignments: Partial<Record<Fit, string>>;
}

/** The workbooks of a split report share their cells' styles. */
const markups = new WeakMap<CellStyle, StyleMarkup>();

export function createStyleSheet(counts: StyleCounts): StyleSheet {
  const codes = createList(counts.numFmts);
  const fonts = createList(counts.fonts);
  const fills = createList(counts.fills);
  const borders = createList(counts.borders);
  const cells = createList(counts.cellXfs);
  const differentials = createList(counts.dxfs);
  const alignments = createList(0);
  /** A short key is quicker to look up than the markup that it stands for. */
  const cellsByKey = new Map<string, number>();
  const firstOfKind = new Map<string, number>();
  return {
    cell(style, numberFormat, fit) {
      const hasRoom = cells.next() < EXCEL.cellStyles;
      const index = (list: List, item: string) => (hasRoom ? list.add(item) : list.find(item));
      const code = BUILT_IN_FORMATS.get(numberFormat) ?? index(codes, numberFormat);
      const markup = markupOf(style);
      const font = index(fonts, markup.font);
      const fill = markup.fill ? index(fills, markup.fill) : 0;
      const border = markup.border ? index(borders, markup.border) : 0;
      const alignment = (markup.alignments[fit] ??= alignmentXml(style, fit));
      const key = `${code} ${font} ${fill} ${border} ${alignments.add(alignment)}`;
      let cell = cellsByKey.get(key);
      if (cell === undefined) {
        const parts = `numFmtId="${code}" fontId="${font}" fillId="${fill}" borderId="${border}"`;
        cell = hasRoom ? cells.append(`<xf ${parts} ${APPLY_ALL}>${alignment}</xf>`) : undefined;
        if (cell !== undefined) cellsByKey.set(key, cell);
      }
      const kind = fit + numberFormat;
      if (cell !== undefined && !firstOfKind.has(kind)) firstOfKind.set(kind, cell);
      return cell;
    },
    takesFormat: (code) =>
      BUILT_IN_FORMATS.has(code) ||
      codes.find(code) !== undefined ||
      codes.next() < FIRST_CUSTOM_FORMAT + EXCEL.numberFormats,
    nearest: (numberFormat, fit) => firstOfKind.get(fit + numberFormat) ?? 0,
    backdrop(fill) {
      const parts = `numFmtId="0" fontId="0" fillId="${fills.add(fillXml(fill))}" borderId="0"`;
      return cells.add(`<xf ${parts} xfId="0" applyFill="1"/>`);
    },
    differential: (content) => differentials.add(`<dxf>${content}</dxf>`),
    added: () => ({
      numFmts: codes.items().map((code, index) => numberFormatXml(code, counts.numFmts + index)),
      fonts: fonts.items(),
      fills: fills.items(),
      borders: borders.items(),
      cellXfs: cells.items(),
      dxfs: differentials.items(),
    }),
  };
}

function markupOf(style: CellStyle): StyleMarkup {
  let markup = markups.get(style);
  if (!markup) {
    const font = `<font>${fontProperties(style.font, style.color)}</font>`;
    const border = hasBorder(style.borders) ? borderXml(style.borders) : undefined;
    markups.set(
      style,
      (markup = { font, fill: style.fill && fillXml(style.fill), border, alignments: {} }),
    );
  }
  return markup;
}

function numberFormatXml(code: string, id: number): string {
  return `<numFmt numFmtId="${id}" formatCode="${escapeXml(code)}"/>`;
}

type List = ReturnType<typeof createList>;

function createList(first: number) {
  const items: string[] = [];
  const indexes = new Map<string, number>();
  /** Adds an item that is known to be new, and that nothing will look for. */
  const append = (item: string) => first + items.push(item) - 1;
  const add = (item: string) => {
    let index = indexes.get(item);
    if (index === undefined) indexes.set(item, (index = append(item)));
    return index;
  };
  const find = (item: string) => indexes.get(item);
  return { next: () => first + items.length, add, append, find, items: () => [...items] };
}
