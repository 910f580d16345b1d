// Finds and rewrites the cell references in the text of a formula.
import { columnName, columnOf } from '../address.js';
import { EXCEL } from '../limits.js';

/** One corner. A whole row has no column, and a whole column no row. */
export interface Corner {
  readonly column: number | undefined;
  readonly row: number | undefined;
  readonly isColumnFixed: boolean;
  readonly isRowFixed: boolean;
}

/** One corner for a cell, and two for a range. */
export type Rewrite = (corners: readonly Corner[], sheet: string | undefined) => readonly Corner[];

const TEXT = '"(?:[^"]|"")*"';
/** Columns of a table, and the numbers of other workbooks with the sheet and cells that follow. */
const BRACKETS = String.raw`\[\d+\][^!\s]*![$\w:]+|\[(?:'.|[^\[\]'])*\]`;
const NAME = String.raw`[\p{L}\p{N}_.\\]`;
const SHEET = `(?:('(?:[^']|'')+'|${NAME}+(?::${NAME}+)?)!)?`;
const COLUMN = String.raw`\$?[A-Z]{1,3}`;
const ROW = String.raw`\$?\d+`;
const AREA = `(${COLUMN}${ROW}(?::${COLUMN}${ROW})?|${ROW}:${ROW}|${COLUMN}:${COLUMN})`;
const TOKEN = new RegExp(
  `${TEXT}|${BRACKETS}|(?<!${NAME})${SHEET}${AREA}(?!${NAME}|[(\\[!])`,
  'gu',
);
const CORNER = /^(?:(\$?)([A-Z]+))?(?:(\$?)(\d+))?$/;

export function rewriteReferences(formula: string, rewrite: Rewrite): string {
  return formula.replace(TOKEN, (whole, sheet: string | undefined, area: string | undefined) => {
    if (area === undefined) return whole;
    const corners = area.split(':').map(cornerOf);
    if (!corners.every(isOnSheet)) return whole;
    const name = sheet?.replace(/^'|'$/g, '').replaceAll("''", "'");
    const moved = rewrite(corners, name).map(cornerText).join(':');
    return sheet === undefined ? moved : `${sheet}!${moved}`;
  });
}

/** The formula as it would be if it were copied this far. */
export function copied(formula: string, rows: number, columns: number): string {
  return rewriteReferences(formula, (corners) =>
    corners.map((corner) => {
      const { row, column, isRowFixed, isColumnFixed } = corner;
      return {
        ...corner,
        row: row === undefined || isRowFixed ? row : row + rows,
        column: column === undefined || isColumnFixed ? column : column + columns,
      };
    }),
  );
}

function cornerOf(text: string): Corner {
  const [, fixesColumn, letters, fixesRow, digits] = CORNER.exec(text) ?? [];
  return {
    column: letters === undefined ? undefined : columnOf(letters),
    row: digits === undefined ? undefined : Number(digits),
    isColumnFixed: fixesColumn === '$',
    isRowFixed: fixesRow === '$',
  };
}

function isOnSheet({ column = 0, row = 1 }: Corner): boolean {
  return column < EXCEL.columns && row >= 1 && row <= EXCEL.rows;
}

function cornerText({ column, row, isColumnFixed, isRowFixed }: Corner): string {
  const fix = (isFixed: boolean) => (isFixed ? '$' : '');
  const letters = column === undefined ? '' : fix(isColumnFixed) + columnName(Math.max(0, column));
  if (row === undefined) return letters;
  return letters + fix(isRowFixed) + Math.min(Math.max(row, 1), EXCEL.rows);
}
