import type { Arguments, Control, Definition } from '../definition/definition.js';
import type { PropertyReader } from '../definition/properties.js';
import type { Problem } from '../diagnostics/diagnostic.js';
import type { Element, ElementValue } from '../layout/element.js';
import type { Formula, PagedValue, StyleRule } from '../layout/formula.js';
import type { BandRole } from '../layout/layout.js';
import type { Borders, Box, Color, Fill, Font, Picture, TextStyle } from '../layout/paint.js';
import type { Value, ValueType } from '../values/value.js';
import type { RowSet, Scope } from './expression.js';
import type { Job } from './job.js';

/** Lowers one kind of control to elements. */
export interface ControlPlugin {
  /** The statement's keyword, in lower case. */
  readonly kind: string;
  lower(control: Control, context: ControlContext): readonly Part[] | Promise<readonly Part[]>;
}

/** One element of a control. Visibility, sliding and autosize height are added for it. */
export interface Part {
  /** Called with the properties as designed, and again for each new outcome of their expressions. */
  element(properties: ControlProperties): Element;
  /** What it shows for a row, given the element as it is there. Without it, the element's label. */
  value?(scope: Scope, element: Element): ElementValue;
  /** In place of `value`, for what has to be waited for. */
  load?(scope: Scope): Promise<ElementValue>;
  /** Its value needs the rows of the whole report or group, so they cannot be streamed. */
  readonly readsAllRows?: boolean;
}

/** A control's properties in the Layout's terms. */
export interface ControlProperties extends PropertyReader {
  /** A horizontal or vertical length, in points. */
  horizontal(key: string): number;
  vertical(key: string): number;
  /** Undefined when it is transparent or absent. */
  color(key: string): Color | undefined;
  box(): Box;
  /** From the `font.*` properties, or those behind a prefix such as `title.dispattr.`. */
  font(prefix?: string): Font;
  background(): Fill | undefined;
  borders(): Borders | undefined;
  textStyle(): TextStyle;
}

/** A compiled expression. A faulty one has been reported, and gives null. */
export interface ControlExpression {
  readonly type: ValueType | undefined;
  /** What its result stands for, when it calls Bitmap, RichText or RichTextFile. */
  readonly shows: 'pictureFile' | 'richText' | 'richTextFile' | undefined;
  readonly formula: Formula | undefined;
  readonly numbersPages: boolean;
  /** It can differ from one row to the next. */
  readonly followsRows: boolean;
  evaluate(scope: Scope): Value;
  /** As `evaluate`, but symbolic where the value depends on the page. */
  present(scope: Scope): Value | PagedValue;
}

export interface ControlContext {
  readonly job: Job;
  readonly definition: Definition;
  readonly role: BandRole;
  /** The definitions that this one is nested in, outermost first. */
  readonly ancestors: readonly Definition[];
  /** Those that the report is prepared with. A nested report may be run with others. */
  readonly arguments: Arguments;
  /** Every row that the report may show, for elements that depend on the data. Ends streaming. */
  allRows(): Promise<RowSet>;
  /** The control's properties as designed. */
  readonly designed: ControlProperties;
  /** Compiles an expression, blaming any fault on that property of the control. */
  compile(source: string, property: string): ControlExpression;
  /** The control's conditional colours and weight, where they can be told as rules. */
  styleRules(): readonly StyleRule[] | undefined;
  /** A picture by file name or content. One that is missing or unreadable has been reported. */
  picture(source: string | Uint8Array): Picture | null;
  /** Reports a problem at this control. */
  warn(problem: Problem): void;
}
