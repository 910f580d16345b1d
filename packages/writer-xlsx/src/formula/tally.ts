import { areaName } from '../address.js';
import { EXCEL } from '../limits.js';
import type { Result } from './result.js';

/**
 * These are SUBTOTAL's function numbers. Those below 100 leave out filtered rows, but not folded
 * ones.
 */
const SUBTOTALS: Readonly<Record<string, number>> = {
  avg: 1,
  count: 2,
  max: 4,
  min: 5,
  stdev: 7,
  stdevp: 8,
  sum: 9,
  cumulativesum: 9,
  var: 10,
  varp: 11,
};
const COUNT_FILLED = 3;

interface CellRange {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  bottom: number;
}

export function hasSubtotal(name: string): boolean {
  return Object.hasOwn(SUBTOTALS, name);
}

/**
 * A tally collects the cells of one field within one group, and what Excel will compute from them.
 */
export class Tally {
  /** All the tally's cells have come, or it was abandoned. */
  isClosed = false;
  /** The tally has this many cells. */
  size = 0;

  private isSound = true;
  private readonly runs: CellRange[] = [];
  private count = 0;
  private sum = 0;
  private mean = 0;
  private squares = 0;
  private min = Infinity;
  private max = -Infinity;

  /** A tally that is not numeric only counts the cells that are filled. */
  constructor(readonly isNumeric: boolean) {}

  /**
   * Adds a cell. `lastNonDetailRow` is the last row of this column with another cell that SUBTOTAL
   * would include.
   */
  add(column: number, row: number, value: unknown, lastNonDetailRow: number): void {
    if (!this.isSound) return;
    this.size++;
    const run = this.latestRunIn(column);
    if (run && lastNonDetailRow <= run.bottom) run.bottom = row;
    else this.runs.push({ left: column, right: column, top: row, bottom: row });
    if (this.runs.length >= EXCEL.functionArguments) this.abandon();
    if (!this.isNumeric) this.count += value === null || value === '' ? 0 : 1;
    else if (typeof value === 'number') this.addNumber(value);
  }

  /** Abandons the tally, because some of its cells are on another sheet or cannot be totalled. */
  abandon(): void {
    this.isSound = false;
    this.isClosed = true;
  }

  formula(name: string): string | undefined {
    if (!this.isSound || this.runs.length === 0) return undefined;
    const code = this.isNumeric ? SUBTOTALS[name] : COUNT_FILLED;
    let ranges = '';
    for (const run of this.runs) ranges += `,${areaName(run)}`;
    return `SUBTOTAL(${code}${ranges})`;
  }

  result(name: string): Result {
    const { count, squares } = this;
    if (name === 'count') return count;
    if (name === 'avg') return this.sum / count;
    if (name === 'min' || name === 'max') return count > 0 ? this[name] : 0;
    if (name.endsWith('sum')) return this.sum;
    const degrees = name.endsWith('p') ? count : count - 1;
    if (degrees < 1) return NaN;
    return name.startsWith('var') ? squares / degrees : Math.sqrt(squares / degrees);
  }

  private latestRunIn(column: number): CellRange | undefined {
    const { runs } = this;
    for (let at = runs.length - 1; at >= 0; at--) if (runs[at]?.left === column) return runs[at];
    return undefined;
  }

  private addNumber(value: number): void {
    const step = value - this.mean;
    this.count++;
    this.sum += value;
    this.mean += step / this.count;
    this.squares += step * (value - this.mean);
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
  }
}
