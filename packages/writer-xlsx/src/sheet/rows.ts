import { createSpool } from '@dw2doc/ooxml';
import type { GridCell } from '@dw2doc/views';
import { columnName } from '../address.js';
import { cellText, inlineXml } from '../cells/cell-text.js';
import type { Content } from '../cells/contents.js';
import type { PlannedBlock } from '../formula/planner.js';
import { EXCEL } from '../limits.js';
import { spooledListOf } from '../markup.js';
import { hasBorder } from '../styles/style-xml.js';
import { ByteWriter, type Fragment, fragment } from './byte-writer.js';
import type { Outline } from './outline.js';
import type { SheetContext } from '../sheet-context.js';

export type CellListener = (cell: GridCell, row: number) => void;

/** A merged cell draws the borders of the cells that it covers, so those need its style too. */
interface Cover {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly style: number;
}

const ROW_START = fragment('<row r="');
const ROW_END = fragment('</row>');
const FORMULA_END = fragment('</f><v>');
const VALUE_END = fragment('</v></c>');
const TEXT_END = fragment('</t></is></c>');

/** Writes rows and their cells, and keeps their merges. This is the writer's inner loop. */
export function createRowWriter(context: SheetContext, outline: Outline, onCell: CellListener) {
  const { contents, escape, view } = context;
  const out = new ByteWriter();
  const letters = view.columns.map((_, column) => columnName(column));
  const cellStart = remembered((column) => `<c r="${letters[column]}`);
  const numberStart = remembered((style) => `" s="${style}"><v>`);
  const textStart = remembered((style) => `" s="${style}" t="inlineStr"><is><t>`);
  const formulaStart = remembered((style) => `" s="${style}"><f>`);
  const textFormulaStart = remembered((style) => `" s="${style}" t="str"><f>`);
  const blankEnd = remembered((style) => `" s="${style}"/>`);
  const rowAttributes = new Map<string, Map<number, Fragment>>();
  const merges = createSpool();
  let lastRow: { height: number; folding: string; attributes: Fragment } | undefined;
  let covers: Cover[] = [];

  function writeValue(content: Content, cell: GridCell): void {
    const { style } = content;
    const value = content.shown ?? content.value;
    if (typeof value === 'number') {
      out.fragment(numberStart(style));
      out.number(value);
      return out.fragment(VALUE_END);
    }
    if (value === null || value === '') return out.fragment(blankEnd(style));
    const fits = typeof value === 'string' && value.length <= EXCEL.cellText;
    if (fits && out.plainText(textStart(style), value)) return out.fragment(TEXT_END);
    const xml = inlineXml(value, cell.element?.name, context);
    out.markup(`" s="${style}" t="inlineStr"><is>${xml}</is></c>`);
  }

  function writeFormula({ value, style }: Content, formula: string): void {
    const isNumber = typeof value === 'number';
    out.fragment(isNumber ? formulaStart(style) : textFormulaStart(style));
    out.markup(formula);
    out.fragment(FORMULA_END);
    if (isNumber) out.number(value);
    else out.markup(cellText(String(value ?? ''), escape));
    out.fragment(VALUE_END);
  }

  function writeCovered({ left, right, style }: Cover, from = left): void {
    for (let column = from; column <= right; column++) {
      out.rowNumber(cellStart(column));
      out.fragment(blankEnd(style));
    }
  }

  /** Also writes the rest of the merge's first row. */
  function merge(cell: GridCell, row: number, style: number): void {
    const left = cell.column;
    const cover = {
      left,
      right: left + cell.columnSpan - 1,
      bottom: row + cell.rowSpan - 1,
      style,
    };
    const { right, bottom } = cover;
    const isFramed = hasBorder(cell.style.borders);
    if (!cell.element && !isFramed && cell.style.fill?.kind !== 'gradient' && bottom === row) {
      return writeCovered(cover, left + 1);
    }
    merges.add(`<mergeCell ref="${letters[left]}${row}:${letters[right]}${bottom}"/>`);
    if (!isFramed) return;
    if (bottom > row) covers = [...covers, cover].sort((a, b) => a.left - b.left);
    writeCovered(cover, left + 1);
  }

  function writeCells(cells: readonly GridCell[], row: number, planned: PlannedBlock): void {
    if (covers.length > 0) covers = covers.filter(({ bottom }) => bottom >= row);
    const above = covers;
    let next = 0;
    for (const cell of cells) {
      while (next < above.length) {
        const cover = above[next];
        if (!cover || cover.left > cell.column) break;
        writeCovered(cover);
        next++;
      }
      const content = contents(cell, planned.block);
      const formula = planned.formulas?.get(cell)?.xml();
      out.rowNumber(cellStart(cell.column));
      if (formula) writeFormula(content, formula);
      else writeValue(content, cell);
      if (cell.columnSpan > 1 || cell.rowSpan > 1) merge(cell, row, content.style);
      onCell(cell, row);
    }
    if (next < above.length) for (const cover of above.slice(next)) writeCovered(cover);
  }

  function attributesOf(height: number, folding: string): Fragment {
    if (lastRow?.height !== height || lastRow.folding !== folding) {
      lastRow = { height, folding, attributes: findAttributes(height, folding) };
    }
    return lastRow.attributes;
  }

  function findAttributes(height: number, folding: string): Fragment {
    let byHeight = rowAttributes.get(folding);
    if (!byHeight) rowAttributes.set(folding, (byHeight = new Map()));
    let made = byHeight.get(height);
    if (!made)
      byHeight.set(height, (made = fragment(`" ht="${height}" customHeight="1"${folding}>`)));
    return made;
  }

  return {
    out,
    write(planned: PlannedBlock): void {
      const { block, top } = planned;
      let index = 0;
      for (const { height, cells } of block.rows) {
        out.fragment(ROW_START);
        out.newRowNumber(top + index);
        out.fragment(attributesOf(height, outline.attributes(block, index)));
        writeCells(cells, top + index++, planned);
        out.fragment(ROW_END);
      }
    },
    mergesXml: () => spooledListOf('mergeCells', merges),
  };
}

function remembered(markupFor: (index: number) => string): (index: number) => Fragment {
  const made: Fragment[] = [];
  return (index) => (made[index] ??= fragment(markupFor(index)));
}
