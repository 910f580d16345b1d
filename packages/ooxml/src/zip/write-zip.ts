import { codec } from '#deflate';
import { type Chunk, type Chunks, gathered } from './gather.js';
import { packText } from './pack-text.js';
import {
  centralDirectory,
  dataDescriptor,
  type EntryRecord,
  localHeader,
  METHOD,
  type Sizes,
} from './records.js';

export type ZipEntry = NewEntry | PackedEntry;

export interface NewEntry {
  readonly name: string;
  /** Strings are written as UTF-8. Chunks may be of any size, and are read as they are needed. */
  readonly content: Chunk | Chunks;
  /** The content is compressed already, as pictures are, and is given in one piece. */
  readonly stored?: boolean;
}

/** An entry of another zip, to be copied without unpacking it. */
export interface PackedEntry {
  readonly name: string;
  readonly packed: Uint8Array;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
}

/**
 * Writes a zip as it is read. An entry is asked for only when the one before is wholly written, so
 * a generator can make later parts from what it learnt in earlier ones.
 */
export async function* writeZip(
  entries: Iterable<ZipEntry> | AsyncIterable<ZipEntry>,
): AsyncGenerator<Uint8Array> {
  const records: EntryRecord[] = [];
  let offset = 0;
  for await (const entry of entries) {
    for await (const chunk of writeEntry(entry, offset, records)) {
      offset += chunk.length;
      if (chunk.length > 0) yield chunk;
    }
  }
  yield centralDirectory(records, offset);
}

function writeEntry(entry: ZipEntry, offset: number, records: EntryRecord[]) {
  if ('packed' in entry) return writePacked(entry, offset, records);
  const { name, content, stored } = entry;
  if (typeof content !== 'string' && !('buffer' in content)) {
    return writeStreamed(name, content, offset, records);
  }
  if (typeof content === 'string' && !stored) {
    return writePacked({ name, ...packText(content) }, offset, records);
  }
  const bytes = typeof content === 'string' ? codec.encode(content) : content;
  const packing = stored
    ? { method: METHOD.stored, packed: bytes }
    : { method: METHOD.deflated, packed: codec.deflate(bytes) };
  const crc = codec.crc32(bytes, 0);
  return writePacked({ name, crc, size: bytes.length, ...packing }, offset, records);
}

function writePacked(entry: PackedEntry, offset: number, records: EntryRecord[]): Uint8Array[] {
  const { name, packed, method, crc, size } = entry;
  const sizes: Sizes = { crc, size, packedSize: packed.length };
  const record = { name: codec.encode(name), method, offset, streamed: false, ...sizes };
  records.push(record);
  return [localHeader(record), packed];
}

async function* writeStreamed(
  name: string,
  chunks: Chunks,
  offset: number,
  records: EntryRecord[],
) {
  const sizes = { crc: 0, size: 0, packedSize: 0 };
  const entry = { name: codec.encode(name), method: METHOD.deflated, offset, streamed: true };
  async function* measured() {
    for await (const bytes of gathered(chunks)) {
      sizes.size += bytes.length;
      yield bytes;
    }
  }
  async function* deflated() {
    sizes.crc = yield* codec.deflateStream(measured());
  }
  yield localHeader({ ...entry, ...sizes });
  for await (const packed of deflated()) {
    sizes.packedSize += packed.length;
    yield packed;
  }
  yield dataDescriptor(sizes);
  records.push({ ...entry, ...sizes });
}
