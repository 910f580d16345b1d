// Columns count from 0, as the grid's do, and rows from 1, as a sheet's do.
import { columnName } from '@dw2doc/ooxml';

export { columnName };

export interface Area {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const LETTERS = 26;
const CAPITAL_A = 65;

export function cellName(column: number, row: number): string {
  return columnName(column) + row;
}

export function areaName({ left, top, right, bottom }: Area): string {
  const first = cellName(left, top);
  return left === right && top === bottom ? first : `${first}:${cellName(right, bottom)}`;
}

/** The same cells wherever the formula is moved or copied. */
export function absolute(name: string): string {
  return name.replace(/[A-Z]+|\d+/g, '$$$&');
}

export function onSheet(sheet: string, name: string): string {
  return `'${sheet.replaceAll("'", "''")}'!${absolute(name)}`;
}

export function columnOf(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) {
    column = column * LETTERS + letters.charCodeAt(at) - CAPITAL_A + 1;
  }
  return column - 1;
}

/** Reads `B3` or `B3:D9`. */
export function parseArea(name = ''): Area | undefined {
  const match = /^([A-Z]+)(\d+)(?::([A-Z]+)(\d+))?$/.exec(name.replaceAll('$', ''));
  const [, left, top, right = left, bottom = top] = match ?? [];
  if (left === undefined || right === undefined) return undefined;
  return { left: columnOf(left), right: columnOf(right), top: Number(top), bottom: Number(bottom) };
}
