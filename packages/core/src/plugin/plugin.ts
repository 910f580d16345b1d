import type { Arguments, Column, Definition } from '../definition/definition.js';
import type { Band, Layout, LayoutHead } from '../layout/layout.js';
import type { ControlPlugin } from './control.js';
import type { ExpressionFunction } from './expression.js';
import type { SourceFile } from './files.js';
import type { Job } from './job.js';
import type { OptionDeclaration, Options } from './options.js';
import type { RowReader, Rows, RowSource } from './rows.js';

export const API_VERSION = 1;

/** What plugins bring. A later part replaces an earlier one of the same name, kind or format. */
export interface Parts {
  readonly options: readonly OptionDeclaration[];
  readonly readers: readonly DefinitionReader[];
  readonly definitionTransforms: readonly DefinitionTransform[];
  readonly rowSources: readonly RowSource[];
  readonly rowReaders: readonly RowReader[];
  readonly functions: readonly ExpressionFunction[];
  readonly controls: readonly ControlPlugin[];
  readonly styles: readonly Style[];
  readonly transforms: readonly LayoutTransform[];
  readonly writers: readonly Writer[];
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
  /** In lower case, with their dots. */
  readonly extensions: readonly string[];
  /** Its files hold many definitions, so they are searched for nested reports and drop-downs. */
  readonly library?: boolean;
  read(file: SourceFile, job: Job): Promise<readonly DefinitionEntry[]>;
}

/** Parsed on demand, so that a broken entry harms no other in its library. */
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
}

export interface ReportInput {
  readonly arguments: Arguments;
  /** The definitions that this one is nested in, outermost first; none for the main report. */
  readonly ancestors: readonly Definition[];
  /** Of a nested report: the size, in points, that its frame was designed with. */
  readonly room?: { readonly width: number; readonly height: number };
  /** Opens the rows, with the definition's own columns unless others are asked for. */
  rows(shape?: { columns: readonly Column[]; typesGuessed?: boolean }): Promise<Rows>;
}

/** Prepared once; a nested report is then run for each row of its parent. */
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
  /** It honours `Options.appendTo`. */
  readonly appends?: boolean;
  /** Whether, with these options, it needs `Band.records`. */
  needsRecords?(options: Options): boolean;
  write(layout: Layout, job: Job): Output;
  /** Writes several reports as one document. Each is read to its end before the next. */
  writeAll?(reports: AsyncIterable<{ layout: Layout; job: Job }>): Output;
}
