import type { Format } from '../format/format.js';
import type { Borders, Box, Fill, Picture, Stroke, TextStyle } from '../paint/paint.js';
import type { Scalar, ValueType } from '../values/value.js';
import type { ChartData, ChartDesign } from './chart.js';
import type { Formula, PagedValue, StyleRule } from './formula.js';
import type { RichText } from './rich-text.js';

/** The closed set of things that a writer draws. */
export type Element = TextElement | ShapeElement | ImageElement | ChartElement | FrameElement;

/** What an element shows in one band. A shape, and anything with nothing to show, has null. */
export type ElementValue = TextValue | Picture | ChartData | NestedBands;

export type TextValue = Scalar | PagedValue | RichText;

interface Placed {
  /** The name of the control that it came from, for diagnostics and transforms. */
  readonly name: string;
  /** A band clips what reaches below it. */
  readonly box: Box;
  readonly hidden?: boolean;
  /** Hides it on the pages where this is false or 0. `hidden` tells how it is without pages. */
  readonly shownOnPage?: Formula;
  /** Drawn in the first newspaper column only. */
  readonly firstColumnOnly?: boolean;
  /** Left out on paper, as buttons usually are. */
  readonly screenOnly?: boolean;
  /** Drawn on pages and left out of cells, as are the lines of a tree that cells can fold. */
  readonly pagesOnly?: boolean;
  /** Its x and width follow the text beside it, which cells cannot do. */
  readonly slides?: boolean;
  /** A link is always an http, https or mailto address. */
  readonly link?: string;
}

export interface TextElement extends Placed {
  readonly kind: 'text';
  readonly style: TextStyle;
  /** Its text, when that is the same in every band. The band's value holds it too. */
  readonly label?: string;
  /** The format of numbers and dates. Text arrives with its mask already applied. */
  readonly format?: Format;
  readonly field?: Field;
  readonly formula?: Formula;
  readonly rules?: readonly StyleRule[];
  /** Its value shows a page number or count. */
  readonly numbersPages?: boolean;
  /** Its height follows its text, which may therefore run over a page. */
  readonly grows?: boolean;
}

/** What is known of the data behind a text element. */
export interface Field {
  /** The name is in lower case. Elements that show the same column have the same name. */
  readonly name: string;
  /** The type of the data. Text that is `disguised` no longer has this type. */
  readonly type?: ValueType;
  /** The value shown is not the data itself: it was looked up, masked or recased. */
  readonly disguised?: boolean;
  /**
   * How it is entered; a computed field has none. The value of a `checkbox` is true, false or
   * null (the third state). That of a `select` or `radio` is a choice's label, else the data.
   */
  readonly input?: 'text' | 'password' | 'checkbox' | 'radio' | 'select';
  /** A check box has two: on, then off. */
  readonly choices?: readonly Choice[];
  /** Text that is not among the choices may be typed too. */
  readonly acceptsOthers?: boolean;
  /** The words beside a check box. */
  readonly caption?: string;
  /** Captions stand to the left of their box or button. */
  readonly captionFirst?: boolean;
  /** How many radio buttons stand side by side. */
  readonly across?: number;
  readonly required?: boolean;
  readonly readOnly?: boolean;
  readonly maxLength?: number;
}

export interface Choice {
  readonly label: string;
  readonly value: Scalar;
}

export interface ShapeElement extends Placed {
  readonly kind: 'shape';
  readonly shape: 'line' | 'rectangle' | 'ellipse';
  readonly stroke?: Stroke;
  readonly fill?: Fill;
  /** The radius of a rectangle's round corners. */
  readonly cornerRadius?: number;
  /** A line runs from the box's top left to its bottom right, or, rising, from its bottom left. */
  readonly rising?: boolean;
  /** It is drawn just where its box is, and never becomes the fill or the border of a cell. */
  readonly exact?: boolean;
}

/** Stretches its picture over its box. */
export interface ImageElement extends Placed {
  readonly kind: 'image';
  readonly description: string;
  /** The opacity runs from 0 to 1. */
  readonly opacity: number;
  readonly borders?: Borders;
}

export interface ChartElement extends Placed {
  readonly kind: 'chart';
  readonly design: ChartDesign;
  readonly borders?: Borders;
}

/** Holds bands of its own, stacked from its top left and clipped to its box. */
export interface FrameElement extends Placed {
  readonly kind: 'frame';
  readonly title: string;
  readonly templates: readonly BandTemplate[];
  /** When a template is filled: the nested report's name, and what its bands' records hold. */
  readonly report?: { readonly name: string; readonly fields: readonly RecordField[] };
  readonly borders?: Borders;
  readonly startsPage?: boolean;
  /** Its footer stands at the foot of its last page, and what follows starts a new one. */
  readonly endsPage?: boolean;
}

export interface NestedBands {
  readonly kind: 'bands';
  /** In the order of `Layout.bands`, referring to the frame's templates. */
  readonly bands: readonly Band[];
}

export type BandRole =
  | 'background'
  | 'pageHeader'
  | 'groupHeader'
  | 'detail'
  | 'groupTrailer'
  | 'summary'
  | 'pageFooter'
  | 'foreground';

export interface BandTemplate {
  readonly role: BandRole;
  /** The level of a group's band, from 1 at the outermost. Any other band has 0. */
  readonly level: number;
  /** May be 0: every group has both its bands, so that the stream shows where it starts and ends. */
  readonly height: number;
  readonly fill?: Fill;
  /** The elements, in the order in which they are painted. */
  readonly elements: readonly Element[];
  /** A group header that stands again atop each page on which its group continues. */
  readonly repeats?: boolean;
  /** A group header whose group starts folded, where the format can fold. */
  readonly collapsed?: boolean;
}

export interface Band {
  /** An index into the templates. */
  readonly template: number;
  /** There is one value for each element of the template. */
  readonly values: readonly ElementValue[];
  /**
   * Elements that stand in for the template's in this band, by index. Equal overrides are mostly
   * the same object, and keep the template's `box` object unless they move, so views cache on both.
   */
  readonly overrides?: Readonly<Record<number, Element>>;
  readonly height?: number;
  /** Null takes the template's fill away. */
  readonly fill?: Fill | null;
  /** `restart` also numbers the pages from 1 again. */
  readonly breakBefore?: 'page' | 'restart';
  /** Indexes of the elements that repeat the record before: blank, except atop a page. */
  readonly repeated?: readonly number[];
  /** The number, from 1, of the first record in a detail band. */
  readonly row?: number;
  /** For each record in a detail band, one value per `LayoutHead.fields`. */
  readonly records?: readonly (readonly ElementValue[])[];
  /** What this band adds to the page's totals. */
  readonly pageTerms?: readonly Scalar[];
}

/** A column, computed field or argument, as templates and flat tables use it. */
export interface RecordField {
  /** The name is in lower case. */
  readonly name: string;
  /** Other names that it goes by, such as those of the controls that show it. */
  readonly aliases: readonly string[];
  /** The heading or caption that the report gives it, else its name. */
  readonly label: string;
  readonly origin: 'column' | 'computed' | 'argument';
  readonly type?: ValueType;
  readonly format?: Format;
  /** Where the report shows it, if it does. */
  readonly shown?: { readonly template: number; readonly element: number };
  /**
   * The band that its value belongs to: that of its control, or the header of the group that it
   * breaks. A template uses this to tell which rows repeat for what.
   */
  readonly band?: { readonly role: BandRole; readonly level: number };
}
