import type {
  ArgumentDeclaration,
  Arguments,
  Column,
  Control,
  Definition,
} from '../definition/definition.js';
import type { Problem } from '../diagnostics/diagnostic.js';
import type { MessageCatalog } from '../diagnostics/explanation.js';
import type { Band, BandRole } from '../layout/element.js';
import type { StyleRule } from '../layout/formula.js';
import type { Layout, LayoutHead } from '../layout/layout.js';
import type { Picture } from '../paint/paint.js';
import type { Locale } from '../values/locale.js';
import type { Moment, Scalar, Value } from '../values/value.js';
import type { ControlExpression, ControlProperties, Part } from './control.js';
import type { ExpressionFunction, RowSet } from './expression.js';
import type { Files, SourceFile, StreamedFile } from './files.js';
import type { FontFiles } from './fonts.js';
import type { OptionDeclaration, Options } from './options.js';
import type { ArgumentTest, RowRequest, Rows, SourceRows } from './rows.js';

export const API_VERSION = 1;

/** What plugins bring. A later part replaces an earlier one of the same name, kind or format. */
export interface Parts {
  readonly options: readonly OptionDeclaration[];
  readonly readers: readonly DefinitionReader[];
  readonly definitionTransforms: readonly DefinitionTransform[];
  readonly rowSources: readonly RowSource[];
  readonly rowReaders: readonly RowReader[];
  readonly functions: readonly ExpressionFunction[];
  readonly functionSources: readonly FunctionSource[];
  readonly controls: readonly ControlPlugin[];
  readonly styles: readonly Style[];
  readonly transforms: readonly LayoutTransform[];
  readonly writers: readonly Writer[];
  readonly messageCatalogs: readonly MessageCatalog[];
}

export interface Plugin extends Partial<Parts> {
  readonly name: string;
  readonly apiVersion: number;
}

/** Types a plugin, and stamps it with the API version that it was built against. */
export function definePlugin(plugin: Omit<Plugin, 'apiVersion'>): Plugin {
  return { apiVersion: API_VERSION, ...plugin };
}

/** One kind of file that holds definitions. */
export interface DefinitionReader {
  readonly name: string;
  /** The extensions of its files, in lower case and with their dots. */
  readonly extensions: readonly string[];
  /** Its files hold many definitions, so they are searched for nested reports and drop-downs. */
  readonly library?: boolean;
  read(file: SourceFile, job: Job): Promise<readonly DefinitionEntry[]>;
  /** Lists a library's other objects, such as its global functions. */
  readSources?(file: SourceFile, job: Job): Promise<readonly SourceEntry[]>;
}

/** An object of a library that is not a DataWindow. */
export interface SourceEntry {
  /** The name that it has when exported, such as `f_words.srf`. */
  readonly name: string;
  load(): Promise<SourceFile>;
}

/** Finds the global functions that no plugin lists. The latest source that has one supplies it. */
export interface FunctionSource {
  readonly name: string;
  /** Is asked once in a job for each function that a report calls, by its name in lower case. */
  find(name: string, job: Job): Promise<ExpressionFunction | undefined>;
}

/** An entry is parsed on demand, so that a broken entry harms no other in its library. */
export interface DefinitionEntry {
  readonly name: string;
  load(): Definition | Promise<Definition>;
  /** The text that it is parsed from, for an editor. */
  source?(): Promise<string>;
}

/** Changes the main definition before it is laid out. */
export interface DefinitionTransform {
  readonly name: string;
  transform(definition: Definition, job: Job): Definition | Promise<Definition>;
}

/** Lowers one presentation style to bands. The latest that accepts a definition gets it. */
export interface Style {
  readonly name: string;
  accepts(definition: Definition): boolean;
  /** May read the input's rows, where the templates depend on them. */
  prepare(definition: Definition, input: ReportInput, job: Job): Promise<Report>;
  /**
   * The rows that splitting divides, for a style that reads other rows than those of its table, as
   * a crosstab does. A style that cannot be split throws a failure that says so.
   */
  sourceRows?(definition: Definition, input: ReportInput, job: Job): Promise<SourceRows>;
}

export interface ReportInput {
  readonly arguments: Arguments;
  /** The definitions that this one is nested in, outermost first; none for the main report. */
  readonly ancestors: readonly Definition[];
  /** For a nested report, this is the size in points that its frame was designed with. */
  readonly room?: { readonly width: number; readonly height: number };
  /** Opens the rows, with the definition's own columns unless others are asked for. */
  rows(shape?: { columns: readonly Column[]; typesGuessed?: boolean }): Promise<Rows>;
}

/** A report is prepared once. A nested report is then run for each row of its parent. */
export interface Report {
  readonly head: LayoutHead;
  run(input: ReportInput): AsyncIterable<readonly Band[]>;
}

/** Changes the Layout before it is written. Transforms run in the order of their plugins. */
export interface LayoutTransform {
  readonly name: string;
  transform(layout: Layout, job: Job): Layout | Promise<Layout>;
}

