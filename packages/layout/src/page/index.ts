export { pageOptions } from './options.js';
export type * from './page.js';
