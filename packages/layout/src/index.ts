// Brings the types of the options to whoever imports the package.
export type {} from './options.js';

export { parseFormat } from '@dw2doc/expression';
export type { Annotation, TemplateContext } from './engine/band-plan.js';
export { type BandedSettings, prepareBandedReport } from './engine/banded-report.js';
export { withRowsHeld } from './engine/rows/part-source.js';
export { type DividedRows, divideRows, type RowsPart, splitRows } from './engine/split-rows.js';
export { layoutPlugin } from './plugin.js';
export type { Units } from './properties/units.js';

// These were released from here, before the text and views packages existed.
export {
  /** @deprecated Import it from `@dw2doc/text`. */
  familyOf,
  /** @deprecated Import it from `@dw2doc/text`. */
  lineHeight,
  /** @deprecated Import it from `@dw2doc/text`. */
  measureText,
  /** @deprecated Import it from `@dw2doc/text`. */
  wrapText,
} from '@dw2doc/text';
export {
  /** @deprecated Import it from `@dw2doc/views`. */
  type Bookmark,
  /** @deprecated Import it from `@dw2doc/views`. */
  boundsOf,
  /** @deprecated Import it from `@dw2doc/views`. */
  type CellStyle,
  /** @deprecated Import it from `@dw2doc/views`. */
  createGrid,
  /** @deprecated Import it from `@dw2doc/views`. */
  dashesOf,
  /** @deprecated Import it from `@dw2doc/views`. */
  drawUnpaged,
  /** @deprecated Import it from `@dw2doc/views`. */
  evaluateOnPage,
  /** @deprecated Import it from `@dw2doc/views`. */
  gradientAxis,
  /** @deprecated Import it from `@dw2doc/views`. */
  type Grid,
  /** @deprecated Import it from `@dw2doc/views`. */
  type GridBlock,
  /** @deprecated Import it from `@dw2doc/views`. */
  type GridCell,
  /** @deprecated Import it from `@dw2doc/views`. */
  type GridDrawing,
  /** @deprecated Import it from `@dw2doc/views`. */
  type GridRow,
  /** @deprecated Import it from `@dw2doc/views`. */
  type GridSettings,
  /** @deprecated Import it from `@dw2doc/views`. */
  type LateItem,
  /** @deprecated Import it from `@dw2doc/views`. */
  type NestedOrigin,
  /** @deprecated Import it from `@dw2doc/views`. */
  type Page,
  /** @deprecated Import it from `@dw2doc/views`. */
  type PageItem,
  /** @deprecated Import it from `@dw2doc/views`. */
  paginate,
  /** @deprecated Import it from `@dw2doc/views`. */
  parseRange,
  /** @deprecated Import it from `@dw2doc/views`. */
  type PathItem,
  /** @deprecated Import it from `@dw2doc/views`. */
  type PathStep,
  /** @deprecated Import it from `@dw2doc/views`. */
  type PictureItem,
  /** @deprecated Import it from `@dw2doc/views`. */
  streamPages,
  /** @deprecated Import it from `@dw2doc/views`. */
  type TextItem,
} from '@dw2doc/views';
