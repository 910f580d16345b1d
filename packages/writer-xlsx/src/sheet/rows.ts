import type { GridCell, GridRow } from '@dw2doc/layout';
import { createSpool } from '@dw2doc/ooxml';
import { columnName } from '../address.js';
import { cellText, inlineXml } from '../cells/cell-text.js';
import type { Content } from '../cells/contents.js';
import type { PlannedBlock } from '../formula/planner.js';
import { spooledListOf } from '../markup.js';
import { hasBorder } from '../styles/style-xml.js';
import type { Outline } from './outline.js';
import type { SheetContext } from './sheet-context.js';

export type CellListener = (cell: GridCell, row: number) => void;

/** A merged cell draws the borders of the cells that it covers, so those need its style too. */
interface Cover {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly style: number;
}

/** Writes rows and their cells, and keeps their merges. This is the writer's inner loop. */
export function createRowWriter(context: SheetContext, outline: Outline, onCell: CellListener) {
  const { contents, escape, view } = context;
  const letters = view.columns.map((_, column) => columnName(column));
  const starts = letters.map((name) => `<c r="${name}`);
  const numberStarts = byStyle((style) => `" s="${style}"><v>`);
  const textStarts = byStyle((style) => `" s="${style}" t="inlineStr"><is>`);
  const blankEnds = byStyle((style) => `" s="${style}"/>`);
  const merges = createSpool();
  let covers: Cover[] = [];

  function valueXml({ value, style }: Content, cell: GridCell): string {
    if (typeof value === 'number') return `${numberStarts(style)}${value}</v></c>`;
    if (value === null || value === '') return blankEnds(style);
    return `${textStarts(style)}${inlineXml(value, cell.element?.name, context)}</is></c>`;
  }

  function formulaXml({ value, style }: Content, formula: string): string {
    const type = typeof value === 'number' ? '' : ' t="str"';
    const stored = typeof value === 'number' ? value : cellText(String(value ?? ''), escape);
    return `" s="${style}"${type}><f>${formula}</f><v>${stored}</v></c>`;
  }

  function coveredXml({ left, right, style }: Cover, row: string, from = left): string {
    let xml = '';
    for (let column = from; column <= right; column++)
      xml += starts[column] + row + blankEnds(style);
    return xml;
  }

  /** Gives the rest of the merge's first row. */
  function merge(cell: GridCell, row: number, style: number): string {
    const left = cell.column;
    const right = left + cell.columnSpan - 1;
    const bottom = row + cell.rowSpan - 1;
    const isFramed = hasBorder(cell.style.borders);
    if (!cell.element && !isFramed && cell.style.fill?.kind !== 'gradient' && bottom === row) {
      return coveredXml({ left, right, bottom, style }, `${row}`, left + 1);
    }
    merges.add(`<mergeCell ref="${letters[left]}${row}:${letters[right]}${bottom}"/>`);
    if (!isFramed) return '';
    const cover = { left, right, bottom, style };
    if (bottom > row) covers = [...covers, cover].sort((a, b) => a.left - b.left);
    return coveredXml(cover, `${row}`, left + 1);
  }

  function cellsXml(cells: readonly GridCell[], row: number, planned: PlannedBlock): string {
    const name = `${row}`;
    if (covers.length > 0) covers = covers.filter(({ bottom }) => bottom >= row);
    const above = covers;
    let next = 0;
    let xml = '';
    for (const cell of cells) {
      for (let cover = above[next]; cover && cover.left < cell.column; cover = above[++next]) {
        xml += coveredXml(cover, name);
      }
      const content = contents(cell, planned.block);
      const formula = planned.formulas?.get(cell)?.xml();
      const rest = formula ? formulaXml(content, formula) : valueXml(content, cell);
      xml += starts[cell.column] + name + rest;
      if (cell.columnSpan > 1 || cell.rowSpan > 1) xml += merge(cell, row, content.style);
      onCell(cell, row);
    }
    for (let cover = above[next]; cover; cover = above[++next]) xml += coveredXml(cover, name);
    return xml;
  }

  function rowXml({ height, cells }: GridRow, index: number, planned: PlannedBlock): string {
    const row = planned.top + index;
    const folding = outline.attributes(planned.block, index);
    const start = `<row r="${row}" ht="${height}" customHeight="1"${folding}>`;
    return `${start}${cellsXml(cells, row, planned)}</row>`;
  }

  return {
    write: (planned: PlannedBlock) =>
      planned.block.rows.reduce((xml, row, index) => xml + rowXml(row, index, planned), ''),
    mergesXml: () => spooledListOf('mergeCells', merges),
  };
}

function byStyle(make: (style: number) => string): (style: number) => string {
  const made: string[] = [];
  return (style) => (made[style] ??= make(style));
}
