import { type Corner, rewriteReferences } from './references.js';

/** Excel writes a range of one cell as the cell, though its author meant a total of rows. */
const TOTAL_OF_ONE =
  /\b((?:SUM|AVERAGE|COUNTA?|MIN|MAX)\(|SUBTOTAL\(\d+,)([^()!,:]*!)?(\$?[A-Z]+\$?(\d+))\)/g;

/** What becomes of references when the rows of a template's body are multiplied. */
export class Growth {
  constructor(
    /** The name of the sheet that grows. */
    readonly sheet: string,
    /** The body's rows in the template. It has none if `bottom` is above `top`. */
    readonly top: number,
    readonly bottom: number,
    /** How many rows come after those. */
    readonly added: number,
  ) {}

  row(row: number): number {
    return row > this.bottom ? row + this.added : row;
  }

  /** For a formula outside the body. `isAtHome` tells that it is on the sheet that grows. */
  formula(text: string, isAtHome: boolean): string {
    if (this.added === 0) return text;
    const ranged = text.replace(TOTAL_OF_ONE, (whole, start, sheet = '', cell, row) => {
      const isHere = sheet === '' ? isAtHome : this.isNamed(sheet.replace(/^'|'?!$/g, ''));
      const isWholeBody = Number(row) === this.top && this.top === this.bottom;
      return isHere && isWholeBody ? `${start}${sheet}${cell}:${cell})` : whole;
    });
    return rewriteReferences(ranged, (corners, sheet) =>
      (sheet === undefined ? isAtHome : this.isNamed(sheet)) ? this.grown(corners) : corners,
    );
  }

  /** For the cells that something applies to: one cell at the foot of the body grows too. */
  areas(text: string): string {
    if (this.added === 0) return text;
    return rewriteReferences(text, (corners) => {
      const [only, second] = corners;
      const isFoot = only?.row === this.bottom && this.bottom >= this.top;
      return this.grown(only && !second && isFoot ? [only, only] : corners);
    });
  }

  /** For a formula of the body, copied this many rows down. */
  bodyFormula(text: string, distance: number): string {
    return rewriteReferences(text, (corners, sheet) => {
      if (sheet !== undefined && !this.isNamed(sheet)) return corners;
      return this.grown(corners).map((moved, index) => {
        const { row = 0, isRowFixed } = corners[index] ?? moved;
        // The row above the body starts a running total.
        const follows = !isRowFixed && row >= Math.max(1, this.top - 1) && row <= this.bottom;
        return follows ? { ...moved, row: row + distance } : moved;
      });
    });
  }

  private grown(corners: readonly Corner[]): Corner[] {
    return corners.map((corner, index) => {
      if (corner.row === undefined) return corner;
      const isEndOfBody = index === 1 && corner.row === this.bottom && this.bottom >= this.top;
      return { ...corner, row: isEndOfBody ? corner.row + this.added : this.row(corner.row) };
    });
  }

  private isNamed(sheet: string): boolean {
    return sheet.toLowerCase() === this.sheet.toLowerCase();
  }
}
