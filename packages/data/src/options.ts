import type { OptionDeclaration } from '@dw2doc/core';

declare module '@dw2doc/core' {
  interface Options {
    /** How many rows to make up where nothing else supplies them. */
    readonly sample?: number;
    /** The encoding of data files that do not mark their own. */
    readonly dataEncoding?: string;
    /** Whether data files have a heading row. */
    readonly dataHeading?: 'auto' | 'yes' | 'no';
    /** The sheet of an Excel data file to read. */
    readonly dataSheet?: string;
    /** How data files write dates such as 03/04/2024. */
    readonly dateOrder?: 'mdy' | 'dmy' | 'ymd';
    /** How data files write decimals. */
    readonly decimalMark?: 'point' | 'comma';
    /** Whether a row with no values is a row of nulls, or is left out. */
    readonly blankRows?: 'auto' | 'keep' | 'skip';
    /** What becomes of a value that does not fit its column: an error, a null, or no row. */
    readonly onBadValue?: 'error' | 'empty' | 'skip';
    /** These four count from 1, are inclusive, and apply to the main report's data. */
    readonly startRow?: number;
    /** The last row of the data file to read. */
    readonly endRow?: number;
    /** The first column of the data file to read. */
    readonly startColumn?: number;
    /** The last column of the data file to read. */
    readonly endColumn?: number;
  }
}

const group = 'Rows';

function bound(name: string, description: string): OptionDeclaration {
  return { name, type: 'integer', minimum: 1, placeholder: 'N', group, description };
}

export const DATA_OPTIONS: readonly OptionDeclaration[] = [
  {
    name: 'sample',
    type: 'integer',
    minimum: 0,
    placeholder: 'N',
    group,
    description: 'Make up N rows, and arguments, where nothing else supplies them',
  },
  {
    name: 'dataEncoding',
    type: 'string',
    placeholder: 'NAME',
    group,
    description: 'Encoding of data files, such as windows-1252; otherwise detected',
  },
  {
    name: 'dataHeading',
    type: 'string',
    choices: ['auto', 'yes', 'no'],
    default: 'auto',
    placeholder: 'WHETHER',
    group,
    description: 'Whether data files have a heading row',
  },
  {
    name: 'dataSheet',
    type: 'string',
    placeholder: 'NAME',
    group,
    description: 'The sheet of an Excel data file to read',
  },
  {
    name: 'dateOrder',
    type: 'string',
    choices: ['mdy', 'dmy', 'ymd'],
    placeholder: 'ORDER',
    group,
    description: 'How data files write dates such as 03/04/2024; otherwise detected',
  },
  {
    name: 'decimalMark',
    type: 'string',
    choices: ['point', 'comma'],
    placeholder: 'MARK',
    group,
    description: 'How data files write decimals; otherwise detected',
  },
  {
    name: 'blankRows',
    type: 'string',
    choices: ['auto', 'keep', 'skip'],
    default: 'auto',
    placeholder: 'WHAT',
    group,
    description: 'Whether a blank row of a data file is a row of nulls',
  },
  {
    name: 'onBadValue',
    type: 'string',
    choices: ['error', 'empty', 'skip'],
    default: 'error',
    placeholder: 'WHAT',
    group,
    description: 'Stop at a value that does not fit its column, leave it empty, or skip its row',
  },
  bound('startRow', 'First row of the data file to read; a heading row counts'),
  bound('endRow', 'Last row of the data file to read'),
  bound('startColumn', 'First column of the data file to read'),
  bound('endColumn', 'Last column of the data file to read'),
];
