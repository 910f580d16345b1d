import { isLayer, type Job, type LayoutHead, type PageSetup } from '@dw2doc/core';
import { contentWidthOf, type Grid } from '@dw2doc/views';
import { MAX_COLUMNS } from '../../word/table-xml.js';
import type { Panel } from '../table/panel.js';
import { isHeaderFooter, mostAbreast } from './extent.js';

/** The page as Word will have it, and how the grid lies on it. */
export interface Paper extends PageSetup {
  /** The height between the margins, in the report's points. */
  readonly room: number;
  /** Each has pages of its own. In newspaper columns, the body is narrower than the header. */
  readonly panels: readonly { readonly body: Panel; readonly inForce: Panel }[];
}

/** Word's paper is at most 22 inches either way. */
const LARGEST_PAPER = 1584;
/** A report is scaled this far before its paper is turned, and that far before it is split. */
const SCALES = { beforeTurning: 0.85, least: 0.5 };
const TOLERANCE = 1.5;

export function fitToPaper(head: LayoutHead, grid: Grid, job: Job): Paper {
  const designed = withinWordLimits(head, job);
  const extent = contentWidthOf(head.templates);
  const fits = head.exactPositions || extent <= widthOf(designed) + TOLERANCE;
  const layerLefts = head.templates
    .filter(({ role }) => isLayer(role))
    .flatMap(({ elements }) => elements.map(({ box }) => box.x));
  const shift = fits ? 0 : Math.max(0, Math.min(grid.left, ...layerLefts));
  const page = fits ? designed : madeToFit(designed, extent - shift, head, job);

  let right = 0;
  const edges = [0, ...grid.columns.map((width) => (right += width))];
  const indent = grid.left - shift;
  const width = head.exactPositions ? Infinity : widthOf(page);
  const limit = Math.max(width - indent, extent - grid.left);
  const isTabular = head.strictColumns || mostAbreast(head.templates) > MAX_COLUMNS;
  const panels = cutAcross(clipped(edges, limit), {
    width,
    indent,
    most: isTabular ? MAX_COLUMNS : Infinity,
  });
  if (panels.length > 1) warnOfPanels(panels.length, head, job);

  const columns = panels.length === 1 ? newspaperColumns(page, head) : undefined;
  const inColumn = (panel: Panel) =>
    columns ? { ...panel, ...clipped(edges, columns.width - indent) } : panel;
  const { top, bottom } = page.margins;
  return {
    ...page,
    columns,
    room: (page.height - top - bottom) / page.scale,
    panels: panels.map((panel) => ({ inForce: panel, body: inColumn(panel) })),
  };
}

function widthOf({ width, margins, scale }: PageSetup): number {
  return (width - margins.left - margins.right) / scale;
}

function withinWordLimits({ page, name }: LayoutHead, job: Job): PageSetup {
  if (Math.max(page.width, page.height) <= LARGEST_PAPER) return page;
  job.warn({
    code: 'paper-too-large',
    message: 'Word has no paper longer than 22 inches, so the paper was cut to that.',
    remedy: 'Choose smaller paper with --paper, or write PDF.',
    place: { file: name },
  });
  const [width, height] = [
    Math.min(page.width, LARGEST_PAPER),
    Math.min(page.height, LARGEST_PAPER),
  ];
  const [across, down] = [width / page.width, height / page.height];
  const { top, right, bottom, left } = page.margins;
  const margins = {
    top: top * down,
    right: right * across,
    bottom: bottom * down,
    left: left * across,
  };
  return { ...page, width, height, margins };
}

function madeToFit(designed: PageSetup, needed: number, head: LayoutHead, job: Job): PageSetup {
  const shareOn = (page: PageSetup) => Math.min(1, widthOf(page) / needed);
  const turned = { ...designed, width: designed.height, height: designed.width };
  const tallest = Math.max(
    ...head.templates.map((template) => (isLayer(template.role) ? 0 : template.height)),
  );
  const staysWhole = tallest * turned.scale * shareOn(turned) < turned.height * 0.8;
  const mayTurn = designed.width < designed.height && !job.options.orientation && !designed.columns;
  const turns = mayTurn && shareOn(designed) < (staysWhole ? SCALES.beforeTurning : SCALES.least);
  const page = turns ? turned : designed;
  const scale = Math.max(page.scale * shareOn(page), Math.min(page.scale, SCALES.least));
  const changes = [
    turns && 'turned to landscape',
    scale < page.scale && `scaled to ${Math.floor(scale * 100)}%`,
  ];
  if (changes.some(Boolean)) {
    job.warn({
      code: 'fitted-to-page',
      message: `The report is wider than its paper, so it was ${changes.filter(Boolean).join(' and ')}.`,
      remedy: 'Choose wider paper with --paper, or give --orientation landscape.',
      place: { file: head.name },
    });
  }
  return { ...page, scale };
}

type Columns = Pick<Panel, 'positions' | 'to'>;

/** Ends the columns at `limit`. */
function clipped(edges: readonly number[], limit: number): Columns {
  const past = edges.findIndex((edge) => edge >= limit - TOLERANCE);
  const to = past < 0 ? edges.length - 1 : Math.max(1, past);
  return { to, positions: edges.with(to, Math.max(1, Math.min(edges[to] ?? 0, limit))) };
}

function cutAcross(
  { positions, to: end }: Columns,
  room: { width: number; indent: number; most: number },
): Panel[] {
  const panels: Panel[] = [];
  for (let from = 0; from < end;) {
    const indent = from === 0 ? room.indent : 0;
    const limit = (positions[from] ?? 0) + room.width - indent;
    let to = from + 1;
    while (to < end && to - from < room.most && (positions[to + 1] ?? 0) <= limit + TOLERANCE) to++;
    const right = Math.max((positions[from] ?? 0) + 1, Math.min(positions[to] ?? 0, limit));
    panels.push({ from, to, indent, positions: positions.with(to, right), isLast: to === end });
    from = to;
  }
  return panels;
}

/** As many as the paper holds, each wide enough for its text. */
function newspaperColumns(page: PageSetup, head: LayoutHead): PageSetup['columns'] {
  if (!page.columns) return undefined;
  const extent = contentWidthOf(head.templates.filter((template) => !isHeaderFooter(template)));
  const width = head.exactPositions ? page.columns.width : Math.max(page.columns.width, extent);
  const reach = (page.width - page.margins.left) / page.scale + TOLERANCE;
  const count = Math.min(
    page.columns.count,
    1 + Math.floor((reach - Math.min(extent, width)) / width),
  );
  return count > 1 ? { count, width } : undefined;
}

function warnOfPanels(count: number, { name }: LayoutHead, job: Job): void {
  job.warn({
    code: 'split-across-pages',
    message: `The report is too wide for one Word table, so its columns are split into ${count} parts, one after another.`,
    remedy: `A table holds ${MAX_COLUMNS} columns. Show fewer, choose wider paper with --paper, or write Excel.`,
    place: { file: name },
  });
}
