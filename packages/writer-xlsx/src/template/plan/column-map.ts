import type { BoundField, Survey } from '@dw2doc/ooxml/editing';
import type { Area } from '../../address.js';
import { EXCEL } from '../../limits.js';
import { placeOf, type TemplateCell } from '../read/sheet-cells.js';
import { covers } from './block.js';
import type { TableSite } from './record-rows.js';
import { isMarker, type RowFacts, type Rows } from './row-facts.js';

interface Site {
  readonly marker: TemplateCell;
  readonly rows: Rows;
  readonly table: TableSite | undefined;
}

/**
 * Fields take the columns from the marker on, in the report's order. A formula keeps its column,
 * and stands for a computed field there.
 */
export function mapColumns(
  fields: readonly BoundField[],
  site: Site,
  facts: RowFacts,
  survey: Survey,
): Map<number, BoundField> {
  const {
    marker,
    rows: { top },
  } = site;
  const { sheet } = facts;
  const columns = new Map<number, BoundField>();
  const waiting = [...fields];
  const end = firstTakenColumn(site, facts);
  for (let column = marker.column; waiting.length > 0 && column < end; column++) {
    const hides = (merge: Area) =>
      merge.top === top && merge.left < column && column <= merge.right;
    if (sheet.merges.some(hides)) continue;
    const hasFormula = facts.cellsIn(top).some((cell) => cell.column === column && cell.formula);
    if (hasFormula && waiting[0]?.origin !== 'computed') continue;
    const field = waiting.shift();
    if (field && !hasFormula) columns.set(column, field);
  }
  if (waiting.length > 0) {
    survey.warn(
      'fields-left-out',
      placeOf(sheet, marker),
      `there are too few empty columns, so these fields were left out: ${waiting.map(({ name }) => name).join(', ')}.`,
      'Clear the cells to the right of the rows, or name the fields with {placeholders}.',
    );
  }
  return columns;
}

/** Gives the first column, past the marker's table, in which the template has something else. */
function firstTakenColumn({ marker, table, rows }: Site, facts: RowFacts): number {
  const right = table?.area.right ?? marker.column;
  const own = [...facts.sheet.rows.keys()]
    .filter((row) => covers(rows, row))
    .flatMap(facts.cellsIn);
  const taken = [...own, ...facts.cellsIn(marker.row).filter(isMarker)].filter(
    (cell) => cell.isFilled && cell.column > right,
  );
  return taken.reduce<number>((first, { column }) => Math.min(first, column), EXCEL.columns);
}
