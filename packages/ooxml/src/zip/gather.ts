import { codec } from '#deflate';

export type Chunk = string | Uint8Array;
export type Chunks = Iterable<Chunk> | AsyncIterable<Chunk>;

/** Buffers double from the first size to the last, so that a small part takes little memory. */
const FIRST_BYTES = 32 * 1024;
const LAST_BYTES = 512 * 1024;
/** A buffer is handed over at this length. Its other half is room for a text that may grow. */
const FULL_BYTES = LAST_BYTES / 2;
/** Short texts are joined up to this length, and then encoded in one call. */
const JOINED_LENGTH = 16 * 1024;
/** UTF-8 takes at most this many bytes for each UTF-16 unit. */
const MAX_BYTES_PER_UNIT = 3;

/**
 * Copies the chunks into large buffers, since each trip to the compressor has a fixed cost. Two
 * buffers take turns, as new memory is slow to come by. So each holds only until the second after
 * it is asked for, and a source may use its own bytes again as soon as it is asked for more.
 */
export async function* gathered(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let buffer = new Uint8Array(FIRST_BYTES);
  let spare: typeof buffer | undefined;
  let end = 0;
  let text = '';

  function* handOver(): Generator<Uint8Array> {
    yield buffer.subarray(0, end);
    const size = Math.min(2 * buffer.length, LAST_BYTES);
    [buffer, spare] = [spare?.length === size ? spare : new Uint8Array(size), buffer];
    end = 0;
  }

  function* add(chunk: Chunk): Generator<Uint8Array> {
    const isText = typeof chunk === 'string';
    if (isText && end + chunk.length * MAX_BYTES_PER_UNIT <= buffer.length) {
      end += codec.encodeInto(chunk, buffer.subarray(end));
      if (end >= FULL_BYTES) yield* handOver();
      return;
    }
    let rest = isText ? codec.encode(chunk) : chunk;
    while (rest.length > 0) {
      const room = Math.min(buffer.length, FULL_BYTES) - end;
      if (room === 0) yield* handOver();
      const taken = rest.subarray(0, room);
      buffer.set(taken, end);
      end += taken.length;
      rest = rest.subarray(taken.length);
    }
  }

  for await (const chunk of chunks) {
    const isText = typeof chunk === 'string';
    if (isText) text += chunk;
    if (isText && text.length < JOINED_LENGTH) continue;
    for (const full of add(text)) yield full;
    text = '';
    if (!isText) for (const full of add(chunk)) yield full;
  }
  yield* add(text);
  if (end > 0) yield buffer.subarray(0, end);
}
