// This option needs both the layout, to divide the rows, and the Excel writer, so it lives here.
import { type Definition, definePlugin, failure, type Job, type Options } from '@dw2doc/core';
import { divideRows } from '@dw2doc/layout';
import { xlsxPlugin } from '@dw2doc/writer-xlsx';

declare module '@dw2doc/core' {
  interface Options {
    /** An expression. The workbook gets a sheet for each of its values, named after the value. */
    readonly sheetBy?: string;
  }
}

export const sheetByPlugin = definePlugin({
  name: '@dw2doc/preset/sheet-by',
  options: [
    {
      name: 'sheetBy',
      forWriters: true,
      type: 'string',
      placeholder: 'EXPR',
      group: 'Excel',
      description: 'Write a sheet for each value of this expression, named after it',
    },
  ],
  writers: xlsxPlugin.writers?.map((writer) => ({ ...writer, divide })),
});

async function divide(definition: Definition, job: Job): Promise<Options[] | undefined> {
  const { sheetBy, sheetName, sheetPerReport, template } = job.options;
  if (sheetBy === undefined) return undefined;
  if (template) throw conflict('--template', 'Use --split-by to fill a workbook for each value.');
  if (sheetPerReport) throw conflict('--sheet-per-report', 'Leave out one of them.');
  const { parts, close } = await divideRows(definition, sheetBy, job, '--sheet-by');
  job.onClose(close);
  // A workbook needs a sheet, and the rows may be of a kind that can be read only once.
  if (parts.length === 0) return [{ data: [] }];
  return parts.map(({ key, options }) => {
    const name = key.trim() || '(blank)';
    return { ...options, sheetName: sheetName ? `${sheetName} ${name}` : name };
  });
}

function conflict(flag: string, remedy: string): Error {
  return failure({ code: 'invalid-option', message: `--sheet-by cannot go with ${flag}.`, remedy });
}
