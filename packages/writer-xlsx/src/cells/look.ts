import type { Color, DateFormat, Fill, Job, Locale, Moment, NumberFormat } from '@dw2doc/core';
import { colorCode, numberCode, placesShown, showsGeneral } from '@dw2doc/ooxml';
import { type CellStyle, dateFormatThatFits } from '@dw2doc/views';
import { EXCEL } from '../limits.js';
import type { StyleSheet } from '../styles/style-sheet.js';
import type { Fit } from '../styles/style-xml.js';
import { dateCode, generalDateFormat } from './date-code.js';
import { type CellFit, createTextFitter } from './text-fit.js';

export type CellStyles = Pick<StyleSheet, 'cell' | 'nearest'> &
  Partial<Pick<StyleSheet, 'takesFormat'>>;

export interface LookContext {
  readonly styles: CellStyles;
  readonly countsFrom1904: boolean;
  readonly locale: Locale;
  /** For cells with no fill of their own. */
  readonly backdrop: Fill | undefined;
  readonly job: Job;
}

interface MomentLook {
  readonly style: number;
  readonly resolution: number;
}

/** The workbooks of a split report share their formats. */
const codes = new WeakMap<NumberFormat, Map<string, string | undefined>>();

function codeFor(format: NumberFormat, general: string): string | undefined {
  const known = codes.get(format) ?? new Map<string, string | undefined>();
  if (!known.has(general)) codes.set(format, known.set(general, numberCode(format, general)));
  return known.get(general);
}

/** The workbook's styles for one cell of a template, each made when a value first needs it. */
export class Look {
  /** Its number format shows each number with the places that it has. */
  readonly isGeneral: boolean;
  readonly places: number;
  /** Its format has a colour that only the font can give. */
  readonly needsFontColor: boolean;

  readonly fitOf: (text: string) => CellFit;
  private readonly texts: (number | undefined)[] = [];
  private readonly numbers = new Map<string, number | null>();
  private readonly moments = new Map<Moment['kind'], MomentLook | null>();
  /** Nearly all the values of a cell are of one kind, so the latest is kept at hand. */
  private lastNumber: { readonly general: string; readonly style: number | null } | undefined;
  private lastMoment: { readonly kind: string; readonly look: MomentLook | null } | undefined;
  private leftAligned: Look | undefined;
  private recolored: Map<Color, Look> | undefined;

  constructor(
    readonly style: CellStyle,
    /** In points. */
    readonly width: number,
    readonly context: LookContext,
  ) {
    this.fitOf = createTextFitter(style, width);
    const { format } = style;
    const isNumber = format?.kind === 'number';
    this.isGeneral = !isNumber || showsGeneral(format);
    this.places = isNumber ? placesShown(format) : 0;
    const sections = isNumber ? [format.positive, format.negative, format.zero] : [format];
    this.needsFontColor = sections.some((section) => section?.color && !colorCode(section.color));
  }

  /** `literal` keeps whatever is typed over it as text. */
  text(fit: Fit, literal: boolean): number {
    const variant = variantOf(fit) + (literal ? 1 : 0);
    return (this.texts[variant] ??= this.add(literal ? '@' : 'General', fit));
  }

  /** Text that is cut off keeps its start in view, as it does in the report. */
  get fromStart(): Look {
    const { style, width, context } = this;
    if (style.align === 'left') return this;
    return (this.leftAligned ??= new Look({ ...style, align: 'left', indent: 0 }, width, context));
  }

  /** Null when Excel has no code for the format. `general` is the code for the number as it is. */
  number(general: string): number | null {
    if (this.lastNumber?.general !== general) {
      this.lastNumber = { general, style: this.findNumber(general) };
    }
    return this.lastNumber.style;
  }

  moment(kind: Moment['kind']): MomentLook | null {
    if (this.lastMoment?.kind !== kind) this.lastMoment = { kind, look: this.findMoment(kind) };
    return this.lastMoment.look;
  }

  private findNumber(general: string): number | null {
    const known = this.numbers.get(general);
    if (known !== undefined) return known;
    const { format } = this.style;
    const code = format?.kind === 'number' ? codeFor(format, general) : general;
    const style = code === undefined || !this.hasRoomFor(code) ? null : this.add(code, 'shrink');
    this.numbers.set(general, style);
    return style;
  }

  private findMoment(kind: Moment['kind']): MomentLook | null {
    const known = this.moments.get(kind);
    if (known !== undefined) return known;
    const date = dateCode(this.dateFormat(kind), kind, this.context.locale);
    const look =
      date && this.hasRoomFor(date.code)
        ? { style: this.add(date.code, 'shrink'), resolution: date.resolution }
        : null;
    this.moments.set(kind, look);
    return look;
  }

  inColor(color: Color | undefined): Look {
    if (color === undefined || color === this.style.color) return this;
    this.recolored ??= new Map();
    const look =
      this.recolored.get(color) ?? new Look({ ...this.style, color }, this.width, this.context);
    this.recolored.set(color, look);
    return look;
  }

  private dateFormat(kind: Moment['kind']): DateFormat {
    const { format: given } = this.style;
    const { locale } = this.context;
    const format = given?.kind === 'date' ? given : generalDateFormat(kind, locale);
    return dateFormatThatFits(format, this.style, this.width, locale);
  }

  private hasRoomFor(code: string): boolean {
    if (this.context.styles.takesFormat?.(code) ?? true) return true;
    this.context.job.warn({
      code: 'too-many-formats',
      message: `A workbook holds about ${EXCEL.numberFormats} number formats. Values that need others are written as their displayed text, which formulas do not count.`,
      remedy: 'Show units or other words in a field of their own, not in the format.',
    });
    return false;
  }

  private add(code: string, fit: Fit): number {
    const { styles, backdrop, job } = this.context;
    const style = backdrop && !this.style.fill ? { ...this.style, fill: backdrop } : this.style;
    const index = styles.cell(style, code, fit);
    if (index !== undefined) return index;
    job.warn({
      code: 'too-many-styles',
      message:
        'The report needs more cell styles than a workbook can hold. Later cells keep their values and number formats, but share one style.',
      remedy: 'Leave colours out with --properties, or use fewer of them.',
    });
    return styles.nearest(code, fit);
  }
}

/** Where the two styles of a fit, plain and literal, stand among a look's styles for text. */
function variantOf(fit: Fit): number {
  if (fit === 'clip') return 0;
  return fit === 'wrap' ? 2 : 4;
}
