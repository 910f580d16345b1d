export { indexAcross } from './index-across.js';
export { contentWidthOf } from './content-width.js';
export { evaluateOnPage } from '@dw2doc/expression';
export { dateFormatThatFits } from './date-fit.js';
export { createGrid } from './grid/create-grid.js';
export { INDENT_STEP } from './grid/geometry.js';
export type * from './grid/grid-types.js';
export { VIEW_OPTIONS, viewOptions } from './options.js';
export { atExactHeight, heightOf } from './grid/rows.js';
export { type PagePiece, pagePieces } from './page-fields.js';
export { drawUnpaged } from './page/draw-element.js';
export { fitWidth } from './page/fit-width.js';
export { boundsOf } from './page/items.js';
export type * from './page/page.js';
export { paginate, streamPages } from './page/paginate.js';
export { dashesOf, gradientAxis } from './page/paint-geometry.js';
export { parseRange } from './page/range.js';
export {
  type BandPage,
  bandPages,
  type PageBand,
  type PageNumbering,
  withFinalCounts,
} from './paged-grid/band-pages.js';
export { withPageBreaks } from './paged-grid/page-breaks.js';
export { pagedBlocks, type PagedSettings } from './paged-grid/paged-blocks.js';
export { type PagePlan, planPages } from './paged-grid/plan-pages.js';
export { type Settler, settlerFor, usesFact } from './paged-grid/settle.js';
export { splitAtHeaderChange, type SteadyPart } from './paged-grid/steady-part.js';
export { paperFillOf } from './paper-fill.js';
export { stackingOrder } from './stacking-order.js';

export type {} from './page-options.js';
