// BIFF, the format of .xls files, is a series of records. Their numbers and layouts are those of
// Microsoft's [MS-XLS] for BIFF8, and of OpenOffice.org's description for the older versions.
import { failure } from '@dw2doc/core';

/** BIFF2 is what SaveAs calls Excel!, BIFF5 is Excel5! and BIFF8 is Excel8!. */
export type Version = 2 | 3 | 4 | 5 | 8;

export const END = 0x000a;
const CONTINUE = 0x003c;
const HEADER_LENGTH = 4;
const BIFF8 = 0x0600;
const VERSION_BY_START = new Map<number, Version>([
  [0x0009, 2],
  [0x0209, 3],
  [0x0409, 4],
  [0x0809, 5],
]);
const STRING_FLAGS = { wide: 1, phonetic: 4, rich: 8 };
const FORMAT_RUN_LENGTH = 4;

export function invalidXls(reason: string, file: string) {
  return failure({
    code: 'invalid-xls',
    message: `This .xls workbook cannot be read: ${reason}.`,
    remedy: 'Copy or export it again, or save it as .xlsx or CSV.',
    place: { file },
  });
}

/** Reads the fields of one record in order, on into the CONTINUE records that follow it. */
export class BiffRecord {
  private part = 0;
  private at = 0;

  constructor(
    readonly id: number,
    private readonly parts: readonly Uint8Array[],
    private readonly file: string,
  ) {}

  get isAtEnd(): boolean {
    return this.leftInPart === 0 && this.part + 1 >= this.parts.length;
  }

  get leftInPart(): number {
    return (this.parts[this.part]?.length ?? 0) - this.at;
  }

  u8(): number {
    while (this.leftInPart === 0) this.nextPart();
    return this.parts[this.part]?.[this.at++] ?? 0;
  }

  u16(): number {
    return this.u8() | (this.u8() << 8);
  }

  u32(): number {
    return this.u16() + this.u16() * 0x10000;
  }

  bytes(length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    for (let at = 0; at < length; at++) bytes[at] = this.u8();
    return bytes;
  }

  skip(length: number): this {
    for (let left = length; left > 0; left--) this.u8();
    return this;
  }

  /** Reads a BIFF8 string, from its flags on. Each continued part says again how wide it is. */
  unicode(length: number): string {
    if (length === 0 && this.isAtEnd) return '';
    let flags = this.u8();
    const runs = flags & STRING_FLAGS.rich ? this.u16() : 0;
    const phoneticLength = flags & STRING_FLAGS.phonetic ? this.u32() : 0;
    const units: number[] = [];
    while (units.length < length) {
      if (this.leftInPart === 0) flags = this.u8();
      units.push(flags & STRING_FLAGS.wide ? this.u16() : this.u8());
    }
    this.skip(runs * FORMAT_RUN_LENGTH + phoneticLength);
    return String.fromCharCode(...units);
  }

  private nextPart(): void {
    if (++this.part >= this.parts.length) throw invalidXls('a record is cut short', this.file);
    this.at = 0;
  }
}

/**
 * Yields the records of the workbook or sheet that starts at `start`, from its first record on.
 * A chart in a sheet has a start and an end of its own, and is passed over.
 */
export function* recordsFrom(
  stream: Uint8Array,
  start: number,
  file: string,
): Generator<BiffRecord> {
  const u16 = (offset: number) => (stream[offset] ?? 0) | ((stream[offset + 1] ?? 0) << 8);
  let at = start;
  function takeBody(): Uint8Array {
    const end = at + HEADER_LENGTH + u16(at + 2);
    if (end > stream.length) throw invalidXls('it is cut short', file);
    const body = stream.subarray(at + HEADER_LENGTH, end);
    at = end;
    return body;
  }
  if (!VERSION_BY_START.has(u16(at))) throw invalidXls('a sheet is missing', file);
  let depth = 0;
  do {
    const id = u16(at);
    const parts = [takeBody()];
    while (u16(at) === CONTINUE) parts.push(takeBody());
    if (VERSION_BY_START.has(id)) depth++;
    if (depth === 1) yield new BiffRecord(id, parts, file);
    if (id === END) depth--;
  } while (depth > 0);
}

/** Reads the record that starts a workbook or a sheet. */
export function readStart(record: BiffRecord): { version: Version; kind: number } {
  const [stated, kind] = [record.u16(), record.u16()];
  const version = VERSION_BY_START.get(record.id) ?? 2;
  return { version: version === 5 && stated === BIFF8 ? 8 : version, kind };
}
