import {
  type Control,
  type Definition,
  type Job,
  POINTS_PER_PIXEL,
  readProperties,
  type Report,
  type ReportInput,
  textOf,
} from '@dw2doc/core';
import { measureText } from '@dw2doc/text';
import { unitsOf } from '../properties/units.js';
import { type Extent, extentOf, moved, withValues } from './rewrite.js';

/** Neighbours stand 2 pixels apart, sometimes 3, and the grid line lies between them. */
export const GAP = 2 * POINTS_PER_PIXEL;

/** What an autosized column keeps clear beside its longest value. */
const PADDING = 6 * POINTS_PER_PIXEL;

/** One long remark must not push every other column off the page. */
const MAX_AUTOSIZED_WIDTH = 400;

/** With this `width.autosize`, a column never becomes narrower than it was designed. */
const ONLY_GROWS = 1;

export function isVisible({ properties }: Control): boolean {
  const isConditional = Boolean(properties.get('visible')?.expression);
  return isConditional || readProperties(properties).flag('visible', true);
}

function isInColumn(control: Control): boolean {
  return control.properties.has('x') && !control.band.endsWith('ground');
}

/**
 * A hidden field takes its column with it, heading and totals included, and those after it move
 * left. That the heading goes too is inferred from how a Grid behaves on screen.
 */
export function closeHiddenColumns(definition: Definition): Definition {
  const gap = unitsOf(definition).fromHorizontal(GAP);
  const details = definition.controls.filter((each) => each.band === 'detail' && isInColumn(each));
  const taken = details.filter(isVisible).map((control) => extentOf(control, 'x'));
  const holes: Extent[] = [];
  for (const hole of details
    .filter((each) => !isVisible(each))
    .map((each) => extentOf(each, 'x'))) {
    const isClearOf = ({ start, end }: Extent) =>
      Math.min(end, hole.end) - Math.max(start, hole.start) <= gap;
    if (hole.end > hole.start && [...taken, ...holes].every(isClearOf)) holes.push(hole);
  }
  const changes = holes.map((hole) => ({ ...hole, by: -(hole.end - hole.start + gap) }));
  return withColumnsResized(definition, changes);
}

/** The report's columns that have `width.autosize`. */
export function autosizedColumns({ controls }: Definition): Control[] {
  return controls.filter(
    (control) =>
      control.band === 'detail' &&
      isVisible(control) &&
      readProperties(control.properties).number('width.autosize') > 0,
  );
}

/**
 * Fits the autosized columns to what they show in `report`. PowerBuilder goes by the rows in view
 * or by all of them, and in a document those are the same.
 */
export async function fitColumnsToData(
  definition: Definition,
  report: Report,
  input: ReportInput,
  job: Job,
): Promise<Definition> {
  const units = unitsOf(definition);
  const widest = new Map(autosizedColumns(definition).map(({ name }) => [name, 0]));
  for await (const batch of report.run(input)) {
    for (const { template, values, overrides } of batch) {
      report.head.templates[template]?.elements.forEach((designed, index) => {
        const element = overrides?.[index] ?? designed;
        // The painter calls the heading of a column after it.
        const name = widest.has(element.name) ? element.name : element.name.replace(/_t$/, '');
        const known = widest.get(name);
        if (known === undefined || element.kind !== 'text') return;
        const lines = textOf(element, values[index] ?? null, job.locale).split(/[\r\n]+/);
        const widths = lines.map((line) => measureText(line.trimEnd(), element.style.font));
        widest.set(
          name,
          widths.reduce((a, b) => Math.max(a, b), known),
        );
      });
    }
  }
  const changes = autosizedColumns(definition).map((control) => {
    const extent = extentOf(control, 'x');
    const points = Math.min((widest.get(control.name) ?? 0) + PADDING, MAX_AUTOSIZED_WIDTH);
    const by = units.fromHorizontal(points) - (extent.end - extent.start);
    const onlyGrows = readProperties(control.properties).number('width.autosize') === ONLY_GROWS;
    return { ...extent, by: onlyGrows ? Math.max(0, by) : by };
  });
  return withColumnsResized(definition, changes);
}

/** Counts, by halves, the items at the start of a list that pass. No later one may pass. */
function countLeading<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Each edge of each control moves by the changes of the columns that end before it. */
function withColumnsResized(
  definition: Definition,
  changes: readonly (Extent & { readonly by: number })[],
): Definition {
  if (changes.length === 0) return definition;
  const gap = unitsOf(definition).fromHorizontal(GAP);
  const ordered = changes.toSorted((a, b) => a.end - b.end);
  const shifts = [0];
  for (const { by } of ordered) shifts.push((shifts.at(-1) ?? 0) + by);
  const shiftAt = (x: number) => shifts[countLeading(ordered, ({ end }) => end <= x + gap)] ?? 0;
  const controls = definition.controls.map((control) => {
    if (!isInColumn(control)) return control;
    const { start, end } = extentOf(control, 'x');
    const resized = moved(control, 'x', shiftAt(start), shiftAt(end));
    const hasRoom = end + shiftAt(end) - start - shiftAt(start) > gap || end - start <= gap;
    return hasRoom ? resized : withValues(control, { width: 0 });
  });
  return { ...definition, controls };
}
