import type { GridCell } from '@dw2doc/views';
import type { CellFormula } from './cell-formula.js';

/** The formulas of a band's cells, which are found once all of them have been added. */
interface BandFormulas {
  readonly formulas: ReadonlyMap<GridCell, CellFormula> | undefined;
}

interface Column {
  lastNumber: number;
  lastFilled: number;
  /**
   * These are computed cells outside the detail bands. They count unless they turn out to be
   * SUBTOTALs.
   */
  readonly undecided: {
    readonly row: number;
    readonly cell: GridCell;
    readonly band: BandFormulas;
  }[];
}

/** Remembers, for each column, the last cell outside the details that a SUBTOTAL would include. */
export class NonDetailCells {
  private readonly columns: Column[] = [];

  /**
   * Records a cell. When in doubt it counts, since the worst result is one range written as two.
   */
  add({ column, element, value }: GridCell, row: number): void {
    if (!element) return;
    const state = this.column(column);
    state.lastFilled = row;
    // Whatever a formula gives, a range that held it could hold the total's own cell, and be circular.
    if (element.formula || (value !== null && typeof value !== 'string')) state.lastNumber = row;
  }

  /** Records a computed cell. Excel's SUBTOTAL skips cells that use SUBTOTAL themselves. */
  addComputed(cell: GridCell, row: number, band: BandFormulas): void {
    const state = this.column(cell.column);
    decide(state);
    state.undecided.push({ row, cell, band });
  }

  lastRow(column: number, numbersOnly: boolean): number {
    const state = this.column(column);
    if (state.undecided.length > 0) decide(state, 0);
    return numbersOnly ? state.lastNumber : state.lastFilled;
  }

  private column(index: number): Column {
    return (this.columns[index] ??= { lastNumber: 0, lastFilled: 0, undecided: [] });
  }
}

/** A band stacks few totals in one column, so those further back than this are settled. */
const MAX_UNDECIDED = 32;

function decide(state: Column, keep = MAX_UNDECIDED): void {
  if (state.undecided.length <= keep) return;
  for (const { row, cell, band } of state.undecided.splice(0, state.undecided.length - keep)) {
    const found = band.formulas?.get(cell);
    if (found?.isReady && found.xml()?.includes('SUBTOTAL(')) continue;
    state.lastNumber = Math.max(state.lastNumber, row);
    state.lastFilled = Math.max(state.lastFilled, row);
  }
}
