import { deflate as startDeflate, deflateSync } from 'node:zlib';
import type { Level } from './deflate.js';

export function deflate(bytes: Uint8Array, level: Level): Uint8Array {
  return deflateSync(bytes, { level });
}

export function deflateInBackground(bytes: Uint8Array, level: Level): Promise<Uint8Array> {
  // zlib comes back to the main thread whenever its buffer fills, and this one seldom does.
  const chunkSize = 1024 + (bytes.length >> 1);
  return new Promise((resolve, reject) => {
    startDeflate(bytes, { level, chunkSize }, (error, packed) =>
      error ? reject(error) : resolve(packed),
    );
  });
}
