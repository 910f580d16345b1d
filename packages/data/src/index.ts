import { definePlugin } from '@dw2doc/core';
import { ROW_READERS } from './formats/readers.js';
import { DATA_OPTIONS } from './options.js';
import { sampleSource } from './samples/sample-source.js';
import { mainData, namedData } from './sources/data-sources.js';
import { storedDropDownRows, storedRows } from './sources/stored-rows.js';

// Brings the types of the options to whoever imports the package.
export type {} from './options.js';

export { checkRows } from './check-rows.js';

export const dataPlugin = definePlugin({
  name: '@dw2doc/data',
  options: DATA_OPTIONS,
  rowReaders: ROW_READERS,
  rowSources: [mainData, namedData, storedDropDownRows, storedRows, sampleSource],
});
