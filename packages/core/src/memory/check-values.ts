import type { Job } from '../plugin/contract.js';
import type { Row } from '../values/value.js';
import { checkMemory, declareHolding } from './check-memory.js';

const LONG_TEXT = 256 * 1024;
/** A text is escaped, wrapped and encoded in one step each, and every step makes a copy. */
const BYTES_PER_CHARACTER = 16;

const LONG_VALUE = {
  what: 'a very long value',
  remedy: 'Shorten that value, or leave its column out of the data.',
};

/** Throws a failure if a text in these rows is too long to be written in the memory that is left. */
export function checkValueSizes(rows: readonly Row[], job: Job): void {
  for (const row of rows) {
    for (let at = 0; at < row.length; at++) {
      const value = row[at];
      if (typeof value !== 'string' || value.length < LONG_TEXT) continue;
      declareHolding(job, LONG_VALUE);
      checkMemory(job, { needed: value.length * BYTES_PER_CHARACTER });
    }
  }
}
