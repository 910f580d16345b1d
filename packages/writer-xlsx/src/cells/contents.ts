import {
  type Decimal,
  elementIn,
  type Fill,
  formatColor,
  formatValue,
  type Job,
  type LayoutHead,
  type Moment,
  numberOfDigits,
  onWhite,
  type RichText,
  type Scalar,
  type TextElement,
  textOf,
} from '@dw2doc/core';
import { placesCode } from '@dw2doc/ooxml';
import { measureText } from '@dw2doc/text';
import type { CellStyle, GridBlock, GridCell } from '@dw2doc/views';
import { EXCEL } from '../limits.js';
import type { SheetView } from '../sheet-view.js';
import { Look, type LookContext } from './look.js';
import { serialOf } from './serial.js';

/** What a cell holds once it is in the workbook. */
export interface Content {
  readonly value: number | string | RichText | null;
  /** The same text in a smaller size, to be written in its place unless it is a formula's. */
  readonly shown?: RichText;
  /** An index into the workbook's styles. */
  readonly style: number;
}

export type BandOrigin = Pick<GridBlock, 'band' | 'template'>;

export type Contents = (cell: GridCell, block: BandOrigin) => Content;

/** How many characters Excel's General format shows. */
const GENERAL_LENGTH = 11;
const SHORT_WHOLE_NUMBERS = 10 ** GENERAL_LENGTH;
/** Older versions of Excel show longer text as #### under the Text format. */
const LONGEST_LITERAL = 255;
const FORMULA_START = /^[=+\-@]/;

/** The report's background as cells can have it: one colour, unless that is white. */
export function backdropOf({ background }: LayoutHead): Fill | undefined {
  const color = background?.kind === 'gradient' ? background.stops[0]?.color : background?.color;
  return color && onWhite(color) !== '#FFFFFF' ? { kind: 'solid', color } : undefined;
}

/** A null that stands for a value which the band does not show. */
export function isSuppressed({ element, nested }: GridCell, block: BandOrigin): boolean {
  const { band, template } = nested ?? block;
  const isThis = (index: number) => elementIn(band, template, index)?.name === element?.name;
  return !element || element.hidden === true || (band.repeated?.some(isThis) ?? false);
}

/** Decides each cell's type and style: a number or a date where Excel can show it, else text. */
export function createContents(
  { head, columns, isOnePage }: Pick<SheetView, 'head' | 'columns' | 'isOnePage'>,
  { styles, countsFrom1904 }: Pick<LookContext, 'styles' | 'countsFrom1904'>,
  job: Job,
): Contents {
  const { locale } = head;
  const context = { styles, countsFrom1904, locale, backdrop: backdropOf(head), job };
  const looks = new WeakMap<CellStyle, Look>();

  /** The look that each column had last, which is quicker to check than the map. */
  const latest: (Look | undefined)[] = columns.map(() => undefined);

  function lookOf(cell: GridCell): Look {
    const known = latest[cell.column];
    if (known?.style === cell.style) return known;
    return (latest[cell.column] = looks.get(cell.style) ?? addLook(cell));
  }

  function addLook({ style, column, columnSpan }: GridCell): Look {
    const spanned = columns.slice(column, column + columnSpan);
    const look = new Look(
      style,
      spanned.reduce((sum, width) => sum + width, 0),
      context,
    );
    looks.set(style, look);
    return look;
  }

  function shownAsText(value: Scalar, element: TextElement, look: Look): Content {
    const { format } = look.style;
    const isRadio = element.field?.input === 'radio';
    const text = isRadio
      ? formatValue(value, format, locale)
      : textOf({ format, field: element.field }, value, locale);
    const colored = look.inColor(formatColor(value, format));
    return text === '' ? blank(element, look) : textContent(text, element, colored, false);
  }

  return (cell, block) => {
    const look = lookOf(cell);
    const { element } = cell;
    let { value } = cell;
    if (!element) return { value: null, style: look.text('clip', false) };
    if (typeof value === 'string') return textContent(value, element, look, true);
    if (typeof value === 'object' && value !== null) {
      if (value.kind === 'rich') return { value, style: look.text('wrap', false) };
      if (value.kind === 'paged') {
        if (isOnePage === false) warnOfUnpaged(element, job);
        value = value.unpaged;
      }
    }
    if (value === null) {
      const showsNull = look.style.format?.whenNull || element.field?.input === 'checkbox';
      if (!showsNull || isSuppressed(cell, block)) return blank(element, look);
    }
    return typedContent(value, element, look) ?? shownAsText(value, element, look);
  };
}

