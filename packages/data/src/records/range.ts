import { failure, type Options, type RowRequest } from '@dw2doc/core';
import { nameSharer, type RawRecord } from './record.js';

/** The part of the data to read, as ImportFile takes it. */
export interface Range {
  readonly startRow: number;
  readonly endRow: number;
  /** Leaves only the chosen columns. */
  narrow(records: readonly RawRecord[]): readonly RawRecord[];
}

export function rangeOf(options: Options, { purpose }: RowRequest): Range {
  const chosen = purpose === 'main' ? options : {};
  const { startRow = 1, endRow = Infinity, startColumn = 1, endColumn = Infinity } = chosen;
  if (endRow < startRow) throw reversed('row');
  if (endColumn < startColumn) throw reversed('column');
  if (startColumn === 1 && endColumn === Infinity) {
    return { startRow, endRow, narrow: (records) => records };
  }
  const share = nameSharer();
  const narrow = ({ cells, line, names }: RawRecord) => ({
    cells: cells.slice(startColumn - 1, endColumn),
    line,
    names: names && share(names.slice(startColumn - 1, endColumn)),
  });
  return { startRow, endRow, narrow: (records) => records.map(narrow) };
}

function reversed(what: string) {
  return failure({
    code: 'invalid-option',
    message: `--end-${what} is before --start-${what}.`,
    remedy: 'Give an end that is not less than the start. Both count from 1.',
  });
}
