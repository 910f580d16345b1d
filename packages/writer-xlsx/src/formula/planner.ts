import { type Band, type BandTemplate, isOutsideFlow, type NestedBands } from '@dw2doc/core';
import type { GridBlock, GridCell, NestedOrigin } from '@dw2doc/views';
import type { SheetContext } from '../sheet-context.js';
import { BandCells, type PlacedCell } from './band-cells.js';
import { type CellFormula, createFormulaFinder } from './cell-formula.js';
import { templatesOfFrames } from './frames.js';
import { createRelevanceTest } from './relevance.js';
import { NonDetailCells } from './non-detail-cells.js';
import { planTotals, Totals } from './totals.js';

/**
 * A total above its rows keeps them in memory until it is known. Past this many bands, it is
 * written as a value.
 */
const MAX_HELD_BLOCKS = 5000;

export interface PlannedBlock {
  readonly block: GridBlock;
  /** This is the sheet row at which the block starts. */
  readonly top: number;
  formulas: Map<GridCell, CellFormula> | undefined;
}

/** This follows the bands of the report, or of one nested report, as they are written. */
interface Flow {
  readonly totals: Totals;
  open: BandCells | undefined;
  lastDetail: BandCells | undefined;
}

interface FrameFlow extends Flow {
  readonly templates: readonly BandTemplate[];
  /** This many of the frame's bands have been entered. */
  entered: number;
}

/** Finds the formula of each computed cell, and tells `onRules` of each cell with style rules. */
export function createPlanner(
  { view, job, contents, isContinued }: SheetContext,
  onRules: (placed: PlacedCell, cells: BandCells) => void,
) {
  const writesFormulas = job.options.formulas !== false;
  const findFormula = createFormulaFinder();
  const nonDetailCells = new NonDetailCells();
  let hasTotals = false;
  const frameTemplates = templatesOfFrames(view.head.templates);
  const main = startFlow(view.head.templates, isContinued);
  const held: PlannedBlock[] = [];
  const allTemplates = [...view.head.templates, ...frameTemplates.keys()];
  const isRelevant = createRelevanceTest(allTemplates);
  const isStatic = allTemplates.every(({ elements }) =>
    elements.every((each) => each.kind !== 'text' || !(each.rules ?? each.formula)),
  );

  function startFlow(templates: readonly BandTemplate[], continues: boolean): Flow {
    const plan = planTotals(writesFormulas ? templates : []);
    hasTotals ||= plan.size > 0;
    return { totals: new Totals(plan, continues), open: undefined, lastDetail: undefined };
  }

  function enter(flow: Flow, band: Band, template: BandTemplate): void {
    flow.totals.enter(template);
    flow.open = new BandCells(band, template, contents);
  }

  function leave(flow: Flow, planned: PlannedBlock): void {
    const { open: own, totals } = flow;
    if (!own) return;
    const { role } = own.template;
    const lastDetail = role === 'groupTrailer' || role === 'summary' ? flow.lastDetail : undefined;
    for (const placed of own.placed) {
      const { element } = placed.cell;
      if (element?.rules) onRules(placed, own);
      if (!element?.formula || !writesFormulas) continue;
      const formula = findFormula(placed, element.formula, { own, lastDetail, totals });
      if (formula) (planned.formulas ??= new Map()).set(placed.cell, formula);
    }
    if (role === 'detail') flow.lastDetail = own;
    flow.open = undefined;
  }

  /** Bands of no height have no cells, yet they start and end the groups. */
  function advance(frames: Map<NestedBands, FrameFlow>, origin: NestedOrigin, to: PlannedBlock) {
    const { content, band, template } = origin;
    let flow = frames.get(content);
    if (!flow) {
      const templates = frameTemplates.get(template) ?? [];
      frames.set(content, (flow = { ...startFlow(templates, false), templates, entered: 0 }));
    }
    if (flow.open?.band === band) return flow;
    leave(flow, to);
    const position = content.bands.indexOf(band, flow.entered);
    for (; flow.entered < position; flow.entered++) {
      const passed = flow.templates[content.bands[flow.entered]?.template ?? -1];
      if (passed && passed.role !== 'summary') flow.totals.enter(passed);
    }
    if (position >= 0 && !isOutsideFlow(template.role)) flow.entered++;
    enter(flow, band, template);
    return flow;
  }

  function endFrames(frames: Map<NestedBands, FrameFlow>, planned: PlannedBlock): void {
    for (const flow of frames.values()) {
      leave(flow, planned);
      flow.totals.end(true);
    }
  }

  function addCell({ open, totals }: Flow, cell: GridCell, row: number, planned: PlannedBlock) {
    const { element, column } = cell;
    if (!open || !element) return;
    const isPlaced = isRelevant(element, column);
    if (isPlaced) open.placed.push({ cell, row });
    if (!hasTotals) return;
    const isDetail = open.template.role === 'detail';
    const tallies = isDetail && isPlaced && element.field && totals.fedBy(element.field.name);
    if (tallies) {
      const value = open.stored(cell);
      for (const { tally } of tallies) {
        tally.add(column, row, value, nonDetailCells.lastRow(column, tally.isNumeric));
      }
    }
    if (isDetail || !element.formula) nonDetailCells.add(cell, row);
    else nonDetailCells.addComputed(cell, row, planned);
  }

  return {
    add(block: GridBlock, top: number): void {
      const planned: PlannedBlock = { block, top, formulas: undefined };
      let frames: Map<NestedBands, FrameFlow> | undefined;
      held.push(planned);
      if (isStatic) return;
      // A header that is repeated atop a page does not start its group again.
      if (block.again) main.open = new BandCells(block.band, block.template, contents);
      else enter(main, block.band, block.template);
      let row = top;
      for (const { cells } of block.rows) {
        for (const cell of cells) {
          const flow = cell.nested ? advance((frames ??= new Map()), cell.nested, planned) : main;
          addCell(flow, cell, row, planned);
        }
        row++;
      }
      if (frames) endFrames(frames, planned);
      leave(main, planned);
    },
    /** Gives the blocks whose formulas no longer wait for a total, in order. */
    take(): PlannedBlock[] {
      const waiting = held.findIndex(isWaiting);
      if (waiting < 0) return held.splice(0);
      return held.splice(0, Math.max(waiting, held.length - MAX_HELD_BLOCKS));
    },
    /** `isComplete` is false when the report goes on in another sheet. */
    finish: (isComplete: boolean) => main.totals.end(isComplete),
  };
}

function isWaiting({ formulas }: PlannedBlock): boolean {
  if (formulas) for (const formula of formulas.values()) if (!formula.isReady) return true;
  return false;
}
