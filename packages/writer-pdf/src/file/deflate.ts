import { zlibSync } from 'fflate';

/** The levels are zlib's: 1 is the fastest, and 6 its usual balance. */
export type Level = 1 | 2 | 3 | 4 | 5 | 6;

export function deflate(bytes: Uint8Array, level: Level): Uint8Array {
  return zlibSync(bytes, { level });
}

/** A browser has no thread pool for this, so the work is done at once. */
export async function deflateInBackground(bytes: Uint8Array, level: Level): Promise<Uint8Array> {
  return deflate(bytes, level);
}