/** Strings are written as UTF-8. The next chunk is not asked for until the last is taken. */
export type Output = AsyncIterable<Uint8Array | string>;

export interface Writer {
  /** What `--to` takes, and the extension of its files. */
  readonly format: string;
  readonly mediaType: string;
  /** Extensions, with their dots, of the templates that it fills. */
  readonly templateExtensions?: readonly string[];
  /** What it writes instead when it is given certain templates, such as those with macros. */
  readonly variants?: readonly Pick<Writer, 'format' | 'mediaType' | 'templateExtensions'>[];
  /** It honours `Options.appendTo`. */
  readonly appends?: boolean;
  /** Names the options marked `forWriters` that it acts on. Without this, none is warned of. */
  honours?(options: Options): readonly string[];
  /** It honours the passwords and restrictions of the options and of `LayoutHead.exportSettings`. */
  readonly protects?: boolean;
  /** Whether, with these options, it needs `Band.records`. */
  needsRecords?(options: Options): boolean;
  /** A writer that embeds fonts offers their files, so that text is measured as it is drawn. */
  fonts?(job: Job): Promise<FontFiles>;
  /** Whether it sets each line at its measured width, and so wants another writer's font files. */
  setsLines?(options: Options): boolean;
  write(layout: Layout, job: Job): Output;
  /** Writes several reports as one document. Each is read to its end before the next. */
  writeAll?(reports: AsyncIterable<{ layout: Layout; job: Job }>): Output;
  /**
   * Divides a report into parts, each of which reaches `writeAll` as a report of its own. Gives the
   * options that select each part, or undefined to keep the report whole.
   */
  divide?(definition: Definition, job: Job): Promise<readonly Options[] | undefined>;
}

/** One conversion, as plugins see it. */
export interface Job {
  readonly options: Options;
  readonly parts: Parts;
  readonly files: Files;
  readonly locale: Locale;
  /** A datetime, fixed for the whole conversion. */
  readonly now: Moment;
  /** Reports that something was lost or changed. The same problem is reported once. */
  warn(problem: Problem): void;
  /** Reports a choice that lost nothing. */
  note(problem: Problem): void;
  /** Another DataWindow: saved with `parent`, in the input's library, or among the files. */
  findDefinition(name: string, parent?: Definition): Promise<Definition | undefined>;
  /** Another object of the application, such as `f_words.srf`, found as a DataWindow is. */
  findSource(name: string): Promise<SourceFile | undefined>;
  /** The names that `findSource` takes, of the objects with this extension. */
  listSources(extension: string): Promise<readonly string[]>;
  /** Opens the rows of the first source that has any. */
  openRows(request: RowRequest): Promise<Rows | undefined>;
  /** The caller's arguments, typed as the definition declares them. */
  argumentsFor(definition: Definition): Arguments;
  /** Prepares a definition with the style that accepts it. */
  prepare(definition: Definition, input: ReportInput): Promise<Report>;
  /** Runs when the conversion ends, however it ends. */
  onClose(release: () => void | Promise<void>): void;
}

/** Lowers one kind of control to elements. */
export interface ControlPlugin {
  /** The statement's keyword, in lower case. */
  readonly kind: string;
  lower(control: Control, context: ControlContext): readonly Part[] | Promise<readonly Part[]>;
  /** For LookUpDisplay: the words that a control of this kind shows in place of its data. */
  lookUp?(control: Control, definition: Definition, job: Job): Promise<LookUp | undefined>;
}

/** Returns the words for a value, or undefined for a value that is shown as it is. */
export type LookUp = (value: Value) => string | undefined;

export interface ControlContext {
  readonly job: Job;
  readonly definition: Definition;
  readonly role: BandRole;
  /** The definitions that this one is nested in, outermost first. */
  readonly ancestors: readonly Definition[];
  /** The arguments that the report is prepared with. A nested report may be run with others. */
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

/** Somewhere that rows come from. */
export interface RowSource {
  readonly name: string;
  /** Sources with a lower number are asked first. The built-in sources have 10, 20 and so on, up to 50 for samples. */
  readonly order: number;
  /** Returns undefined when the source has nothing for this request. */
  open(request: RowRequest, job: Job): Rows | undefined | Promise<Rows | undefined>;
  /** Values for arguments that the caller left out. */
  supplyArguments?(definition: Definition, job: Job): Arguments | undefined;
  /** Reads an argument that is not in plain notation. Returns undefined when it cannot. */
  readArgument?(text: string, argument: ArgumentDeclaration, job: Job): Scalar | undefined;
  /**
   * Which columns a nested report's arguments select by, so that rows given for all its parents can
   * be shared out among them. Where no source knows, the report's own WHERE clause is read.
   */
  argumentTests?(definition: Definition, job: Job): readonly ArgumentTest[] | undefined;
}

/** One format of data file. */
export interface RowReader {
  readonly name: string;
  /** The extensions of its files, in lower case and with their dots. */
  readonly extensions: readonly string[];
  read(file: StreamedFile, request: RowRequest, job: Job): Rows | Promise<Rows>;
}
