import type { Job, Layout } from '@dw2doc/core';
import { EXCEL } from '../limits.js';
import type { SheetView } from '../sheet-view.js';
import { reportsOfComposite } from './composite.js';
import { flatView } from './flat.js';
import { reportView } from './report-view.js';

/** Each must be read to its end before the next is asked for. */
export async function* viewsOf(layout: Layout, job: Job): AsyncGenerator<SheetView> {
  const { flat, sheetName = layout.name, sheetPerReport } = job.options;
  const table = flat ? await flatView(layout, sheetName, job) : undefined;
  if (table) return yield withinLimits(table, job);
  const parts = sheetPerReport ? await reportsOfComposite(layout, job) : undefined;
  if (!parts) return yield withinLimits(await reportView(layout, sheetName, job), job);
  for (const part of parts) yield withinLimits(await reportView(part, part.name, job), job);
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
    job.warn({
      code: 'column-too-wide',
      message: `A column of ${view.name} was narrowed to the 255 characters that Excel allows.`,
      remedy: 'Make the control narrower, or leave it: its cells still hold all their text.',
    });
  }
  return { ...view, columns: columns.map((width) => Math.min(width, EXCEL.columnWidth)) };
}
