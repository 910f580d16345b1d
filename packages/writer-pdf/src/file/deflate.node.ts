import { deflateSync } from 'node:zlib';
import type { Level } from './deflate.js';

export function deflate(bytes: Uint8Array, level: Level): Uint8Array {
  return deflateSync(bytes, { level });
}
