import type { Row } from '@dw2doc/core';

// These are V8's sizes on a 64-bit machine, rounded up.
const ARRAY_BYTES = 56;
const SLOT_BYTES = 8;
const STRING_BYTES = 24;
const OBJECT_BYTES = 64;

/** Estimates the bytes of memory that a row takes when it shares no value with another. */
export function sizeOfRow(row: Row): number {
  let size = ARRAY_BYTES + row.length * SLOT_BYTES;
  for (let at = 0; at < row.length; at++) {
    const value = row[at];
    if (typeof value === 'string') size += STRING_BYTES + value.length * 2;
    else if (typeof value !== 'object' || value === null) size += SLOT_BYTES;
    else size += OBJECT_BYTES + (value.kind === 'binary' ? value.bytes.length : 0);
  }
  return size;
}
