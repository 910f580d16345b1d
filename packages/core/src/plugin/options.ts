import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Restriction } from '../layout/export-settings.js';
import type { Files, SourceFile, StreamedFile } from './files.js';
import type { SpillStore } from './spill.js';

/** A row given by a program: by column name, or by position. */
export type InputRecord = Readonly<Record<string, unknown>> | readonly unknown[];

export type DataInput =
  SourceFile | StreamedFile | Iterable<InputRecord> | AsyncIterable<InputRecord>;

/**
 * The options of one conversion. A plugin declares its own in `Plugin.options`, and types them by
 * augmenting this interface.
 */
export interface Options {
  /** The format to write. */
  readonly to?: string;
  /** One DataWindow of a library. */
  readonly name?: string;
  /** Where nested reports, drop-downs and pictures are found. */
  readonly files?: Files | readonly SourceFile[];
  /** When it is given, global functions are taken only from here, not from the input or `files`. */
  readonly sourceFiles?: Files;
  /** The main report's rows. */
  readonly data?: DataInput;
  /** The rows of any DataWindow, by its name. */
  readonly dataFor?:
    Readonly<Record<string, DataInput>> | ((name: string) => DataInput | undefined);
  /** Where rows go when they are too many to sort, group or split in memory. */
  readonly spill?: SpillStore;
  /** Retrieval arguments. Text is read as the argument's type; a list may be comma-separated. */
  readonly args?: Readonly<Record<string, unknown>>;
  /** How numbers and dates are written, such as `de-DE`. The default is `en-US`. */
  readonly locale?: string;
  /** What Today() and Now() give, as `2024-03-01` or `2024-03-01 09:30:00`. */
  readonly now?: string;
  /** A document for the writer to fill. */
  readonly template?: SourceFile;
  /** An existing document that the writer is to add to. */
  readonly appendTo?: SourceFile;
  /** Puts every field of every row in the Layout, shown or not. */
  readonly records?: boolean;
  /** A warning fails the conversion. */
  readonly strict?: boolean;
  /** The codes of warnings that do not fail a strict conversion. They are still reported. */
  readonly allow?: readonly string[];
  /** The password that opens the document. A format that cannot be protected refuses it. */
  readonly password?: string;
  /** An expression that gives the password, so that each part of a split run can have its own. */
  readonly passwordBy?: string;
  /** The password that lifts the restrictions. */
  readonly masterPassword?: string;
  /** What a reader may not do without the master password. */
  readonly restrictions?: readonly (Restriction | 'none')[];
  /** Cancels the conversion. */
  readonly signal?: AbortSignal;
  /** Is called for each diagnostic, as it arises. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
  /** Is called from time to time as rows are read. */
  readonly onProgress?: (progress: Progress) => void;
  /** Is called once for each placeholder of the template. */
  readonly onPlaceholder?: (use: PlaceholderUse) => void;
}

/** One placeholder or section of a template, and what fills it. */
export interface PlaceholderUse {
  /** As the template has it, such as `{total}` or `MERGEFIELD total`. */
  readonly placeholder: string;
  /** Such as `Sheet1!B4` or `paragraph 12`. */
  readonly where: string;
  /** In words, such as `the column total, for each row`. It is missing if nothing fills it. */
  readonly filledBy?: string;
}

export interface Progress {
  readonly rows: number;
  /** The share of the work that is done, from 0 to 1, when it is known. */
  readonly fraction?: number;
}

/** Makes an option known to the command line, the config file, the server and the playground. */
export interface OptionDeclaration {
  /** The name is in camel case. The flag is its kebab case; one that defaults to true is `--no-…`. */
  readonly name: string;
  /**
   * A `list` is an array of strings and `pairs` a record, both from a repeatable flag. A `file` is
   * a SourceFile, and a `folder` is Files; the command line makes those from paths.
   */
  readonly type: 'boolean' | 'string' | 'integer' | 'number' | 'list' | 'pairs' | 'file' | 'folder';
  readonly description: string;
  /** What stands after the flag in the help, such as `EXPR`. */
  readonly placeholder?: string;
  /** The heading that the help lists it under. */
  readonly group?: string;
  readonly choices?: readonly string[];
  readonly minimum?: number;
  /** The default is only shown in the help. The code that reads the option must apply it. */
  readonly default?: boolean | string | number;
  /** It reaches beyond the conversion, so a remote caller may not set it. */
  readonly trusted?: boolean;
  /** Only writers read it, so it gets a warning with a writer whose `honours` leaves it out. */
  readonly forWriters?: boolean;
  /** No message may show its value. */
  readonly secret?: boolean;
  /** The environment variable that the command reads when the flag is not given. */
  readonly variable?: string;
}
