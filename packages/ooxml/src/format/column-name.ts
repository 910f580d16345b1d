const LETTERS = 26;
const CAPITAL_A = 65;

/** The letters of a sheet's column, which counts from 0. */
export function columnName(column: number): string {
  const last = String.fromCharCode(CAPITAL_A + (column % LETTERS));
  return column < LETTERS ? last : columnName(Math.floor(column / LETTERS) - 1) + last;
}
