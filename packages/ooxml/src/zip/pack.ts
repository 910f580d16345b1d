import { codec } from '#deflate';
import { METHOD } from './records.js';

/** Styles, content types and relationships are this short, and recur in a batch of documents. */
const MAX_CACHED_LENGTH = 16 * 1024;
const MAX_CACHED = 64;

interface Packed {
  readonly packed: Uint8Array;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
}

/** The latest comes last. */
const recent = new Map<string, Packed>();

/** Compresses a part of a package. Starting the compressor costs more than a short part does. */
export function packText(text: string): Packed {
  if (text.length > MAX_CACHED_LENGTH) return packBytes(codec.encode(text));
  const known = recent.get(text) ?? packBytes(codec.encode(text));
  recent.delete(text);
  recent.set(text, known);
  const [oldest = ''] = recent.keys();
  if (recent.size > MAX_CACHED) recent.delete(oldest);
  // The caller gets a copy, since it may hand the bytes over to another thread.
  const { method, crc, size } = known;
  return { packed: new Uint8Array(known.packed), method, crc, size };
}

export function packBytes(bytes: Uint8Array, stored = false): Packed {
  const packed = stored ? bytes : codec.deflate(bytes);
  const method = stored ? METHOD.stored : METHOD.deflated;
  return { packed, method, crc: codec.crc32(bytes, 0), size: bytes.length };
}
