import {
  type Band,
  type BandTemplate,
  type Element,
  type Formula,
  isLayer,
  isOutsideFlow,
  type Layout,
  type LayoutHead,
} from '@dw2doc/core';
import { paperHeightOf } from '../page/paper.js';
import { ofKind } from '../page/placement.js';
import { usesFact } from './settle.js';

/** A header that shows data is watched for this many bands before it is taken to be steady. */
const MAX_BANDS_AHEAD = 20_000;

/** What the start of a report tells of its pages, for a writer of cells to decide on. */
export interface PagePlan {
  /** The Layout whole again. */
  readonly layout: Layout;
  /** The bands that were read to find out. */
  readonly sample: readonly Band[];
  readonly isOnePage: boolean;
  /** The page header, the page footer or a layer differs from one record to another. */
  readonly headerChanges: boolean;
  /** Something shows on some pages only. */
  readonly hasPageConditions: boolean;
  /** A band was designed taller than the page has room for. */
  readonly hasOversizedBand: boolean;
  /** Some value or condition needs the number of pages. */
  readonly countsPages: boolean;
  readonly hasBreaks: boolean;
  readonly restartsNumbering: boolean;
  /** Each value that depends on its page, with the role of the report's band that holds it. */
  readonly pageValues: readonly {
    readonly role: BandTemplate['role'];
    readonly formula: Formula;
  }[];
}

/** Reads ahead as far as it takes. A plain list costs one batch of bands. */
export async function planPages(layout: Layout): Promise<PagePlan> {
  const { templates } = layout;
  const source = layout.bands[Symbol.asyncIterator]();
  const room = bodyHeightOf(layout);
  const mayChange = templates.some(
    ({ role, elements }) => isOutsideFlow(role) && elements.some(showsData),
  );
  const sample: Band[] = [];
  const inForce = new Set<number>();
  let headerChanges = false;
  let height = 0;
  let hasEnded = false;
  while (height <= room || (mayChange && !headerChanges && sample.length < MAX_BANDS_AHEAD)) {
    const next = await source.next();
    if ((hasEnded = next.done === true)) break;
    for (const band of next.value) {
      const template = templates[band.template];
      sample.push(band);
      if (template && isOutsideFlow(template.role)) {
        headerChanges ||= inForce.has(band.template);
        inForce.add(band.template);
      } else height += band.height ?? template?.height ?? 0;
    }
    // Bands of no height never fill a page.
    if (sample.length >= MAX_BANDS_AHEAD) break;
  }

  async function* bands() {
    try {
      yield* batchesOf(sample);
      if (!hasEnded) yield* { [Symbol.asyncIterator]: () => source };
    } finally {
      await source.return?.();
    }
  }

  const facts = factsOf(sample, templates);
  return {
    ...facts,
    layout: { ...layout, bands: bands() },
    sample,
    headerChanges,
    // A summary may lie beyond the sample.
    countsPages: facts.countsPages || (!hasEnded && templates.some(numbersPagesAtEnd)),

    isOnePage: hasEnded && height <= room && !facts.hasBreaks,
    hasOversizedBand: templates.some(
      (each) => !isOutsideFlow(each.role) && each.height > room && !hasFrame(each),
    ),
  };
}

function* batchesOf(bands: readonly Band[], size = 256): Generator<readonly Band[]> {
  for (let at = 0; at < bands.length; at += size) yield bands.slice(at, at + size);
}

/** The height that a page has between its header and its footer. */
function bodyHeightOf(head: LayoutHead): number {
  const fixed = head.templates.filter(({ role }) => isOutsideFlow(role) && !isLayer(role));
  return fixed.reduce((left, { height }) => left - height, paperHeightOf(head));
}

function numbersPagesAtEnd({ role, elements }: BandTemplate): boolean {
  return role === 'summary' && elements.some((each) => each.kind === 'text' && each.numbersPages);
}

function hasFrame({ elements }: BandTemplate): boolean {
  return elements.some(({ kind }) => kind === 'frame');
}

function showsData(element: Element): boolean {
  if (element.kind === 'text') return element.label === undefined && !element.numbersPages;
  return element.kind !== 'shape';
}

function usesCount(formula: Formula | undefined): boolean {
  return formula !== undefined && usesFact(formula, 'count');
}

function factsOf(sample: readonly Band[], templates: readonly BandTemplate[]) {
  const pageValues: PagePlan['pageValues'][number][] = [];
  const seen = new Set<Element | undefined>();
  const facts = {
    countsPages: false,
    hasPageConditions: false,
    hasBreaks: false,
    restartsNumbering: false,
    pageValues,
  };

  function visit(band: Band, template: BandTemplate | undefined, role: BandTemplate['role']): void {
    facts.hasBreaks ||= band.breakBefore !== undefined;
    facts.restartsNumbering ||= band.breakBefore === 'restart';
    template?.elements.forEach((designed, index) => {
      const element = band.overrides?.[index] ?? designed;
      const value = band.values[index];
      const formula = ofKind(value, 'paged')?.formula;
      facts.hasPageConditions ||= element.shownOnPage !== undefined;
      if (formula && !seen.has(designed)) pageValues.push({ role, formula });
      if (formula) seen.add(designed);
      facts.countsPages ||= usesCount(formula) || usesCount(element.shownOnPage);
      if (element.kind !== 'frame') return;
      facts.hasBreaks ||= Boolean(element.startsPage || element.endsPage);
      for (const inner of ofKind(value, 'bands')?.bands ?? [])
        visit(inner, element.templates[inner.template], role);
    });
  }

  for (const band of sample)
    visit(band, templates[band.template], templates[band.template]?.role ?? 'detail');
  return facts;
}
