import type { Output, Writer } from '@dw2doc/core';
import { VIEW_OPTIONS } from '@dw2doc/views';
import type { write as writeWorkbook } from './write.js';
import type { ReportToWrite } from './workbook/report-parts.js';

export const xlsxWriter: Writer = {
  format: 'xlsx',
  mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  templateExtensions: ['.xltx', '.xlsx'],
  // Excel refuses a workbook with macros unless its name ends in `.xlsm`.
  variants: [
    {
      format: 'xlsm',
      mediaType: 'application/vnd.ms-excel.sheet.macroEnabled.12',
      templateExtensions: ['.xltm', '.xlsm'],
    },
  ],
  appends: true,
  honours({ flat, template }) {
    if (template) return [];
    const always = ['flat', 'sheetName', 'sheetBy', 'formulas', 'paper', 'orientation'];
    return flat ? always : [...always, 'sheetPerReport', ...VIEW_OPTIONS.grid];
  },
  needsRecords: ({ flat, template }) => flat === true || template !== undefined,
  write: (layout, job) => writeAll([{ layout, job }]),
  writeAll,
};

/** Node looks a module up anew at each `import()`, which counts in a batch of small workbooks. */
let loading: Promise<{ write: typeof writeWorkbook }> | undefined;

async function* writeAll(reports: Iterable<ReportToWrite> | AsyncIterable<ReportToWrite>): Output {
  const { write } = await (loading ??= import('./write.js'));
  yield* write(reports);
}