function warnOfUnpaged({ name }: TextElement, job: Job): void {
  job.warn({
    code: 'page-value-unsettled',
    message:
      "This control's value depends on its page, which Excel cannot calculate here. It is shown as if the report were one page.",
    remedy: 'Move it to the page header or footer, or write PDF.',
    place: { control: name },
  });
}

/** Formatted for what belongs there, so that a value typed in looks like its neighbours. */
function blank({ field }: TextElement, look: Look): Content {
  const type = field?.disguised ? undefined : field?.type;
  let style: number | null | undefined;
  if (type === 'number' || type === 'decimal') style = look.number('General');
  if (type === 'date' || type === 'time' || type === 'datetime') style = look.moment(type)?.style;
  return { value: null, style: style ?? look.text(look.style.wrap ? 'wrap' : 'clip', false) };
}

function textContent(text: string, element: TextElement, look: Look, isData: boolean): Content {
  const { fit, isCut, smaller } = look.fitOf(text);
  const isEntered = isData && element.field !== undefined;
  const literal =
    !element.formula && text.length <= LONGEST_LITERAL && (isEntered || FORMULA_START.test(text));
  return { value: text, shown: smaller, style: (isCut ? look.fromStart : look).text(fit, literal) };
}

function typedContent(value: Scalar, element: TextElement, plain: Look): Content | undefined {
  if (value === null || typeof value === 'boolean' || typeof value === 'string') return undefined;
  const look = plain.needsFontColor ? plain.inColor(formatColor(value, plain.style.format)) : plain;
  if (typeof value === 'number') {
    return numberContent(value, look.isGeneral ? generalCode(value, look) : 'General', look);
  }
  if (value.kind === 'decimal') return decimalContent(value, element, look);
  return momentContent(value, look);
}

function numberContent(value: number, general: string, look: Look): Content | undefined {
  const style = look.number(general);
  return style === null || !Number.isFinite(value) ? undefined : { value, style };
}

/** General rounds a long number, or shows it with an exponent; the report shows every digit. */
function generalCode(value: number, { width, style }: Look): string {
  const size = Math.abs(value);
  if (Number.isInteger(value)) return size < SHORT_WHOLE_NUMBERS || size >= 1e15 ? 'General' : '0';
  const text = String(Number(size.toPrecision(EXCEL.significantDigits)));
  const isCut = text.length > GENERAL_LENGTH && !text.includes('e');
  if (!isCut || measureText(text, style.font) > width) return 'General';
  return placesCode(placesOf(text));
}

function decimalContent({ digits }: Decimal, element: TextElement, look: Look) {
  const value = numberOfDigits(digits);
  if (digits.length > EXCEL.significantDigits && hasTooManyDigits(digits, look)) {
    // The long tail of a quotient is not worth a number's becoming text.
    const isQuotient = element.formula && Math.abs(value) < SHORT_WHOLE_NUMBERS;
    return isQuotient ? numberContent(value, 'General', look) : undefined;
  }
  return numberContent(value, look.isGeneral ? placesCode(placesOf(digits)) : 'General', look);
}

function placesOf(digits: string): number {
  const point = digits.indexOf('.');
  return point < 0 ? 0 : digits.length - point - 1;
}

function hasTooManyDigits(digits: string, { isGeneral, places }: Look): boolean {
  const [whole = '', fraction = ''] = digits.split('.');
  const shown = whole + (isGeneral ? fraction : fraction.slice(0, places));
  return shown.replace(/^[-0]+|0+$/g, '').length > EXCEL.significantDigits;
}

function momentContent(moment: Moment, look: Look): Content | undefined {
  const shown = look.moment(moment.kind);
  const value = shown ? serialOf(moment, shown.resolution, look.context.countsFrom1904) : undefined;
  return shown && value !== undefined ? { value, style: shown.style } : undefined;
}
