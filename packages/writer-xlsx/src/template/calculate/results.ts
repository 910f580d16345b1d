// Works out a template's formulas, so that a preview that does not calculate shows their results.
// Where we cannot be sure of what Excel would give, there is no result.
import { checkMemory, type Job } from '@dw2doc/core';
import { childOf, childrenOf, textOf, type XmlElement } from '@dw2doc/ooxml/editing';
import type { Area } from '../../address.js';
import { serialOf } from '../../cells/serial.js';
import type { ExistingWorkbook } from '../../existing/workbook.js';
import type { Result } from '../../formula/result.js';
import { EXCEL } from '../../limits.js';
import { extentOf, type Reference, referencesIn, rewriteReferences } from '../read/references.js';
import { evaluate, isLarge, type Surroundings, valueOf } from './evaluate.js';
import { type Operand, valuesOf } from './operands.js';
import { type Expression, parseFormula, SLOT } from './parse.js';
import { areaInTable } from './tables.js';

export interface FormulaSource {
  readonly formula: string;
  readonly isArray: boolean;
  /** It is false for a kind of formula that we store no result for. */
  readonly isKnown: boolean;
  /** All copies of one formula have the same object here. */
  readonly template: object;
}

export type CellSource = { readonly value: Result } | FormulaSource;

export interface SheetSource {
  /** No row after this one has cells. */
  readonly height: number;
  cellAt(row: number, column: number): CellSource;
  isHidden(row: number): boolean;
}

export interface Results {
  of(sheet: SheetSource, row: number, column: number, source?: CellSource): Result;
  /** Gives the values of a reference that names its sheet. */
  cells(reference: string): Result[] | undefined;
}

interface Cell {
  readonly sheet: SheetSource;
  readonly row: number;
  readonly column: number;
}

/** A chain of cells that is longer than this is worked out in stages, to spare the stack. */
const MAX_DEPTH = 100;
/** A range in each of n rows costs n² reads, so the copies of a formula get this many in all. */
const MAX_READS = 5_000_000;
const MAX_NAME_DEPTH = 8;
/** Stands for a result that is unknown, or is being worked out, as in a circular reference. */
const UNKNOWN = Symbol();

class TooDeep {
  constructor(readonly cell: Cell) {}
}

