import { failure, type Place } from '@dw2doc/core';

/** In characters. Rows stream, but each one is held whole. */
export const LONGEST_RECORD = 128 * 1024 * 1024;

export function recordTooLong(place: Place) {
  return failure({
    code: 'limit-exceeded',
    message: `One row is longer than the limit of ${LONGEST_RECORD} characters.`,
    remedy: 'Look for a quote or bracket that opens here and is never closed.',
    place,
  });
}
