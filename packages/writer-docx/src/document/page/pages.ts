import type { Band, Layout, Scalar } from '@dw2doc/core';
import { heightOf } from '../table/panel.js';
import { atExactHeight, type Block, blocksOf, likelyHeight } from './blocks.js';
import { isRunning } from './extent.js';
import { furnish, type Furniture, type Running, type Setting } from './furniture.js';

/**
 * About a page of the report. Word breaks the pages itself, and these serve only to tell where a
 * header or footer has to change, and what it shows.
 */
export interface Page {
  /** As the report asks; a page that merely follows a full one has none. */
  readonly breakBefore: Band['breakBefore'];
  readonly blocks: Block[];
  /** The header in force at its first band, and the footer in force at its last. */
  running: Running;
  furniture: Furniture;
  readonly terms: (readonly Scalar[])[];
  readonly number: number;
  readonly absoluteNumber: number;
  /** Shared by the pages that are numbered together. It rises until they end. */
  readonly numbering: { count: number };
}

/** There is always at least one. */
export async function* pagesOf(layout: Layout, setting: Setting): AsyncGenerator<Page> {
  const { grid, paper } = setting;
  const { templates, exactPositions } = layout;
  const measure = exactPositions ? heightOf : likelyHeight;
  let running: Running = {};
  let furnished: Pick<Page, 'running' | 'furniture'> | undefined;
  let page: Page | undefined;
  let footerAtEnd: Band | undefined;
  let pendingBreak: Band['breakBefore'];
  let room = paper.room;
  let used = 0;

  async function furnitureFor(wanted: Running) {
    if (furnished && isSameRunning(furnished.running, wanted)) return furnished;
    return (furnished = { running: wanted, furniture: await furnish(wanted, setting) });
  }

  async function start(breakBefore: Band['breakBefore']): Promise<Page> {
    const capacity = room * (paper.columns?.count ?? 1);
    const turned = Math.max(1, Math.ceil(used / capacity - 0.01));
    if (page) page.numbering.count += turned - 1;
    const numbering = page && breakBefore !== 'restart' ? page.numbering : { count: 0 };
    const current = await furnitureFor(running);
    const { header, headings, footer, opening } = current.furniture;
    const taken = [header, headings, footer].flatMap((block) => block?.rows ?? []);
    room = Math.max(paper.room - measure(taken), paper.room / 10);
    used = Math.min(room, measure(opening?.rows ?? []));
    const absoluteNumber = (page?.absoluteNumber ?? 0) + turned;
    return {
      ...current,
      breakBefore,
      blocks: [],
      terms: [],
      numbering,
      absoluteNumber,
      number: ++numbering.count,
    };
  }

  async function finished(full: Page): Promise<Page> {
    if (!footerAtEnd || footerAtEnd === full.running.pageFooter) return full;
    return { ...full, ...(await furnitureFor({ ...full.running, pageFooter: footerAtEnd })) };
  }

  for await (const batch of layout.bands) {
    for (const band of batch) {
      const template = templates[band.template];
      if (!template) continue;
      if (isRunning(template)) {
        running = { ...running, [template.role]: band };
        continue;
      }
      if (pendingBreak !== 'restart') pendingBreak = band.breakBefore ?? pendingBreak;
      const placed = grid.place(band);
      const rows = exactPositions ? atExactHeight(placed, band.height ?? template.height) : placed;
      for (const block of blocksOf(band, template, rows, room)) {
        const height = measure(block.rows);
        const breakBefore = pendingBreak ?? (block.rows[0]?.breakBefore ? 'page' : undefined);
        const isFull = used + height > room * (paper.columns?.count ?? 1) + 0.01;
        if (page && (breakBefore || isFull)) yield await finished(page);
        if (!page || breakBefore || isFull) page = await start(breakBefore);
        page.blocks.push(block);
        used += height;
        pendingBreak = undefined;
        footerAtEnd = running.pageFooter;
      }
      if (band.pageTerms) page?.terms.push(band.pageTerms);
      if (endsPage(band, layout)) pendingBreak ??= 'page';
    }
  }
  yield await finished(page ?? (await start(undefined)));
}

function isSameRunning(a: Running, b: Running): boolean {
  return isSameHeader(a, b) && a.pageFooter === b.pageFooter;
}

export function isSameHeader(a: Running, b: Running): boolean {
  return (
    a.pageHeader === b.pageHeader && a.background === b.background && a.foreground === b.foreground
  );
}

function endsPage({ template }: Band, { templates }: Layout): boolean {
  const last = templates[template]?.elements.findLast((element) => element.kind === 'frame');
  return Boolean(last?.endsPage);
}
