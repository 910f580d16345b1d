import { Deflate, deflateSync, inflateSync } from 'fflate';
import type { Codec } from './codec.js';

const LEVEL = 2;
const CRC_POLYNOMIAL = 0xedb88320;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? CRC_POLYNOMIAL ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export const codec: Codec = {
  encode: (text) => new TextEncoder().encode(text),
  crc32,
  deflate: (bytes) => deflateSync(bytes, { level: LEVEL }),
  deflateStream,
  inflate: (packed, size) => inflateSync(packed, { out: new Uint8Array(size) }),
};

function crc32(bytes: Uint8Array, previous: number): number {
  let crc = ~previous;
  for (const byte of bytes) crc = (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

async function* deflateStream(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const packed: Uint8Array[] = [];
  const stream = new Deflate({ level: LEVEL }, (chunk) => packed.push(chunk));
  for await (const chunk of chunks) {
    stream.push(chunk);
    yield* packed.splice(0);
  }
  stream.push(new Uint8Array(0), true);
  yield* packed;
}
