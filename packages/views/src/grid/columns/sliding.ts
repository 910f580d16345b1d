import type { Band, BandTemplate } from '@dw2doc/core';
import type { Edges } from '../edges.js';
import { INDENT_PIXELS, toPixels } from '../geometry.js';
import type { BandConstraints } from './survey.js';

/** Text slides alike in most records, so a few of them show where it needs columns. */
const MAX_SAMPLE = 50;

/** A table with headings keeps a column for each field, so that it can be sorted and filtered. */
export function hasHeadedTable(bands: readonly BandConstraints[]): boolean {
  const hasSeveral = ({ constraints }: BandConstraints) => constraints.length > 2;
  const isHeader = ({ template }: BandConstraints) => template.role.endsWith('Header');
  return (
    bands.some((band) => band.isTable && hasSeveral(band)) &&
    bands.filter(isHeader).some(hasSeveral)
  );
}

/** Lists the places, in pixels, to which texts of the sample have slid. */
export function placesSlidTo(
  sample: readonly Band[],
  templates: readonly BandTemplate[],
): number[] {
  const places = new Set<number>();
  for (const { template, overrides = {} } of sample.slice(0, MAX_SAMPLE)) {
    for (const [index, { kind, slides, box }] of Object.entries(overrides)) {
      const hasMoved = box.x !== templates[template]?.elements[Number(index)]?.box.x;
      if (kind === 'text' && slides && hasMoved) places.add(toPixels(box.x));
    }
  }
  return [...places];
}

export function addEdgesForSliding(places: readonly number[], edges: Edges, shift: number): void {
  for (const place of places) edges.addUnlessNear(place + shift, INDENT_PIXELS / 2);
}
