import type { Arguments, Column, Definition } from '../definition/definition.js';
import type { Row } from '../values/value.js';
import type { StreamedFile } from './files.js';
import type { Job } from './job.js';

export interface RowRequest {
  readonly definition: Definition;
  /** What each row must hold. A crosstab asks for other columns than those of its table. */
  readonly columns: readonly Column[];
  /** Types are guesses, except of the definition's own columns. A source that can tell, should. */
  readonly typesGuessed?: boolean;
  readonly purpose: 'main' | 'nested' | 'dropDown';
  readonly arguments: Arguments;
  /** Of a drop-down: the parent's column that it serves. */
  readonly parent?: { readonly definition: Definition; readonly column: Column };
}

export interface Rows {
  batches(): AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;
  /** `batches` can be called again, and gives the same rows. */
  readonly replayable?: boolean;
  /** They were chosen by the request's arguments, so other arguments need another request. */
  readonly retrieved?: boolean;
  /** How much has been read, from 0 to 1. */
  fraction?(): number;
}

/** Somewhere that rows come from. */
export interface RowSource {
  readonly name: string;
  /** Lower is asked first. The built-in sources have 10, 20 and so on, up to 50 for samples. */
  readonly order: number;
  /** Undefined when it has nothing for this request. */
  open(request: RowRequest, job: Job): Rows | undefined | Promise<Rows | undefined>;
  /** Values for arguments that the caller left out. */
  supplyArguments?(definition: Definition, job: Job): Arguments | undefined;
}

/** One format of data file. */
export interface RowReader {
  readonly name: string;
  /** In lower case, with their dots. */
  readonly extensions: readonly string[];
  read(file: StreamedFile, request: RowRequest, job: Job): Rows | Promise<Rows>;
}
