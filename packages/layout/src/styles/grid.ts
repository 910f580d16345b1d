import {
  type BandTemplate,
  type Box,
  type Control,
  type Definition,
  type Element,
  type Job,
  readProperties,
  type Report,
  type ReportInput,
  type Style,
} from '@dw2doc/core';
import { indexAcross } from '@dw2doc/views';
import type { Decorate } from '../engine/band-plan.js';
import { type BandedSettings, prepareBandedReport } from '../engine/banded-report.js';
import { jobRowSpace, readRows, sourceOf } from '../engine/rows/read-rows.js';
import { solidStroke } from '../properties/borders.js';
import { hasProcessing, PROCESSING } from '../properties/processing.js';
import { unitsOf } from '../properties/units.js';
import {
  autosizedColumns,
  closeHiddenColumns,
  fitColumnsToData,
  GAP,
  isVisible,
} from './grid-columns.js';
import { extentOf } from './rewrite.js';

const LINES = { never: 1, screenOnly: 2 };
const LINE_STROKE = solidStroke('#C0C0C0');

export const gridStyle: Style = {
  name: 'grid',
  accepts: hasProcessing(PROCESSING.grid),
  prepare: (definition, input, job) => prepareGridReport(definition, input, job),
};

export interface GridSettings extends BandedSettings {
  /** A style can draw its own grid lines with this. `asGrid` draws those that a Grid would have. */
  rule?(band: BandTemplate, asGrid: Decorate): readonly Element[];
}

/**
 * Lays out bands whose fields are the columns of a table, with the lines that `grid.lines` asks
 * for.
 */
export async function prepareGridReport(
  designed: Definition,
  input: ReportInput,
  job: Job,
  settings: GridSettings = {},
): Promise<Report> {
  const definition = closeHiddenColumns(designed);
  if (autosizedColumns(definition).length === 0)
    return prepareRuled(definition, input, job, settings);
  // The rows are read twice: once to be measured, and once to be shown.
  const source = await input.rows();
  const rows = source.replayable ? source : sourceOf(await readRows(source, jobRowSpace(job)));
  const again = { ...input, rows: async () => rows };
  const measured = await prepareRuled(definition, again, job, settings);
  const fitted = await fitColumnsToData(definition, measured, again, job);
  const { head, run } = await prepareRuled(fitted, again, job, settings);
  return { head, run: (runInput) => run(runInput === input ? again : runInput) };
}

async function prepareRuled(
  definition: Definition,
  input: ReportInput,
  job: Job,
  { rule, ...settings }: GridSettings,
): Promise<Report> {
  const lines = readProperties(definition.settings).number('grid.lines');
  const edges = columnEdges(definition);
  const asGrid: Decorate = (band) =>
    lines === LINES.never ? [] : gridLines(band, edges, lines === LINES.screenOnly);
  const decorate: Decorate = rule ? (band) => rule(band, asGrid) : asGrid;
  const report = await prepareBandedReport(definition, input, job, { decorate, ...settings });
  return { head: { ...report.head, strictColumns: true }, run: report.run };
}

/** Where the vertical lines stand, in points. */
function columnEdges(definition: Definition): number[] {
  const units = unitsOf(definition);
  const isField = ({ kind }: Control) => kind === 'column' || kind === 'compute' || kind === 'text';
  const extents = definition.controls
    .filter((control) => isField(control) && isVisible(control))
    .filter(({ band }) => band === 'detail' || band === 'header')
    .toSorted((a, b) => Number(b.band === 'detail') - Number(a.band === 'detail'))
    .map((control) => extentOf(control, 'x'))
    .map(({ start, end }) => ({ left: units.horizontal(start), right: units.horizontal(end) }));
  const near = indexAcross(extents, (extent) => extent);
  const kept = new Set<(typeof extents)[number]>();
  for (const extent of extents) {
    const overlaps = ({ left, right }: typeof extent) =>
      Math.min(right, extent.right) - Math.max(left, extent.left) > GAP;
    const isTaken = near(extent).some((other) => kept.has(other) && overlaps(other));
    if (extent.right > extent.left && !isTaken) kept.add(extent);
  }
  const columns = [...kept];
  if (columns.length === 0) return [];
  const first = Math.max(0, Math.min(...columns.map(({ left }) => left)) - GAP / 2);
  return [first, ...columns.map(({ right }) => right + GAP / 2).sort((a, b) => a - b)];
}

function gridLines(band: BandTemplate, edges: readonly number[], screenOnly: boolean): Element[] {
  const [left, right] = [edges[0], edges.at(-1)];
  const isRuled = band.role === 'detail' || band.role === 'pageHeader';
  if (!isRuled || left === undefined || right === undefined) return [];
  const top = band.role === 'detail' ? 0 : headingsTop(band);
  const across = (y: number): Box => ({ x: left, y, width: right - left, height: 0 });
  const near = indexAcross(band.elements, ({ box }) => ({ left: box.x, right: box.x + box.width }));
  const down = (x: number): Box => {
    const y = Math.min(
      band.height,
      Math.max(top, bottomOfSpanning(near({ left: x, right: x }), x)),
    );
    return { x, y, width: 0, height: band.height - y };
  };
  const boxes = [across(band.height), ...edges.map(down).filter(({ height }) => height > GAP * 2)];
  if (band.role === 'pageHeader') boxes.push(across(top));
  return boxes.map((box) => ({
    kind: 'shape',
    shape: 'line',
    name: 'grid line',
    box,
    stroke: LINE_STROKE,
    screenOnly,
  }));
}

/** A tall header has titles above its headings, and the lines start below those. */
function headingsTop({ elements, height }: BandTemplate): number {
  const boxes = elements.filter(({ kind }) => kind === 'text').map(({ box }) => box);
  const lowest = Math.max(...boxes.map(({ y }) => y));
  const headings = boxes.filter((box) => box.y + box.height > lowest + GAP);
  const top = Math.min(height, ...headings.map(({ y }) => y));
  return top <= 4 * GAP || top === height ? 0 : top - GAP / 2;
}

/** A line starts below whatever reaches across it. */
function bottomOfSpanning(elements: readonly Element[], x: number): number {
  const spanning = elements.filter(
    ({ kind, box }) => kind === 'text' && box.x < x - 2 * GAP && box.x + box.width > x + 2 * GAP,
  );
  return Math.max(0, ...spanning.map(({ box }) => box.y + box.height));
}
