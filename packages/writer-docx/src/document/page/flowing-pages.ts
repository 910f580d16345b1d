import type { Band, Layout } from '@dw2doc/core';
import { atExactHeight, type BandsInForce, heightOf } from '@dw2doc/views';
import { type Block, blocksOf } from './blocks.js';
import { isHeaderFooter } from './extent.js';
import { type HeaderFooter, type PageGeometry, placeHeaderFooter } from './header-footer.js';
import type { Page } from './page.js';

/** Stretches of about a page. Their count is only what a field shows until Word has counted, so a rough one serves. */
export async function* flowingPages(layout: Layout, geometry: PageGeometry): AsyncGenerator<Page> {
  const { grid, paper } = geometry;
  const { templates, exactPositions } = layout;
  const fixed = templates.filter(({ role }) => role === 'pageHeader' || role === 'pageFooter');
  const room = Math.max(
    paper.room / 10,
    fixed.reduce((left, { height }) => left - height, paper.room),
  );
  const capacity = room * (paper.columns?.count ?? 1);
  const endsPage = templates.map(
    ({ elements }) => elements.findLast((each) => each.kind === 'frame')?.endsPage,
  );
  let inForce: BandsInForce = {};
  let headerFooter: HeaderFooter | undefined;
  let open: (Page & { blocks: Block[] }) | undefined;
  let numbering = { count: 0 };
  let pendingBreak: Band['breakBefore'];
  let used = 0;

  function start(breakBefore: boolean) {
    headerFooter ??= placeHeaderFooter(inForce, geometry);
    const number = ++numbering.count;
    used = 0;
    return {
      breakBefore,
      blocks: [],
      inForce,
      headerFooter,
      numbering,
      number,
      absoluteNumber: number,
      terms: [],
    };
  }

  for await (const batch of layout.bands) {
    for (const band of batch) {
      const template = templates[band.template];
      if (!template) continue;
      if (isHeaderFooter(template)) {
        inForce = { ...inForce, [template.role]: band };
        continue;
      }
      if (pendingBreak !== 'restart') pendingBreak = band.breakBefore ?? pendingBreak;
      const placed = grid.place(band);
      const rows = exactPositions ? atExactHeight(placed, band.height ?? template.height) : placed;
      for (const block of blocksOf(band, template, rows, room)) {
        const height = heightOf(block.rows);
        const breaks = pendingBreak !== undefined || block.rows[0]?.breakBefore === true;
        if (!open || breaks || used + height > capacity + 0.01) {
          if (open) yield open;
          if (pendingBreak === 'restart') numbering = { count: 0 };
          open = start(breaks);
        }
        open.blocks.push(block);
        used += height;
        for (; used > capacity + 0.01; used -= capacity) numbering.count++;
        pendingBreak = undefined;
      }
      if (endsPage[band.template]) pendingBreak ??= 'page';
    }
  }
  yield open ?? start(false);
}
