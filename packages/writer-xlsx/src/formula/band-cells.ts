import type { Band, BandTemplate, FieldReference } from '@dw2doc/core';
import type { GridCell } from '@dw2doc/views';
import { type Content, type Contents, isSuppressed } from '../cells/contents.js';
import type { Result } from './result.js';

/** A band with more cells than this, as in a crosstab, is searched through an index. */
const MAX_SCANNED = 32;

export interface PlacedCell {
  readonly cell: GridCell;
  readonly row: number;
}

/** Knows which cells of one band show a field, and where they are on the sheet. */
export class BandCells {
  readonly placed: PlacedCell[] = [];
  private byName: Map<string | undefined, PlacedCell[]> | undefined;
  private indexed = 0;

  constructor(
    readonly band: Band,
    readonly template: BandTemplate,
    private readonly contents: Contents,
  ) {}

  /**
   * Finds the cell that holds the field's value, if there is only one. A band with several records
   * has several.
   */
  find({ name, formula }: FieldReference): PlacedCell | undefined {
    let found: PlacedCell | undefined;
    for (const placed of this.candidatesFor(name)) {
      const { element } = placed.cell;
      if (element?.field?.name !== name) continue;
      // A computed field may bear the name of a column.
      if (element.field.disguised || (element.formula && !formula)) continue;
      if (element.field.input === 'checkbox') continue;
      if (found) return undefined;
      found = placed;
    }
    return found && this.shows(found.cell) ? found : undefined;
  }

  /** Returns false when the cell is blank although its field may have a value. */
  shows(cell: GridCell): boolean {
    return cell.value !== null || !isSuppressed(cell, this);
  }

  stored(cell: GridCell): Content['value'] {
    return this.contents(cell, this).value;
  }

  /**
   * Gives the value that a formula sees in a cell. Where a number is wanted, anything else is null.
   */
  operand(cell: GridCell, { type }: FieldReference): Result {
    const value = this.stored(cell);
    if (type !== 'string') return typeof value === 'number' ? value : null;
    if (typeof value !== 'string') return value === null ? '' : undefined;
    return /[^\P{Cc}\n\t]/u.test(value) ? undefined : value;
  }

  private candidatesFor(name: string): readonly PlacedCell[] {
    if (this.placed.length <= MAX_SCANNED) return this.placed;
    const byName = (this.byName ??= new Map<string | undefined, PlacedCell[]>());
    for (; this.indexed < this.placed.length; this.indexed++) {
      const placed = this.placed[this.indexed] as PlacedCell;
      const own = placed.cell.element?.field?.name;
      const same = byName.get(own);
      if (same) same.push(placed);
      else byName.set(own, [placed]);
    }
    return byName.get(name) ?? [];
  }
}