export function createResults(
  sheets: ReadonlyMap<string, SheetSource>,
  workbook: ExistingWorkbook,
  job: Job,
): Results {
  const known = new Map<SheetSource, Map<number, Result | typeof UNKNOWN>[]>();
  const subtotals = new Map<SheetSource, Set<number>>();
  const trees = new Map<string, Expression | undefined>();
  const reads = new WeakMap<object, number>();
  const names = namesOf(workbook, sheets);
  const tables = tablesOf(workbook, sheets);
  const today = workbook.countsFrom1904
    ? undefined
    : serialOf({ ...job.now, kind: 'date', micros: 0 });
  let depth = 0;

  function columnOf(sheet: SheetSource, column: number) {
    const columns = known.get(sheet) ?? [];
    known.set(sheet, columns);
    return (columns[column] ??= new Map());
  }

  function read(sheet: SheetSource, row: number, column: number, given?: CellSource): Result {
    const cells = columnOf(sheet, column);
    const stored = cells.get(row);
    if (stored !== undefined) return stored === UNKNOWN ? undefined : stored;
    // Every value that is read is kept.
    checkMemory(job);
    const source = given ?? sheet.cellAt(row, column);
    if ('value' in source) {
      cells.set(row, source.value === undefined ? UNKNOWN : source.value);
      return source.value;
    }
    if (depth >= MAX_DEPTH) throw new TooDeep({ sheet, row, column });
    if (/\bSUBTOTAL\(/i.test(source.formula)) {
      subtotals.set(
        sheet,
        (subtotals.get(sheet) ?? new Set<number>()).add(row * EXCEL.columns + column),
      );
    }
    cells.set(row, UNKNOWN);
    depth++;
    try {
      const result = source.isKnown ? calculate(source, { sheet, row, column }) : undefined;
      cells.set(row, result ?? UNKNOWN);
      return result;
    } catch (error) {
      cells.delete(row);
      throw error;
    } finally {
      depth--;
    }
  }

  function calculate({ formula, isArray, template }: FormulaSource, cell: Cell): Result {
    const operand = operandOf(formula, cell, template, isArray, 0);
    const result = isArray && isLarge(operand) ? undefined : valueOf(operand, cell);
    // A formula that gives a blank cell shows 0.
    return result === null ? 0 : result;
  }

  function operandOf(
    formula: string,
    cell: Cell,
    template: object,
    isArray: boolean,
    level: number,
  ): Operand {
    const references: Reference[] = [];
    const shape = rewriteReferences(
      formula,
      (reference) => SLOT + (references.push(reference) - 1),
    );
    if (!trees.has(shape)) trees.set(shape, parseFormula(shape));
    const tree = trees.get(shape);
    const at: Surroundings = {
      row: cell.row,
      column: cell.column,
      today,
      slot(index) {
        const reference = references[index];
        const sheet =
          reference?.sheet === undefined ? cell.sheet : sheets.get(reference.sheet.toLowerCase());
        return reference && sheet && gridOf(sheet, extentOf(reference), template);
      },
      name(name) {
        const key = name.toLowerCase();
        const text = names.get(cell.sheet)?.get(key) ?? names.get(undefined)?.get(key);
        if (text === undefined) return tables.has(key) ? at.table(name, '') : undefined;
        return level < MAX_NAME_DEPTH
          ? operandOf(text, cell, template, true, level + 1)
          : undefined;
      },
      table(name, columns) {
        const found = tables.get(name.toLowerCase());
        const area = found && areaInTable(found.table, columns, cell.row);
        return area && gridOf(found.sheet, area, template);
      },
    };
    return tree && evaluate(tree, at, isArray);
  }

  function gridOf(sheet: SheetSource, area: Area, template: object): Operand {
    const { top, left } = area;
    // A whole column is read only as far as the sheet has rows.
    const height =
      area.bottom === EXCEL.rows ? Math.max(1, sheet.height - top + 1) : area.bottom - top + 1;
    const width = area.right - left + 1;
    if (height * width > 1) {
      const total = (reads.get(template) ?? 0) + height * width;
      reads.set(template, total);
      if (total > MAX_READS) return undefined;
    }
    const at = (row: number, column: number) => read(sheet, top + row, left + column);
    const isSkipped = (row: number, column: number, skipsHidden: boolean) => {
      // A cell is known to be a subtotal once it has been read.
      at(row, column);
      const isSubtotal = subtotals.get(sheet)?.has((top + row) * EXCEL.columns + left + column);
      return isSubtotal === true || (skipsHidden && sheet.isHidden(top + row));
    };
    return { area, height, width, at, isSkipped };
  }

  function of(sheet: SheetSource, row: number, column: number, source?: CellSource): Result {
    const waiting: Cell[] = [{ sheet, row, column }];
    for (let cell = waiting.pop(); cell; cell = waiting.pop()) {
      const cells = columnOf(cell.sheet, cell.column);
      try {
        const result = read(
          cell.sheet,
          cell.row,
          cell.column,
          waiting.length === 0 ? source : undefined,
        );
        const next = waiting.at(-1);
        if (!next) return result;
        columnOf(next.sheet, next.column).delete(next.row);
      } catch (error) {
        if (!(error instanceof TooDeep)) throw error;
        cells.set(cell.row, UNKNOWN);
        waiting.push(cell, error.cell);
      }
    }
    return undefined;
  }

  function cells(formula: string): Result[] | undefined {
    const [reference, ...more] = referencesIn(formula);
    const sheet = sheets.get(reference?.sheet?.toLowerCase() ?? '');
    if (!reference || !sheet || more.length > 0) return undefined;
    const { top, bottom, left, right } = extentOf(reference);
    const height = Math.min(bottom, Math.max(top, sheet.height)) - top + 1;
    return valuesOf({
      height,
      width: right - left + 1,
      at: (row, column) => of(sheet, top + row, left + column),
    });
  }

  return { of, cells };
}

/** Gives the names of each sheet, and under undefined those of the whole workbook. */
function namesOf({ root }: ExistingWorkbook, sheets: ReadonlyMap<string, SheetSource>) {
  const order = childrenOf(childOf(root, 'sheets')).map(
    ({ attributes }) => attributes.name?.toLowerCase() ?? '',
  );
  const names = new Map<SheetSource | undefined, Map<string, string>>();
  for (const node of childrenOf(childOf(root, 'definedNames'))) {
    const { name = '', localSheetId } = node.attributes;
    const owner =
      localSheetId === undefined ? undefined : sheets.get(order[Number(localSheetId)] ?? '');
    // A relative name depends on the cell that uses it, which we do not follow.
    const corners = referencesIn(textOf(node)).flatMap((reference) => [...reference.corners]);
    const isFixed = corners.every(
      ({ row, column, isRowFixed, isColumnFixed }) =>
        (row === undefined || isRowFixed) && (column === undefined || isColumnFixed),
    );
    const own = names.get(owner) ?? new Map<string, string>();
    names.set(owner, own.set(name.toLowerCase(), isFixed ? textOf(node) : ''));
  }
  return names;
}

function tablesOf(
  { parts, worksheets }: ExistingWorkbook,
  sheets: ReadonlyMap<string, SheetSource>,
) {
  const tables = new Map<string, { table: XmlElement; sheet: SheetSource }>();
  for (const { name, part } of worksheets) {
    const sheet = sheets.get(name.toLowerCase());
    for (const table of parts.related(part, 'table').map((related) => parts.tree(related.part))) {
      if (sheet) tables.set(table.attributes.displayName?.toLowerCase() ?? '', { table, sheet });
    }
  }
  return tables;
}
