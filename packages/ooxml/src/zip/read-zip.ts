import { type Failure, failure, isFailure, LIMITS, type SourceFile } from '@dw2doc/core';
import { codec } from '#deflate';
import { MAX_16, MAX_32, METHOD, SIGNATURE, ZIP64_EXTRA } from './records.js';
import type { PackedEntry } from './write-zip.js';

export interface ZipArchive {
  /** In the file's order. Each can be given to `writeZip` as it is. */
  readonly entries: readonly PackedEntry[];
  /** Names match without regard to case or a leading slash, as part names do. */
  bytes(name: string): Uint8Array | undefined;
  text(name: string): string | undefined;
  entry(name: string): PackedEntry | undefined;
  /** Unpacks a text part piece by piece. Its checksum is checked after the last piece. */
  streamText(name: string): AsyncIterable<string>;
}

export interface ZipSettings {
  /** The most that all the entries may unpack to. A caller that streams them can lift it. */
  readonly maxBytes?: number;
  /** Makes the failure for a damaged file, in place of `unreadable-document`. */
  refuse?(reason: string, cause?: unknown): Failure;
}

type Refuse = NonNullable<ZipSettings['refuse']>;

const END_LENGTH = 22;
const LOCATOR_LENGTH = 20;
const CENTRAL_LENGTH = 46;
const LOCAL_LENGTH = 30;
const ENCRYPTED = 0x0001;
const COMPOUND_FILE = 0xe011cfd0;
const PIECE_BYTES = 64 * 1024;

/** Reads a zip's directory. Entries are unpacked, and checked, only when they are asked for. */
export function readZip(file: SourceFile, settings: ZipSettings = {}): ZipArchive {
  const { maxBytes = LIMITS.unpackedBytes } = settings;
  const refuse: Refuse = settings.refuse ?? ((reason, cause) => unreadable(file, reason, cause));
  const entries = guarded(refuse, 'its directory is damaged', () => readEntries(file, refuse));
  if (entries.reduce((sum, { size }) => sum + size, 0) > maxBytes) {
    throw failure({
      code: 'too-large',
      message: `This file would unpack to more than ${maxBytes / 1024 / 1024} MB.`,
      remedy: 'Use a smaller file.',
      place: { file: file.name },
    });
  }
  // Older .NET libraries write backslashes in the names of entries.
  const keyFor = (name: string) => name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
  const byName = new Map(entries.map((one) => [keyFor(one.name), one]));
  const entry = (name: string) => byName.get(keyFor(name));
  const bytes = (name: string) => {
    const found = entry(name);
    return found && guarded(refuse, `${found.name} is damaged`, () => unpack(found));
  };
  const text = (name: string) => {
    const content = bytes(name);
    return content && new TextDecoder(encodingOf(content)).decode(content);
  };
  async function* streamText(name: string): AsyncGenerator<string> {
    const found = entry(name);
    try {
      if (found) yield* decodePieces(unpackPieces(found));
    } catch (error) {
      throw refuse(`${name} is damaged`, error);
    }
  }
  return { entries, entry, bytes, text, streamText };
}

async function* decodePieces(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const piece of pieces) {
    decoder ??= new TextDecoder(encodingOf(piece), { fatal: true });
    yield decoder.decode(piece, { stream: true });
  }
}

async function* unpackPieces(entry: PackedEntry): AsyncGenerator<Uint8Array> {
  const { packed, method, size } = entry;
  let length = 0;
  let crc = 0;
  for await (const part of method === METHOD.stored ? [packed] : codec.inflateStream(packed)) {
    length += part.length;
    if (length > size) throw new RangeError('Longer than stated');
    crc = codec.crc32(part, crc);
    for (let at = 0; at < part.length; at += PIECE_BYTES) yield part.subarray(at, at + PIECE_BYTES);
  }
  if (crc !== entry.crc) throw new RangeError('Bad checksum');
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

function unpack({ packed, method, size, crc }: PackedEntry): Uint8Array {
  const bytes = method === METHOD.stored ? packed : codec.inflate(packed, size);
  if (bytes.length !== size || codec.crc32(bytes, 0) !== crc) throw new RangeError('Bad checksum');
  return bytes;
}

function readEntries(file: SourceFile, refuse: Refuse): PackedEntry[] {
  const { bytes } = file;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { count, offset } = findDirectory(view, refuse);
  const entries: PackedEntry[] = [];
  for (let at = offset; entries.length < count;) {
    if (view.getUint32(at, true) !== SIGNATURE.central) throw new RangeError('No entry here');
    if (view.getUint16(at + 8, true) & ENCRYPTED) throw refuse('it has a password');
    const nameEnd = at + CENTRAL_LENGTH + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    const widen = longValues(view, nameEnd, extraEnd);
    const size = widen(view.getUint32(at + 24, true));
    const packedSize = widen(view.getUint32(at + 20, true));
    const start = dataStart(view, widen(view.getUint32(at + 42, true)));
    if (start + packedSize > bytes.length) throw new RangeError('Data past the end');
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + CENTRAL_LENGTH, nameEnd)),
      method: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extraEnd + view.getUint16(at + 32, true);
  }
  return entries;
}

function dataStart(view: DataView, local: number): number {
  if (view.getUint32(local, true) !== SIGNATURE.local) throw new RangeError('No data here');
  return local + LOCAL_LENGTH + view.getUint16(local + 26, true) + view.getUint16(local + 28, true);
}

/** Gives, in turn, the zip64 value behind each field that is too short for its own. */
function longValues(view: DataView, start: number, end: number): (short: number) => number {
  let at = start;
  while (at + 4 <= end && view.getUint16(at, true) !== ZIP64_EXTRA) {
    at += 4 + view.getUint16(at + 2, true);
  }
  let taken = 0;
  return (short) =>
    short === MAX_32 ? Number(view.getBigUint64(at + 4 + 8 * taken++, true)) : short;
}

function findDirectory(view: DataView, refuse: Refuse): { count: number; offset: number } {
  const last = view.byteLength - END_LENGTH;
  for (let at = last; at >= Math.max(0, last - MAX_16); at--) {
    if (view.getUint32(at, true) !== SIGNATURE.end) continue;
    const locator = at - LOCATOR_LENGTH;
    if (locator < 0 || view.getUint32(locator, true) !== SIGNATURE.locator64) {
      return { count: view.getUint16(at + 10, true), offset: view.getUint32(at + 16, true) };
    }
    const long = (position: number) => Number(view.getBigUint64(position, true));
    const end64 = long(locator + 8);
    return { count: long(end64 + 32), offset: long(end64 + 48) };
  }
  const isOld = last > 0 && view.getUint32(0, true) === COMPOUND_FILE;
  const reason = isOld ? 'it has a password, or is in the format of Office 97-2003' : undefined;
  throw refuse(reason ?? 'it is not a zip file, or is cut short');
}

function guarded<Result>(refuse: Refuse, reason: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw isFailure(error) ? error : refuse(reason, error);
  }
}

function unreadable(file: SourceFile, reason: string, cause?: unknown) {
  const problem = {
    code: 'unreadable-document',
    message: `This cannot be read as an Office document: ${reason}.`,
    remedy: 'Open it in Office, and save it again in a current format with no password.',
    place: { file: file.name },
  };
  return failure(problem, cause);
}
