import type { Arguments, Definition } from '../definition/definition.js';
import type { Problem } from '../diagnostics/diagnostic.js';
import type { Locale } from '../values/locale.js';
import type { Moment } from '../values/value.js';
import type { Files } from './files.js';
import type { Options } from './options.js';
import type { Parts, Report, ReportInput } from './plugin.js';
import type { RowRequest, Rows } from './rows.js';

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
  /** From the first source that has any. */
  openRows(request: RowRequest): Promise<Rows | undefined>;
  /** The caller's arguments, typed as the definition declares them. */
  argumentsFor(definition: Definition): Arguments;
  /** Prepares a definition with the style that accepts it. */
  prepare(definition: Definition, input: ReportInput): Promise<Report>;
  /** Runs when the conversion ends, however it ends. */
  onClose(release: () => void | Promise<void>): void;
}
