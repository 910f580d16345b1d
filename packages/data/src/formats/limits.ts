import { failure, heapLimit, type Holding, type Place } from '@dw2doc/core';

/** The most characters in one row. Rows are streamed, but each one is held whole. */
const MAX_RECORD_LENGTH = 128 * 1024 * 1024;
/** A row is copied several times between its file and the document, at up to two bytes a letter. */
const HEAP_BYTES_PER_CHARACTER = 32;
/** A row this short fits in any heap, so its size need not be asked for. */
const SAFE_LENGTH = 256 * 1024;

export function isRecordTooLong(length: number): boolean {
  return length > SAFE_LENGTH && length > maxRecordLength();
}

function maxRecordLength(): number {
  return Math.min(MAX_RECORD_LENGTH, Math.floor(heapLimit() / HEAP_BYTES_PER_CHARACTER));
}

export function recordTooLong(place: Place) {
  const limit = maxRecordLength();
  const ifRight =
    limit < MAX_RECORD_LENGTH
      ? ' If the row is right, allow more memory: the limit is a 32nd of the heap, which NODE_OPTIONS=--max-old-space-size=MB sets.'
      : '';
  return failure({
    code: 'limit-exceeded',
    message: `One row is longer than the limit of ${limit} characters.`,
    remedy: `Look for a quote or bracket that opens here and is never closed.${ifRight}`,
    place,
  });
}

/** Names a data file of a kind that cannot be read a row at a time, in case memory runs out. */
export function heldFile(file: string): Holding {
  return { what: `the texts of ${file}`, remedy: 'Save the rows as CSV.' };
}
