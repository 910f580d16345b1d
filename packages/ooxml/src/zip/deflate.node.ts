import { isAscii } from 'node:buffer';
import { crc32, createGzip, createInflateRaw, deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Codec } from './codec.js';

/** XML repeats itself so much that higher levels cost far more time than they save space. */
const LEVEL = 2;
/** The buffer is large, since zlib returns to the main thread each time that it fills. */
const OUTPUT_BYTES = 1024 * 1024;
const PIECE_BYTES = 64 * 1024;
/** The bytes that zlib puts before and after the data. */
const GZIP = { header: 10, trailer: 8 };
const BEYOND_LATIN_1 = /[\u0100-\uFFFF]/;

export const codec: Codec = {
  encode: (text) => Buffer.from(text),
  encodeInto,
  crc32: (bytes, previous) => (bytes.length === 0 ? previous : crc32(bytes, previous)),
  deflate: (bytes) => deflateRawSync(bytes, { level: LEVEL }),
  deflateStream,
  inflate: (packed, size) => inflateRawSync(packed, { maxOutputLength: Math.max(1, size) }),
  inflateStream: (packed) => createInflateRaw({ chunkSize: PIECE_BYTES }).end(packed),
};

/** Markup is nearly all ASCII, and copying that is several times as fast as encoding it. */
function encodeInto(text: string, bytes: Uint8Array): number {
  const target = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (BEYOND_LATIN_1.test(text)) return target.write(text);
  const copied = target.write(text, 'latin1');
  return isAscii(bytes.subarray(0, copied)) ? copied : target.write(text);
}

/** What comes in one chunk is packed at once, as a trip to the thread pool would cost more. */
async function* deflateStream(
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array, number> {
  const source = chunks[Symbol.asyncIterator]();
  try {
    const first = await source.next();
    const second = await source.next();
    if (second.done) {
      const bytes = first.done ? new Uint8Array() : first.value;
      yield codec.deflate(bytes);
      return codec.crc32(bytes, 0);
    }
    async function* all() {
      yield* [first.value, second.value] as Uint8Array[];
      yield* { [Symbol.asyncIterator]: () => source };
    }
    return yield* withoutGzipFrame(gzipInBackground(all()));
  } finally {
    await source.return?.();
  }
}

/** Yields the DEFLATE data of a gzip file, and returns the checksum from its trailer (RFC 1952). */
async function* withoutGzipFrame(
  file: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array, number> {
  let headerLeft = GZIP.header;
  let rest = Buffer.alloc(0);
  for await (const chunk of file) {
    const bytes = Buffer.concat([rest, chunk.subarray(headerLeft)]);
    headerLeft = Math.max(0, headerLeft - chunk.length);
    rest = bytes.subarray(-GZIP.trailer);
    if (bytes.length > GZIP.trailer) yield bytes.subarray(0, -GZIP.trailer);
  }
  return rest.readUInt32LE(0);
}

/**
 * One chunk is packed in the thread pool while the source makes the next. With gzip, the checksum
 * is worked out there too.
 */
async function* gzipInBackground(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const stream = createGzip({ level: LEVEL, chunkSize: OUTPUT_BYTES });
  const packed: Uint8Array[] = [];
  stream.on('data', (chunk: Uint8Array) => packed.push(chunk));
  const ended = new Promise<Error | undefined>((resolve) => {
    stream.once('end', resolve).once('error', resolve);
  });
  try {
    let packing: Promise<unknown> = Promise.resolve();
    for await (const chunk of chunks) {
      await packing;
      packing = new Promise((resolve) => stream.write(chunk, resolve));
      yield* packed.splice(0);
    }
    stream.end();
    const error = await ended;
    if (error) throw error;
    yield* packed;
  } finally {
    stream.destroy();
  }
}
