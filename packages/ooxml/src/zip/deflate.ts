import { crc32 } from '@dw2doc/core';
import { Deflate, deflateSync, Inflate, inflateSync } from 'fflate';
import type { Codec } from './codec.js';

const LEVEL = 2;
/** DEFLATE packs at most about a thousand to one, so one step unpacks to at most 16 MiB. */
const STEP_BYTES = 16 * 1024;

export const codec: Codec = {
  encode: (text) => new TextEncoder().encode(text),
  encodeInto: (text, bytes) => new TextEncoder().encodeInto(text, bytes).written,
  crc32,
  deflate: (bytes) => deflateSync(bytes, { level: LEVEL }),
  deflateStream,
  inflate: (packed, size) => inflateSync(packed, { out: new Uint8Array(size) }),
  inflateStream,
};

async function* deflateStream(
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array, number> {
  let crc = 0;
  const packed: Uint8Array[] = [];
  const stream = new Deflate({ level: LEVEL }, (chunk) => packed.push(chunk));
  for await (const chunk of chunks) {
    crc = crc32(chunk, crc);
    stream.push(chunk);
    yield* packed.splice(0);
  }
  stream.push(new Uint8Array(0), true);
  yield* packed;
  return crc;
}

async function* inflateStream(packed: Uint8Array): AsyncGenerator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const stream = new Inflate((piece) => pieces.push(piece));
  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
    yield* pieces.splice(0);
  }
}
