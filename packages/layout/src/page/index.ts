export { boundsOf } from './items.js';
export { pageOptions } from './options.js';
export type * from './page.js';
export { paginate, streamPages } from './paginate.js';
