import type { Band, Job, Layout, LayoutHead } from '@dw2doc/core';
import { createGrid, type GridBlock } from '@dw2doc/layout';
import { EXCEL } from '../limits.js';
import { findPageNumbers, type PageNumbers } from '../print/page-numbers.js';
import { reportsOfComposite } from './composite.js';
import { createFeed } from './feed.js';
import { flatView } from './flat.js';

/** What goes on one sheet, and on more if it has too many rows. */
export interface SheetView {
  readonly name: string;
  readonly head: LayoutHead;
  /** Widths in points. */
  readonly columns: readonly number[];
  readonly blocks: AsyncIterable<readonly GridBlock[]>;
  readonly pageNumbers?: PageNumbers;
  /** The sheet is an Excel table with these headings. */
  readonly table?: readonly string[];
}

/** Each must be read to its end before the next is asked for. */
export async function* viewsOf(layout: Layout, job: Job): AsyncGenerator<SheetView> {
  const { flat, sheetName = layout.name, sheetPerReport } = job.options;
  const table = flat ? await flatView(layout, sheetName, job) : undefined;
  if (table) return yield withinLimits(table, job);
  const parts = sheetPerReport ? await reportsOfComposite(layout, job) : undefined;
  if (!parts) return yield* gridView(layout, sheetName, job);
  for (const part of parts) yield* gridView(part, part.name, job);
}

async function* gridView(layout: Layout, name: string, job: Job): AsyncGenerator<SheetView> {
  const bands = createFeed(layout.bands);
  const isOutsideFlow = ({ template }: Band) =>
    /^page|ground$/.test(layout.templates[template]?.role ?? '');
  try {
    const first = await bands.takeWhile(isOutsideFlow);
    bands.putBack(first);
    const pageNumbers = findPageNumbers(layout, first);
    const grid = createGrid(layout, job, { omit: pageNumbers.includes });
    const blocks = grid.flow(bands.rest());
    yield withinLimits({ name, head: layout, columns: grid.columns, blocks, pageNumbers }, job);
  } finally {
    await bands.close();
  }
}

function withinLimits(view: SheetView, job: Job): SheetView {
  if (view.columns.length > EXCEL.columns) {
    job.warn({
      code: 'too-many-columns',
      message: `${view.name} needs ${view.columns.length} columns. Those past the ${EXCEL.columns} that a sheet holds were left out.`,
      remedy: 'Filter the rows, so that fewer values make columns.',
    });
  }
  const columns = view.columns.slice(0, EXCEL.columns);
  if (columns.some((width) => width > EXCEL.columnWidth)) {
    job.note({
      code: 'column-too-wide',
      message: `A column of ${view.name} was narrowed to the 255 characters that Excel allows.`,
      remedy: 'Its cells still hold all their text.',
    });
  }
  return { ...view, columns: columns.map((width) => Math.min(width, EXCEL.columnWidth)) };
}
