// The records of a zip file, as PKWARE's APPNOTE lays them out.

export const SIGNATURE = {
  local: 0x04034b50,
  descriptor: 0x08074b50,
  central: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
} as const;

export const METHOD = { stored: 0, deflated: 8 } as const;

/** A field with this value stands for a longer one in a zip64 record. */
export const MAX_32 = 0xffffffff;
export const MAX_16 = 0xffff;
export const ZIP64_EXTRA = 1;

const VERSION = 20;
const VERSION_64 = 45;
const HAS_DESCRIPTOR = 0x0008;
const UTF8_NAME = 0x0800;
/** Every entry is dated 1980-01-01, the earliest zip date, so equal input gives equal bytes. */
const FIXED_DATE = 0x0021;
const END_64_LENGTH = 44;

export interface Sizes {
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
}

export interface EntryRecord extends Sizes {
  readonly name: Uint8Array;
  readonly method: number;
  /** Its sizes were not known until after its data. */
  readonly streamed: boolean;
  readonly offset: number;
}

type Field = readonly [bytes: 2 | 4 | 8, value: number] | Uint8Array;

const NO_BYTES = new Uint8Array(0);

export function localHeader(entry: EntryRecord): Uint8Array {
  return pack([[4, SIGNATURE.local], [2, VERSION], ...sharedFields(entry), [2, 0], entry.name]);
}

export function dataDescriptor({ crc, size, packedSize }: Sizes): Uint8Array {
  const width = Math.max(size, packedSize) >= MAX_32 ? 8 : 4;
  return pack([
    [4, SIGNATURE.descriptor],
    [4, crc],
    [width, packedSize],
    [width, size],
  ]);
}

/** Writes the directory that follows the last entry. That entry ends at `offset`. */
export function centralDirectory(entries: readonly EntryRecord[], offset: number): Uint8Array {
  const headers = pack(entries.map(centralHeader));
  const count = entries.length;
  const needs64 = count >= MAX_16 || Math.max(offset, headers.length) >= MAX_32;
  return pack([
    headers,
    ...(needs64 ? end64(count, headers.length, offset) : []),
    [4, SIGNATURE.end],
    [4, 0],
    [2, Math.min(count, MAX_16)],
    [2, Math.min(count, MAX_16)],
    [4, Math.min(headers.length, MAX_32)],
    [4, Math.min(offset, MAX_32)],
    [2, 0],
  ]);
}

function centralHeader(entry: EntryRecord): Uint8Array {
  const long = [entry.size, entry.packedSize, entry.offset].filter((value) => value >= MAX_32);
  const extra = long.length > 0 ? extra64(long) : NO_BYTES;
  const version = long.length > 0 ? VERSION_64 : VERSION;
  const commentDiskAndAttributes = new Uint8Array(10);
  return pack([
    [4, SIGNATURE.central],
    [2, version],
    [2, version],
    ...sharedFields(entry),
    [2, extra.length],
    commentDiskAndAttributes,
    [4, Math.min(entry.offset, MAX_32)],
    entry.name,
    extra,
  ]);
}

function extra64(numbers: readonly number[]): Uint8Array {
  const values = pack(numbers.map((value) => [8, value]));
  return pack([[2, ZIP64_EXTRA], [2, values.length], values]);
}

function sharedFields({ name, method, streamed, crc, size, packedSize }: EntryRecord): Field[] {
  const isAscii = name.every((byte) => byte < 0x80);
  return [
    [2, (streamed ? HAS_DESCRIPTOR : 0) | (isAscii ? 0 : UTF8_NAME)],
    [2, method],
    [2, 0],
    [2, FIXED_DATE],
    [4, crc],
    [4, Math.min(packedSize, MAX_32)],
    [4, Math.min(size, MAX_32)],
    [2, name.length],
  ];
}

function end64(count: number, length: number, offset: number): Field[] {
  return [
    [4, SIGNATURE.end64],
    [8, END_64_LENGTH],
    [2, VERSION_64],
    [2, VERSION_64],
    [8, 0],
    [8, count],
    [8, count],
    [8, length],
    [8, offset],
    [4, SIGNATURE.locator64],
    [4, 0],
    [8, offset + length],
    [4, 1],
  ];
}

function pack(fields: readonly Field[]): Uint8Array {
  let length = 0;
  for (const field of fields) length += isBytes(field) ? field.length : field[0];
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const field of fields) {
    if (isBytes(field)) bytes.set(field, at);
    else writeLittleEndian(field[1], bytes, at, field[0]);
    at += isBytes(field) ? field.length : field[0];
  }
  return bytes;
}

function isBytes(field: Field): field is Uint8Array {
  return !Array.isArray(field);
}

function writeLittleEndian(value: number, bytes: Uint8Array, start: number, count: number): void {
  for (let at = start, rest = value; at < start + count; at++, rest = Math.floor(rest / 256)) {
    bytes[at] = rest % 256;
  }
}
