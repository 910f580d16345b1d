import type { Row, Scalar, ValueType } from '../values/value.js';

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** `key=value`, `key=(…)`, or a value with no key inside brackets. */
export interface Property {
  /** In lower case; empty when the value has no key. */
  readonly key: string;
  /** With one level of escapes undone. Of `default~texpression`, only the default. */
  readonly value: string;
  readonly expression?: string;
  /** What stands in the brackets. */
  readonly items?: readonly Property[];
  readonly at: Position;
}

/** By key. Of a repeated key, the last. */
export type Properties = ReadonlyMap<string, Property>;

/** `kind(…)` at the top of a definition. */
export interface Statement {
  /** In lower case, with any index: `header[1]`. */
  readonly kind: string;
  readonly properties: Properties;
  /** Every property in source order, repeated keys included. */
  readonly items: readonly Property[];
  readonly at: Position;
}

/** Any statement that sits in a band, whether or not a plugin knows its kind. */
export interface Control {
  readonly kind: string;
  /** In lower case and unique; made up when the source gives none. */
  readonly name: string;
  /** The `name` of its band, or `background` or `foreground`. */
  readonly band: string;
  readonly properties: Properties;
  readonly at: Position;
}

export interface BandDefinition {
  /** `header`, `detail`, `summary`, `footer`, `header.1`, `trailer.1` or `header[1]`. */
  readonly name: string;
  /** A group's bands have theirs without the `header.` or `trailer.` prefix. */
  readonly properties: Properties;
}

export interface Column {
  /** As written; match it without regard to case. Made up when the source gives none. */
  readonly name: string;
  readonly type: Exclude<ValueType, 'boolean'>;
  /** As written, in lower case: `char(10)`, `long`. */
  readonly declaredType: string;
  /** The n of `char(n)` or of `decimal(n)`. */
  readonly size?: number;
  /** The code table, with its data values as written. */
  readonly codes?: readonly { readonly display: string; readonly data: string }[];
  readonly properties: Properties;
}

export interface Group {
  /** 1 is outermost. */
  readonly level: number;
  /** Expressions. */
  readonly by: readonly string[];
  readonly properties: Properties;
}

export interface ArgumentDeclaration {
  readonly name: string;
  readonly type: Exclude<ValueType, 'boolean' | 'binary'>;
  readonly list: boolean;
}

/** Retrieval arguments, by name in lower case. */
export type Arguments = ReadonlyMap<string, Scalar | readonly Scalar[]>;

/** A nested report or drop-down that was saved with its parent. */
export interface SavedChild {
  readonly definition: Definition;
  /** The rows that each row of the parent shows, by the parent row's position from 0. */
  readonly rowsByParent?: ReadonlyMap<number, readonly Row[]>;
}

/** A parsed DataWindow. */
export interface Definition {
  readonly name: string;
  /** Where it came from, for diagnostics. */
  readonly file: string;
  readonly release: number;
  /** Of `datawindow(…)`. */
  readonly settings: Properties;
  /** Of `table(…)`: `retrieve`, `procedure`, `sort`, `filter` and the rest. */
  readonly table: Properties;
  readonly columns: readonly Column[];
  readonly arguments: readonly ArgumentDeclaration[];
  readonly bands: readonly BandDefinition[];
  /** Outermost first. */
  readonly groups: readonly Group[];
  /** In source order, which is the order of painting. */
  readonly controls: readonly Control[];
  /** All else: `sparse`, `crosstab`, `tree`, `export.xml`, and whatever is unknown. */
  readonly statements: readonly Statement[];
  readonly storedRows?: readonly Row[];
  readonly savedChildren?: readonly SavedChild[];
}
