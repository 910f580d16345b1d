import type { FieldReference, Formula } from '@dw2doc/core';
import { cellName } from '../address.js';
import type { Content } from '../cells/contents.js';
import type { BandCells, PlacedCell } from './band-cells.js';
import { compile, type Compiled } from './compile.js';
import type { Result } from './result.js';
import type { Tally } from './tally.js';
import type { Totals } from './totals.js';
import { createTranslationCache, type HasCell } from './translation-cache.js';
import { type Slot, Translator } from './translate.js';

/** Sums of binary fractions may be off by this much, as a share of the result or of 1. */
const TOLERANCE = 1e-10;
/**
 * A total in every row costs Excel time in the square of the row count, so its range is limited.
 */
const MAX_RANGE_PER_ROW = 5000;

interface Translation {
  readonly slots: readonly Slot[];
  /** These translations are tried in order. */
  readonly variants: readonly Compiled[];
}

/** A formula can refer to these cells and totals. */
export interface FormulaContext {
  readonly own: BandCells;
  /** A band after the details takes the fields that it does not show from the last detail band. */
  readonly lastDetail: BandCells | undefined;
  readonly totals: Totals;
}

/** This is the formula of one cell. It may have to wait for the rows that its totals cover. */
export class CellFormula {
  readonly names: string[] = [];
  readonly values: Result[] = [];
  readonly awaited: { readonly index: number; readonly name: string; readonly tally: Tally }[] = [];
  private written: string | null | undefined;

  constructor(
    private readonly variants: readonly Compiled[],
    private readonly stored: Content['value'],
    private readonly isInEveryRow: boolean,
  ) {}

  get isReady(): boolean {
    return this.awaited.every(({ tally }) => tally.isClosed);
  }

  /**
   * Gives the formula only if Excel would work out the value that the cell stores. The first call
   * decides.
   */
  xml(): string | undefined {
    if (this.written === undefined) this.written = this.settle() ?? null;
    return this.written ?? undefined;
  }

  fillTotal(index: number, name: string, tally: Tally): boolean {
    const formula = tally.formula(name);
    if (!formula || (this.isInEveryRow && tally.size > MAX_RANGE_PER_ROW)) return false;
    this.names[index] = formula;
    this.values[index] = tally.result(name);
    return true;
  }

  private settle(): string | undefined {
    for (const { index, name, tally } of this.awaited) {
      if (!tally.isClosed || !this.fillTotal(index, name, tally)) return undefined;
    }
    for (const variant of this.variants) {
      if (agrees(variant.calculate(this.values), this.stored)) return variant.write(this.names);
    }
    return undefined;
  }
}

function agrees(result: Result, stored: Content['value']): boolean {
  if (typeof result !== 'number' || typeof stored !== 'number') {
    return (
      result === (typeof stored === 'string' ? stored.replaceAll('\r\n', '\n') : (stored ?? ''))
    );
  }
  return Math.abs(result - stored) <= TOLERANCE * Math.max(1, Math.abs(stored));
}

const cached = createTranslationCache<Formula, Translation | null>();

/** Gives the formula for a cell, if all that it names is on the sheet. */
export function createFormulaFinder() {
  const translations = new Map<Formula, Translation | null>();
  return (
    { cell }: PlacedCell,
    formula: Formula,
    around: FormulaContext,
  ): CellFormula | undefined => {
    const { own } = around;
    let translation = translations.get(formula);
    if (translation === undefined)
      translations.set(formula, (translation = translateFor(formula, own)));
    if (!translation || !own.shows(cell)) return undefined;
    const { slots, variants } = translation;
    const result = new CellFormula(variants, own.stored(cell), own.template.role === 'detail');
    return slots.every((slot, index) => fill(result, slot, index, around)) ? result : undefined;
  };
}

function translateFor(formula: Formula, cells: BandCells): Translation | null {
  const hasCell = (field: FieldReference) => cells.find(field) !== undefined;
  return cached(formula, hasCell, (asking) => translate(formula, asking));
}

function translate(formula: Formula, hasCell: HasCell): Translation | null {
  const translator = new Translator({ hasCell, blankTextIsNull: false });
  const plain = translator.value(formula);
  const { slots } = translator;
  if (!plain || slots.length === 0) return null;
  const readsText = slots.some(({ type }) => type === 'string');
  const guarded = readsText && new Translator({ hasCell, blankTextIsNull: true }).value(formula);
  const variants = [plain, guarded].flatMap((node) => (node && compile(node)) || []);
  return { slots, variants };
}

function fill(result: CellFormula, slot: Slot, index: number, around: FormulaContext): boolean {
  const { own, lastDetail, totals } = around;
  if (slot.op === 'total') {
    const tally = totals.find(slot, own.template);
    if (!tally) return false;
    if (slot.name === 'cumulativesum') return result.fillTotal(index, slot.name, tally);
    result.awaited.push({ index, name: slot.name, tally });
    return true;
  }
  const here = own.find(slot);
  const placed = here ?? lastDetail?.find(slot);
  if (!placed) return false;
  result.names[index] = cellName(placed.cell.column, placed.row);
  result.values[index] = (here ? own : lastDetail)?.operand(placed.cell, slot);
  return true;
}
