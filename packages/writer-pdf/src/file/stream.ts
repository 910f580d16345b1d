import { deflate } from '#deflate';
import type { Level } from './deflate.js';
import type { Dictionary } from './objects.js';

/** A stream as it is stored. It belongs to no file, so it can be kept and written to many. */
export interface Stream {
  readonly dictionary: Dictionary;
  readonly bytes: Uint8Array;
}

/** Below this size, compression saves less than the name of its filter takes. */
const MIN_COMPRESSED_BYTES = 160;

export function compressed(dictionary: Dictionary, bytes: Uint8Array, level: Level = 6): Stream {
  if (bytes.length < MIN_COMPRESSED_BYTES) return { dictionary, bytes };
  return { dictionary: { Filter: 'FlateDecode', ...dictionary }, bytes: deflate(bytes, level) };
}
