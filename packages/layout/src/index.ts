import type { Style } from '@dw2doc/core';
import { bandedStyle } from './styles/banded.js';

// Brings the types of the options to whoever imports the package.
export type {} from './options.js';
export type {} from './page/options.js';

export { type RowsPart, splitRows } from './engine/split-rows.js';
export { createGrid } from './grid/create-grid.js';
export type * from './grid/grid-types.js';
export * from './page/index.js';
export { layoutPlugin } from './plugin.js';
export { familyOf, lineHeight, measureText, wrapText } from './text/index.js';

/** The band engine, for a style to build on: it filters, sorts, groups and evaluates. */
export const prepareBandedReport: Style['prepare'] = bandedStyle.prepare;
