import { escapeXml, protectCellText, XML_DECLARATION, type ZipEntry } from '@dw2doc/ooxml';
import type { GridBlock, GridCell } from '@dw2doc/views';
import { type Area, areaName, onSheet } from '../address.js';
import { countedListOf, SHEET_NAMESPACE } from '../markup.js';
import { isLostToExcelJs, type SheetContext } from '../sheet-context.js';

/**
 * Watches for a plain table: labels over single, unmerged rows with nothing between them. That gets
 * an auto-filter, and a flat sheet an Excel table.
 */
export function createFilter(context: SheetContext, headings: readonly GridBlock[]) {
  const { view, entry, book } = context;
  const table =
    view.table && !isLostToExcelJs(context, 'the table, so it is a plain range') && view.table;
  const headingRows = headings.flatMap(({ rows }) => rows);
  const top = headingRows.length;
  const labels = headingRows.flatMap(({ cells }, index) =>
    cells.filter(({ value, rowSpan }) => value !== null && index + rowSpan === top),
  );
  const fieldColumns = new Set<number>();
  const parts: ZipEntry[] = [];
  let bottom = top;
  let isPlain = labels.length > 0;

  function add({ template, band, rows }: GridBlock, row: number): void {
    if (!isPlain || template.role !== 'detail' || rows.length === 0) return;
    const cells = rows[0]?.cells ?? [];
    isPlain = rows.length === 1 && row === bottom + 1 && !band.repeated?.length;
    for (const cell of cells) if (spoilsTable(cell)) isPlain = false;
    if (bottom === top) cells.forEach(({ element, column }) => element && fieldColumns.add(column));
    bottom = row;
  }

  function plainTable(): Area | undefined {
    const columns = [...fieldColumns];
    const labelled = labels.filter(({ column }) => fieldColumns.has(column));
    if (!isPlain || columns.length === 0 || labelled.length * 2 < columns.length) return undefined;
    return { left: Math.min(...columns), right: Math.max(...columns), top, bottom };
  }

  return {
    add,
    autoFilterXml(): string {
      const area = table ? undefined : plainTable();
      if (!area) return '';
      entry.definedNames.set('_xlnm._FilterDatabase', onSheet(entry.name, areaName(area)));
      return `<autoFilter ref="${areaName(area)}"/>`;
    },
    tablePart(): string | undefined {
      if (!table) return undefined;
      const { id, name, part } = book.addTable();
      // A table must have a row under its headings, if only an empty one.
      const area = {
        left: 0,
        right: table.length - 1,
        top,
        bottom: Math.max(bottom, top + 1),
      };
      parts.push({ name: part, content: tableXml(id, name, area, table) });
      return part;
    },
    parts: () => parts,
  };
}

function spoilsTable({ columnSpan, nested, element }: GridCell): boolean {
  return nested !== undefined || (columnSpan > 1 && element !== undefined);
}

function tableXml(id: number, name: string, area: Area, labels: readonly string[]): string {
  const ref = areaName(area);
  const columns = labels.map(
    (label, index) =>
      `<tableColumn id="${index + 1}" name="${protectCellText(escapeXml(label))}"/>`,
  );
  return (
    `${XML_DECLARATION}<table xmlns="${SHEET_NAMESPACE}" id="${id}" name="${name}"` +
    ` displayName="${name}" ref="${ref}" totalsRowShown="0"><autoFilter ref="${ref}"/>` +
    countedListOf('tableColumns', columns) +
    '<tableStyleInfo name="TableStyleLight2" showFirstColumn="0" showLastColumn="0"' +
    ' showRowStripes="1" showColumnStripes="0"/></table>'
  );
}
