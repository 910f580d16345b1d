import { type GridRow, heightOf } from '@dw2doc/views';
import { flatString } from '../../word/flat-string.js';
import { cellWidthXml, MAX_COLUMNS, openTableXml } from '../../word/table-xml.js';
import { type Story, twips } from '../package/story.js';
import { type Lead, NO_LEAD, spacerXml } from '../text/rich-text.js';
import { createCellWriter } from './cells.js';
import { narrowTables } from './narrow-tables.js';
import { cutToPanel, type Panel, positionOf } from './panel.js';
import { type TableCell, tableCellsOf } from './table-cells.js';

export interface RowTraits {
  /** They stand again atop each page. Only the first rows of a table can. */
  readonly repeats?: boolean;
  /** Which page breaks to avoid: those between the rows, or after the last too. */
  readonly keeps?: 'together' | 'withNext';
}

/** Writes rows into one table for as long as it can. */
export interface TableWriter {
  readonly isOpen: boolean;
  hasRoomFor(rows: readonly GridRow[]): boolean;
  add(rows: readonly GridRow[], traits?: RowTraits): string;
  /** A paragraph must follow. */
  close(): string;
}

const KEEP_WITH_NEXT: Lead = { properties: '<w:keepNext/>', runs: '' };
const CELL_MARGINS = { exact: 0, ruled: 1.5, usual: 0.75 };
/** A row that takes more of the page than this may break across pages. */
const LARGEST_WHOLE_SHARE = 1 / 4;

/** Word's limit for one table. */
const MAX_ROWS = 32_767;

/** In the report's points. */
export interface PageRoom {
  /** The height that a page has for rows. */
  readonly room: number;
  /** On a page that we end: how much its rows may grow together. Elsewhere they grow freely. */
  readonly spare?: number;
}

