import type { HeapMeter } from './heap-meter.js';

/** Browsers have no standard way to tell, and give a page at least this much on a desktop. */
const ASSUMED_LIMIT = 2048 * 1024 * 1024;

export const heap: HeapMeter = {
  limit: () => ASSUMED_LIMIT,
  used: () => 0,
  collectGarbage: () => undefined,
  remedy: () => 'The dw2doc command can use more memory, and sorts on disk.',
};
