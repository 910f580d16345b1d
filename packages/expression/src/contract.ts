import type {
  ArgumentDeclaration,
  Column,
  ExpressionFunction,
  Files,
  Formula,
  Locale,
  Moment,
  Place,
  Problem,
  RowSet,
  Scope,
  Value,
  ValueType,
} from '@dw2doc/core';

/** All that the expressions of one DataWindow can refer to. */
export interface Environment {
  readonly columns: readonly Column[];
  /** The column (from 0) that each control shows, by the control's name in lower case. */
  readonly aliases?: ReadonlyMap<string, number>;
  /** The source of each computed field, by its name in lower case. */
  readonly computes?: ReadonlyMap<string, string>;
  readonly arguments?: readonly ArgumentDeclaration[];
  readonly functions?: readonly ExpressionFunction[];
  readonly locale: Locale;
  readonly now: Moment;
  /** Where ProfileString and ProfileInt find their INI files. */
  readonly files?: Files;
  lookUpDisplay?(name: string, column: number, value: Value): string;
  describe?(request: string, scope: Scope): string;
  fontHeight?(name: string): number;
  rowHeight?(scope: Scope): number;
  isExpanded?(level: number): boolean;
  /** The columns (from 0) of the current row that CrosstabSum, CrosstabAvg and so on cover. */
  crosstabCells?(value: number, column?: number, groupValue?: string): readonly number[];
  warn(problem: Problem): void;
}

export interface Compiler {
  /** Throws a failure for a syntax error, an unknown name or a cycle. A blank source gives null. */
  compile(source: string, place?: Place): Expression;
  /** Also takes the `\s` suffix and an empty filter, and refuses aggregates. */
  compileFilter(source: string, place?: Place): Expression;
  compileSort(source: string, place?: Place): SortKey[];
  /**
   * The arguments of `for page` aggregates, which `pageTotal.term` indexes. Compiling adds to it.
   */
  readonly pageTerms: readonly Expression[];
  /**
   * Call this for each row in turn when all the rows are at hand. It changes no result, but spares
   * the totals that come after their rows a pass of their own. @internal
   */
  follow?(scope: Scope): void;
  /** Tells whether anything compiled so far calls a function that has to wait. */
  waits(): boolean;
  /**
   * Answers every call of such a function that these rows lead to, so that `evaluate` need not wait.
   * `makeRows` is called several times, and must make a new RowSet each time.
   */
  prefetch(makeRows: () => RowSet): Promise<void>;
}

export interface Expression {
  readonly type: ValueType | undefined;
  readonly uses: Uses;
  /** What its result stands for, when it calls Bitmap, RichText or RichTextFile. */
  readonly shows: 'pictureFile' | 'richText' | 'richTextFile' | undefined;
  /**
   * The expression as a formula tree for writers. It is undefined when no formula can express it.
   */
  readonly formula: Formula | undefined;
  /** Evaluates it for one row, as if the whole report were one page. */
  evaluate(scope: Scope): Value;
  /** Its formula for this row, with all that does not depend on the page folded to constants. */
  bindPage(scope: Scope): Formula;
}

/** What an expression needs, directly or through computed fields. */
export interface Uses {
  /** It differs from row to row. */
  readonly row: boolean;
  /** It uses page numbers, or an aggregate `for page`. */
  readonly page: boolean;
  readonly pageNumbers: boolean;
  readonly rowCount: boolean;
  /** The largest constant backward offset. */
  readonly lookBack: number;
  /** It needs random access to the rows, so they cannot be streamed. */
  readonly allRows: boolean;
  /** Its aggregates `for all`. Every row must be added to them before the first evaluation. */
  readonly totals: readonly Total[];
  /** Its cumulative aggregates `for all`. Each row must be added just before it is shown. */
  readonly runningTotals: readonly Total[];
  readonly columns: ReadonlySet<number>;
  /** It calls a function that has to wait, so `Compiler.prefetch` must come before it. */
  readonly waits?: boolean;
  /** It has an aggregate that keeps every value of its range, as a median or DISTINCT does. */
  readonly keepsValues?: boolean;
}

/** An aggregate that can be fed as rows stream past. One that is never fed reads the rows itself. */
export interface Total {
  add(scope: Scope): void;
}

export interface SortKey {
  readonly expression: Expression;
  readonly descending: boolean;
  readonly caseSensitive: boolean;
  /** The BCP 47 tag of the alphabet that orders text. English when absent. */
  readonly language?: string;
}
