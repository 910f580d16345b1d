import { codec } from '#deflate';
import { type Chunk, type Chunks, gathered } from './gather.js';
import { packBytes, packText } from './pack.js';
import {
  centralDirectory,
  dataDescriptor,
  type EntryRecord,
  localHeader,
  METHOD,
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
    if ('packed' in entry || isWhole(entry.content)) {
      const bytes = wholeEntry(entry, offset, records);
      offset += bytes[0].length + bytes[1].length;
      for (const chunk of bytes) if (chunk.length > 0) yield chunk;
      continue;
    }
    for await (const chunk of writeStreamed(entry.name, entry.content, offset, records)) {
      offset += chunk.length;
      if (chunk.length > 0) yield chunk;
    }
  }
  yield centralDirectory(records, offset);
}

function isWhole(content: Chunk | Chunks): content is Chunk {
  return typeof content === 'string' || ArrayBuffer.isView(content);
}

/** Gives the header and the data of an entry that is all at hand. */
function wholeEntry(entry: ZipEntry, offset: number, records: EntryRecord[]) {
  const { packed, method, crc, size } = 'packed' in entry ? entry : packWhole(entry);
  const name = codec.encode(entry.name);
  const record = { name, method, offset, streamed: false, crc, size, packedSize: packed.length };
  records.push(record);
  return [localHeader(record), packed] as const;
}

function packWhole({ content, stored }: NewEntry): Omit<PackedEntry, 'name'> {
  if (typeof content === 'string' && !stored) return packText(content);
  const bytes = typeof content === 'string' ? codec.encode(content) : (content as Uint8Array);
  return packBytes(bytes, stored);
}

async function* writeStreamed(
  name: string,
  chunks: Chunks,
  offset: number,
  records: EntryRecord[],
) {
  const record = {
    name: codec.encode(name),
    method: METHOD.deflated,
    offset,
    streamed: true,
    crc: 0,
    size: 0,
    packedSize: 0,
  };
  async function* measured() {
    for await (const bytes of gathered(chunks)) {
      record.size += bytes.length;
      yield bytes;
    }
  }
  async function* deflated() {
    record.crc = yield* codec.deflateStream(measured());
  }
  yield localHeader(record);
  for await (const packed of deflated()) {
    record.packedSize += packed.length;
    yield packed;
  }
  yield dataDescriptor(record);
  records.push(record);
}
