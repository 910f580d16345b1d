import type { Column, Place, Problem, Value } from '@dw2doc/core';
import { detach, isNumeral, isTotalLabel, isUnreadable, quoteCell } from './cell.js';
import { describeType, readBinary, type Remark, typedCellReader } from './column-types.js';
import { dateNotation, type NotationContext, numberNotation } from './notations.js';
import { type Findings, notationReader, type TextReader } from './notation-reader.js';

/** Reads the cells of one column. It is made once, and learns the column's conventions. */
export interface CellReader {
  /** Returns undefined when the cell does not fit the column, or is ambiguous. */
  read(cell: unknown): Value | undefined;
  /** Tells whether any convention could read the cell, without settling on one. */
  couldRead(cell: unknown): boolean;
  isAmbiguous(cell: unknown): boolean;
  /** Learns the column's convention from a cell that lies further on in the file. */
  observe(cell: unknown): void;
  /** Adopts the convention that the file has proved so far. Returns false if it has proved none. */
  settle(): boolean;
  /** Falls back on what is likely, once the file has nothing more to show. */
  presume(cell: unknown, place?: Place): void;
  /** Explains why `read` refused the cell. */
  explain(cell: unknown): Omit<Problem, 'place'>;
}

export interface CellContext extends NotationContext {
  /** The conventions proved so far, which all the columns of a file share. */
  readonly findings: Findings;
  /** The format cannot tell empty text from null. */
  readonly emptyIsNull: boolean;
  readonly fromFile?: boolean;
}

/** Database tools write null in these ways. In a text column they are ordinary text. */
const NULL_WORDS = /^(?:null|\(null\)|\\N)$/i;
/** macOS saves é as e and an accent, which would match no code and make a group of its own. */
const SEPARATE_ACCENT = /[\u0300-\u036f]|[\u1161-\u1175]|[\u3099-\u309a]/;
const SERIAL_DATE = /^[1-6]\d{4}(?:[.,]\d+)?$/;
/** MySQL and old files write a date that was never set as zeros, and xBase as bare separators. */
const UNSET_DATE =
  /^(?:0{8}|0{1,4}([-/.])0{1,2}\1(?:0{1,4})|[-/.] +[-/.])(?:[ T]+0?0:00(?::00(?:[.:]0+)?)?)?$/;
const TRUTH_WORDS = /^(?:true|false)$/i;

export function cellReader(
  column: Column,
  context: CellContext,
  remark: Remark,
  truth = { on: '1', off: '0' },
): CellReader {
  const readTyped = typedCellReader(column, remark, truth);
  const text = textReader(column, context, remark);
  const holdsDates = column.type === 'date' || column.type === 'datetime';
  const holdsNumbers = column.type === 'number' || column.type === 'decimal';
  const spelled = (cell: unknown) => (typeof cell === 'string' ? unwrap(cell) : '');

  function readOther(cell: unknown): Value | undefined {
    if (cell === null || cell === undefined) return null;
    // A date may come as the number 20240301.
    const value = readTyped(cell);
    if (value !== undefined || !isNumeral(cell)) return value;
    if (holdsDates && cell.text === '0') return null;
    return holdsNumbers ? undefined : text?.read(cell.text);
  }

  function readUnusual(cell: string): Value | undefined {
    const bare = unwrap(cell);
    if (bare === '' || NULL_WORDS.test(bare)) return null;
    if (holdsDates && UNSET_DATE.test(bare)) return null;
    if (TRUTH_WORDS.test(bare)) return readTyped(bare.toLowerCase() === 'true');
    if (!text) return readBinary(bare);
    return bare === cell ? undefined : text.read(bare);
  }

  function readValue(cell: unknown): Value | undefined {
    if (typeof cell !== 'string') return readOther(cell);
    return cell === '' ? null : (text?.read(cell) ?? readUnusual(cell));
  }

  function readString(cell: unknown): Value | undefined {
    if (typeof cell !== 'string') return readOther(cell);
    if (cell === '') return context.emptyIsNull ? null : cell;
    return detach(context.fromFile && SEPARATE_ACCENT.test(cell) ? cell.normalize() : cell);
  }

  const read = column.type === 'string' ? readString : readValue;
  return {
    read,
    couldRead: (cell) => text?.couldRead(spelled(cell)) === true || read(cell) !== undefined,
    isAmbiguous: (cell) => text?.isAmbiguous(spelled(cell)) ?? false,
    observe: (cell) => text?.observe(spelled(cell)),
    settle: () => text?.settle() ?? true,
    presume: (cell, place) => text?.presume(spelled(cell), place),
    explain: (cell) =>
      text?.explain(spelled(cell)) ?? {
        code: 'invalid-value',
        message: isUnreadable(cell)
          ? `There is ${quoteCell(cell)} in place of ${describeType(column)}.`
          : `${quoteCell(cell)} is not ${describeType(column)}.`,
        remedy: remedyFor(spelled(cell), column),
      },
  };
}

const EXAMPLES: Partial<Record<Column['type'], string>> = {
  date: '2026-01-31',
  time: '17:30:00',
  datetime: '2026-01-31 17:30:00',
};

function remedyFor(text: string, { type, declaredType }: Column): string {
  if (isTotalLabel(text)) return 'If this is a row of totals, leave it out with --end-row.';
  if ((type === 'date' || type === 'datetime') && SERIAL_DATE.test(text)) {
    return "If it is a spreadsheet's serial date, format the column as dates and save it again.";
  }
  const example = EXAMPLES[type] ? `, and takes a value such as ${EXAMPLES[type]}` : '';
  return `The column is declared as ${declaredType}${example}. Correct the value, or give --on-bad-value empty to leave it blank, or skip to drop its row. "dw2doc check" lists every bad value.`;
}

function textReader(column: Column, context: CellContext, remark: Remark): TextReader | undefined {
  if (column.type === 'string' || column.type === 'binary') return undefined;
  return column.type === 'number' || column.type === 'decimal'
    ? notationReader(numberNotation(column, context, remark), context.findings)
    : notationReader(dateNotation(column, context, remark), context.findings);
}

/** Removes padding, and the `="…"` or `'` that stops a spreadsheet from reinterpreting a value. */
function unwrap(cell: string): string {
  return cell.trim().replace(/^="(.*)"$|^'(.*)$/, '$1$2');
}
