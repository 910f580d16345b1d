import { type GridCell, type GridDrawing, type GridRow, heightOf } from '@dw2doc/views';

/** The run of the grid's columns that one table shows. A very wide report has several. */
export interface Panel {
  /** Grid columns, the second not included. */
  readonly from: number;
  readonly to: number;
  /** Of every edge in the grid, in the report's points. */
  readonly positions: readonly number[];
  /** From the page's margin, in the report's points. */
  readonly indent: number;
  /** It takes what lies beyond it too. */
  readonly isLast: boolean;
}

export function positionOf({ positions }: Panel, edge: number): number {
  return positions[edge] ?? positions.at(-1) ?? 0;
}

export function holdsPoint(panel: Panel, x: number): boolean {
  const isPastStart = panel.from === 0 || x >= positionOf(panel, panel.from);
  return isPastStart && (panel.isLast || x < positionOf(panel, panel.to));
}

/** The rows with only the cells that lie in the panel. Text belongs to the panel that it starts in. */
export function cutToPanel(rows: readonly GridRow[], panel: Panel): readonly GridRow[] {
  const { from, to } = panel;
  if (from === 0 && to === panel.positions.length - 1) return rows;
  return rows.map((row, index) => {
    const [first, last] = [firstEndingAfter(row.cells, from), firstEndingAfter(row.cells, to)];
    const cells = row.cells.slice(first, last + 1).flatMap((cell): GridCell[] => {
      const column = Math.max(from, cell.column);
      const columnSpan = Math.min(to, cell.column + cell.columnSpan) - column;
      const element = column === cell.column ? cell.element : undefined;
      return columnSpan > 0 ? [{ ...cell, column, columnSpan, element }] : [];
    });
    const beyond = panel.isLast ? row.cells.filter(({ column }) => column >= to) : [];
    const drawings = row.drawings.filter(({ box }) => holdsPoint(panel, box.x));
    drawings.push(...beyond.flatMap((cell) => floated(cell, rows.slice(index), panel)));
    return { ...row, cells, drawings };
  });
}

/** Searches by halves, since each of a crosstab's many panels asks about each of its long rows. */
function firstEndingAfter(cells: readonly GridCell[], edge: number): number {
  let [low, high] = [0, cells.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const { column, columnSpan } = cells[middle] as GridCell;
    if (column + columnSpan > edge) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A cell's text as a text box. `rows` start with the cell's own. */
export function floated(cell: GridCell, rows: readonly GridRow[], panel: Panel): GridDrawing[] {
  const { element, value, style, column, columnSpan, rowSpan } = cell;
  if (!element || value === null) return [];
  const x = positionOf(panel, column);
  const width = Math.max(positionOf(panel, column + columnSpan) - x, element.box.width / 2);
  const box = { x, y: 0, width, height: heightOf(rows.slice(0, rowSpan)) };
  return [{ element: { ...element, style }, value, box, behind: false }];
}

/** Splits rows wherever no cell reaches across. */
export function untiedRuns(rows: readonly GridRow[]): GridRow[][] {
  const runs: GridRow[][] = [];
  let tiedUntil = 0;
  rows.forEach((row, index) => {
    if (index >= tiedUntil) runs.push([]);
    runs.at(-1)?.push(row);
    for (const { rowSpan } of row.cells) tiedUntil = Math.max(tiedUntil, index + rowSpan);
  });
  return runs;
}
