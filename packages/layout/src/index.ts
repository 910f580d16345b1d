// Brings the types of the options to whoever imports the package.
export type {} from './options.js';

export { type BandedSettings, prepareBandedReport } from './engine/banded-report.js';
export { type RowsPart, splitRows } from './engine/split-rows.js';
export { createGrid } from './grid/create-grid.js';
export type * from './grid/grid-types.js';
export * from './page/index.js';
export { layoutPlugin } from './plugin.js';
export * from './text/index.js';
