import { codec } from '#deflate';
import { METHOD } from './records.js';

/** Styles, content types and relationships are this short, and recur in a batch of documents. */
const MAX_CACHED_LENGTH = 16 * 1024;
const MAX_CACHED = 64;

interface PackedText {
  readonly packed: Uint8Array;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
}

/** The latest comes last. */
const recent = new Map<string, PackedText>();

/** Compresses a part of a package. Starting the compressor costs more than a short part does. */
export function packText(text: string): PackedText {
  if (text.length > MAX_CACHED_LENGTH) return pack(text);
  const known = recent.get(text) ?? pack(text);
  recent.delete(text);
  recent.set(text, known);
  const [oldest = ''] = recent.keys();
  if (recent.size > MAX_CACHED) recent.delete(oldest);
  // The caller gets a copy, since it may hand the bytes over to another thread.
  const { method, crc, size } = known;
  return { packed: new Uint8Array(known.packed), method, crc, size };
}

function pack(text: string): PackedText {
  const bytes = codec.encode(text);
  const crc = codec.crc32(bytes, 0);
  return { packed: codec.deflate(bytes), method: METHOD.deflated, crc, size: bytes.length };
}
