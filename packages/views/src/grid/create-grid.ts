import type { Band, BandTemplate, Job, LayoutHead, TextElement } from '@dw2doc/core';
import { flow } from './flow.js';
import { toPoints } from './geometry.js';
import { planGrid } from './grid-plan.js';
import type { Grid, GridSettings } from './grid-types.js';
import { type BandPlacer, createBandPlacer } from './place-bands.js';

/** Finds the columns of a Layout from its templates, before any band is read. */
export function createGrid(head: LayoutHead, job: Job, settings: GridSettings = {}): Grid {
  const { templates } = head;
  const plan = planGrid(head, job, settings);
  const { context, left, position, mergedHeader } = plan;
  const { columns } = context;

  const reported = new WeakSet<TextElement>();
  function onUnplaced(element: TextElement): void {
    if (!reported.has(element)) reportFloating(element, context.floats, job);
    reported.add(element);
  }

  const placers = new Map<BandTemplate, BandPlacer>();
  function placeAs(template: BandTemplate | undefined, band: Band) {
    if (!template) return [];
    let placer = placers.get(template);
    if (!placer) {
      placer = createBandPlacer(template, position, plan, onUnplaced);
      placers.set(template, placer);
    }
    return placer(band);
  }
  const place = (band: Band) => placeAs(templates[band.template], band);

  const grid: Grid = {
    columns: columns.positions.slice(1).map((right, index) => toPoints(right - columns.at(index))),
    left: toPoints(left),
    place,
    placeHeader(inForce) {
      const band = mergedHeader.bandOf(inForce);
      return band ? placeAs(mergedHeader.template, band) : [];
    },
    layerDrawings: (inForce) => mergedHeader.drawingsOf(inForce, -left),
    flow: (bands) => flow(bands, templates, grid),
  };
  return grid;
}

function reportFloating({ name }: TextElement, floats: boolean, job: Job): void {
  const place = { control: name };
  const reason = 'This control overlaps another, or lines up with no column of cells';
  const remedy =
    'Move it clear of the others, or raise --x-threshold or --y-threshold if it is only slightly out of line.';
  if (floats)
    job.note({
      code: 'floating-text',
      message: `${reason}, so its text floats over the cells.`,
      remedy,
      place,
    });
  else
    job.warn({
      code: 'text-left-out',
      message: `${reason}, so its text is left out.`,
      remedy,
      place,
    });
}
