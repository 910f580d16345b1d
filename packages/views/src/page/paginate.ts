import { failure, type Job, type Layout, type LayoutHead } from '@dw2doc/core';
import { paperFillOf } from '../paper-fill.js';
import { bookmarksOf } from './bookmarks.js';
import { drawColumn, drawLayer } from './draw-column.js';
import { drawFill } from './draw-shape.js';
import { fillPages } from './fill-pages.js';
import { settled, type StreamedItem } from './items.js';
import type { PageContext } from './page-context.js';
import type { Page } from './page.js';
import { type Paper, paperOf } from './paper.js';
import type { Column } from './placement.js';
import { parseRange } from './range.js';
import { sheetsOf } from './sheets.js';

/** A run of pages that are numbered from 1. Its count rises until the run ends. */
interface Numbering {
  count: number;
}

/**
 * Yields the report's pages, ready to draw. From the first page that shows the page count, pages
 * are held in memory until the count is known.
 */
export async function* paginate(layout: Layout, job: Job): AsyncGenerator<Page> {
  const held: Page<StreamedItem>[] = [];
  const settle = (page: Page<StreamedItem>) => ({ ...page, items: settled(page.items) });
  for await (const page of streamPages(layout, job)) {
    if (held.length > 0 || page.items.some(({ kind }) => kind === 'late')) held.push(page);
    else yield settle(page);
  }
  for (const page of held) yield settle(page);
}

/** Works like `paginate`, but holds no page. What needs the page count comes as a `late` item. */
export async function* streamPages(layout: Layout, job: Job): AsyncGenerator<Page<StreamedItem>> {
  const isWanted = parseRange('pages', job.options.pages ?? layout.page.range);
  const paper = paperOf(layout);
  const { width, height } = layout.page;
  const paperItems = drawFill({ x: 0, y: 0, width, height }, paperFillOf(layout, job));
  let numbering: Numbering = { count: 0 };
  let pagesDown = 0;
  let number = 0;
  let given = 0;
  let mostAcross = 0;
  for await (const columns of fillPages(layout, paper, job)) {
    if (columns[0]?.restartsNumbering) numbering = { count: 0 };
    numbering.count++;
    const factsAt = pageFacts(numbering, ++pagesDown, paper);
    const sheets = sheetsOf(drawPage(columns, factsAt, layout, paper), paper);
    const marks = columns.flatMap((column) => bookmarksOf(column, paper, layout.locale));
    mostAcross = Math.max(mostAcross, sheets.length);
    for (const [across, items] of sheets.entries()) {
      if (!isWanted(++number)) continue;
      given++;
      yield {
        number,
        width,
        height,
        items: paperItems.length > 0 ? [...paperItems, ...items] : items,
        bookmarks: across === 0 ? marks : [],
      };
    }
  }
  if (given === 0) throw emptyRange(layout, job, number);
  if (given < number && job.options.pages === undefined) noteRange(layout, job, number);
  if (mostAcross === 1) warnOfOverhang(layout, paper, job);
}

function pageFacts(
  numbering: Numbering,
  absoluteNumber: number,
  paper: Paper,
): PageContext['factsAt'] {
  const number = numbering.count;
  const { cuts, left } = paper;
  return (x) => ({
    number,
    absoluteNumber,
    count: numbering.count,
    across: Math.max(1, cuts.filter((cut) => left + cut <= x).length),
    countAcross: cuts.length,
  });
}

function drawPage(
  columns: readonly Column[],
  factsAt: PageContext['factsAt'],
  { locale, exactPositions = false }: LayoutHead,
  paper: Paper,
): StreamedItem[] {
  const terms = columns.flatMap((column) => column.terms);
  const page = { locale, factsAt, terms, exactPositions, firstColumn: true };
  const origin = { x: paper.left, y: paper.top, width: paper.columnWidth };
  const { background, foreground } = columns[0]?.headerFooter ?? {};
  const items: StreamedItem[] = [];
  drawLayer(items, background, origin, page);
  columns.forEach((column, index) => {
    const x = origin.x + index * paper.columnWidth;
    drawColumn(items, column, { ...origin, x }, { ...page, firstColumn: index === 0 });
  });
  drawLayer(items, foreground, origin, page);
  return items;
}

function warnOfOverhang({ name }: LayoutHead, { overhang, width }: Paper, job: Job): void {
  if (!overhang) return;
  job.warn({
    code: 'past-the-margin',
    message: `This control of ${name} reaches ${Math.ceil(overhang.right - width)} pt past the right margin. No text is lost, but a line, border or background past the edge of the paper is cut off.`,
    remedy:
      'Scale the report with --fit-width, make the control narrower, or choose wider paper with --paper.',
    place: { control: overhang.name },
  });
}

function noteRange({ page }: LayoutHead, job: Job, pages: number): void {
  job.note({
    code: 'page-range',
    message: `The report's own page range is "${page.range}", so only those of its ${pages} pages are written.`,
    remedy: 'Give --pages 1- to write them all.',
  });
}

function emptyRange({ page }: LayoutHead, { options }: Job, pages: number) {
  const range = options.pages ?? page.range;
  return failure({
    code: 'invalid-option',
    message: `The page range "${range}" selects no page: the report has ${pages}.`,
    remedy:
      options.pages === undefined
        ? "The range is the report's Print.Page.Range. Give --pages 1- to write all pages."
        : 'Change --pages, or leave it out.',
  });
}