export function createTableWriter(panel: Panel, page: PageRoom, story: Story): TableWriter {
  const { room } = page;
  let { spare } = page;
  let rowCount = 0;
  const { scale, head } = story;
  const usualMargin = head.strictColumns ? CELL_MARGINS.ruled : CELL_MARGINS.usual;
  const margin = head.exactPositions ? CELL_MARGINS.exact : usualMargin;
  const writeCell = createCellWriter(panel, margin, story);
  const offsets = panel.positions.map((x) => twips((x - positionOf(panel, panel.from)) * scale));
  const everyEdge = [...offsets.keys()].slice(panel.from, panel.to + 1);
  /** For each edge of the grid that the open table has, which of the table's it is. */
  let columnAt: Map<number, number> | undefined;
  /** The start of the latest cell at each edge. */
  let cellStarts: { readonly to: number; readonly xml: string }[] = [];

  function open(edges: readonly number[]): string {
    const before = columnAt ? `</w:tbl>${spacerXml()}` : '';
    columnAt = new Map(edges.map((edge, index) => [edge, index]));
    cellStarts = [];
    rowCount = 0;
    const positions = edges.map((edge) => offsets[edge] ?? 0);
    return before + openTableXml(positions, twips(panel.indent * scale), twips(margin * scale));
  }

  function cellStartXml({ from, to }: TableCell): string {
    const known = cellStarts[from];
    if (known?.to === to) return known.xml;
    const span = (columnAt?.get(to) ?? 0) - (columnAt?.get(from) ?? 0);
    const width = cellWidthXml((offsets[to] ?? 0) - (offsets[from] ?? 0), span);
    return (cellStarts[from] = { to, xml: flatString('<w:tc><w:tcPr>', width) }).xml;
  }

  function rowPropertiesXml(row: GridRow, { repeats }: RowTraits, isExact: boolean): string {
    const isWhole = isExact || row.height <= room * LARGEST_WHOLE_SHARE;
    // Text that has grown sets its own height, which a reader may make less than we measured.
    const flows =
      !isWhole && row.drawings.length === 0 && row.cells.some(({ element }) => element?.grows);
    const least = Math.min(row.height, flows ? room * LARGEST_WHOLE_SHARE : room * 0.98);
    const height = twips((isExact ? row.height : least) * scale);
    return (
      `<w:trPr>${isWhole ? '<w:cantSplit/>' : ''}<w:trHeight w:val="${height}" w:hRule="${isExact ? 'exact' : 'atLeast'}"/>` +
      `${repeats ? '<w:tblHeader/>' : ''}</w:trPr>`
    );
  }

  /** Rows of a page that we end keep their height, but grow for long text while the page has room. */
  function keepsHeight(overflow: Overflow): boolean {
    if (head.exactPositions) return true;
    if (spare === undefined) return overflow.hasCutLabel && overflow.height === 0;
    if (overflow.height === Infinity) return false;
    if (overflow.height <= spare) {
      spare -= overflow.height;
      return overflow.height === 0;
    }
    warnOfClipping(overflow.control, story);
    return true;
  }

  function rowsXml(rows: readonly GridRow[], traits: RowTraits): string {
    const overflow: Overflow = { height: 0, control: '', hasCutLabel: false };
    const contents = tableCellsOf(rows, panel).map((tableCells, index) => {
      const isKept = traits.keeps === 'withNext' || (traits.keeps && index < rows.length - 1);

      let growth = 0;
      let xml = '';
      for (const tableCell of tableCells) {
        const { cell, origin } = tableCell;
        const isMerged = cell && !origin && cell.rowSpan > 1;
        const height = isMerged
          ? heightOf(rows.slice(index, index + cell.rowSpan))
          : (rows[index]?.height ?? 0);
        const written = writeCell(tableCell, height, isKept ? KEEP_WITH_NEXT : NO_LEAD);
        overflow.hasCutLabel ||= written.isCut === true;
        if (written.overflow > growth)
          [growth, overflow.control] = [written.overflow, cell?.element?.name ?? ''];
        xml += `${cellStartXml(tableCell)}${written.xml}</w:tc>`;
      }
      overflow.height += growth;
      return xml;
    });
    const isExact = keepsHeight(overflow);
    rowCount += rows.length;
    let xml = '';
    rows.forEach((row, index) => {
      xml += `<w:tr>${rowPropertiesXml(row, traits, isExact)}${contents[index]}</w:tr>`;
    });
    return xml;
  }

  return {
    hasRoomFor: (rows) => rowCount + rows.length <= MAX_ROWS,
    get isOpen() {
      return columnAt !== undefined;
    },
    add(all, traits = {}) {
      if (all.length === 0) return '';
      const rows = cutToPanel(all, panel);
      if (!isTooWide(panel)) return (columnAt ? '' : open(everyEdge)) + rowsXml(rows, traits);
      const tables = narrowTables(rows, panel).map(({ edges, rows: own }) => {
        const sorted = [...edges].sort((a, b) => a - b);
        const start = sorted.every((edge) => columnAt?.has(edge)) ? '' : open(sorted);
        return start + rowsXml(own, { keeps: traits.keeps });
      });
      return tables.join('');
    },
    close() {
      const end = columnAt ? '</w:tbl>' : '';
      columnAt = undefined;
      return end;
    },
  };
}

/** It has more columns than Word allows, so its rows take turns in tables with fewer. */
export function isTooWide({ from, to }: Panel): boolean {
  return to - from > MAX_COLUMNS;
}

/** How much taller some rows must be to show all their text, and one control that needs it. */
interface Overflow {
  height: number;
  control: string;
  hasCutLabel: boolean;
}

function warnOfClipping(control: string, { job, head }: Story): void {
  job.warn({
    code: 'text-clipped',
    message:
      "This control's text is too long for it, and the page has no room for another line. The end of the text is in the document, but does not show.",
    remedy: 'Make the control wider, or give it and its band height.autosize=yes with --modify.',
    place: { file: head.name, control },
  });
}
