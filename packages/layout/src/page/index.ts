export { evaluateOnPage } from '@dw2doc/expression';
export { drawUnpaged } from './draw-element.js';
export { boundsOf } from './items.js';
export type * from './page.js';
export { paginate, streamPages } from './paginate.js';
export { dashesOf, gradientAxis } from './paint-geometry.js';
export { parseRange } from './range.js';
