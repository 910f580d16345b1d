import { definePlugin } from '@dw2doc/core';
import { xlsxWriter } from './writer.js';

export { delimitedPlugin } from './delimited/plugin.js';

declare module '@dw2doc/core' {
  interface Options {
    /** Computed fields become formulas, where Excel gives the same answer. True by default. */
    readonly formulas?: boolean;
    /** One heading row and one row per record, as an Excel table. */
    readonly flat?: boolean;
    /** The sheet's name, in place of the DataWindow's. */
    readonly sheetName?: string;
    /** Each report of a composite gets a sheet. */
    readonly sheetPerReport?: boolean;
  }
}

const group = 'Excel';

export const xlsxPlugin = definePlugin({
  name: '@dw2doc/writer-xlsx',
  options: [
    {
      name: 'formulas',
      forWriters: true,
      type: 'boolean',
      default: true,
      group,
      description: 'Write computed fields as formulas',
    },
    {
      name: 'flat',
      forWriters: true,
      type: 'boolean',
      group,
      description: 'Write one heading row and one row per record, as a table for pivots',
    },
    {
      name: 'sheetName',
      forWriters: true,
      type: 'string',
      placeholder: 'NAME',
      group,
      description: "The sheet's name, instead of the DataWindow's",
    },
    {
      name: 'sheetPerReport',
      forWriters: true,
      type: 'boolean',
      group,
      description: 'Give each report of a composite a sheet of its own',
    },
  ],
  writers: [xlsxWriter],
});
