import type { FilterColumn } from './filter.js';

/** A value as the table shows it: a number with a point, a date in ISO form, a blob in hexadecimal. */
export type CellText = string | null;

export interface EditedRows {
  readonly columns: readonly FilterColumn[];
  readonly rows: readonly (readonly CellText[])[];
}

/** Edited rows are kept and sent whole at each change, so there cannot be very many. */
export const MAX_EDITED_ROWS = 5000;

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

/** Writes the rows as a JSON data file, which tells null from empty text and keeps every figure. */
export function rowsAsJson({ columns, rows }: EditedRows): string {
  // Names survive a change to the order of the columns, but a DataWindow need not have them.
  const names = new Set(columns.map(({ name }) => name.toLowerCase()).filter(Boolean));
  const hasNames = names.size === columns.length;
  const lines = rows.map((row) => {
    const values = columns.map(({ name, type }, index) => {
      const text = row[index] ?? null;
      const isNumber = (type === 'number' || type === 'decimal') && JSON_NUMBER.test(text ?? '');
      const value = isNumber ? text : JSON.stringify(text);
      return hasNames ? `${JSON.stringify(name)}: ${value}` : value;
    });
    return hasNames ? `{ ${values.join(', ')} }` : `[${values.join(', ')}]`;
  });
  return `[\n  ${lines.join(',\n  ')}\n]\n`;
}
