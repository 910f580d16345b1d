import { failure } from '@dw2doc/core';

export interface DbaseField {
  readonly nameBytes: Uint8Array;
  readonly type: string;
  /** From the start of the record, whose first byte is the deletion flag. */
  readonly offset: number;
  readonly length: number;
  /** In Visual FoxPro, the bit of the record that is set when the value is null. */
  readonly nullBit?: number;
  /** The bit that is set when a varying value is shorter than its field, and its length is last. */
  readonly shortBit?: number;
}

export interface DbaseHeader {
  readonly version: number;
  readonly recordCount: number;
  readonly recordLength: number;
  readonly dataStart: number;
  readonly fields: readonly DbaseField[];
  /** What the language driver byte names, if anything. */
  readonly encoding: string | undefined;
}

const END_OF_FIELDS = 0x0d;
const NAME_LENGTH = 11;
const FLAGS_AT = 18;
const NULLABLE = 0x02;
const MIN_HEADER_LENGTH = 32;
const DBASE_II = { version: 2, dataStart: 521, firstField: 8, fieldSize: 16, lengthAt: 12 };
const DBASE_III = { firstField: 32, fieldSize: 32, lengthAt: 16 };

/** Drivers 0x03 and 0x57 say only "ANSI", and are written whatever the code page is. */
const DRIVER_PAGES = new Map([
  [0x01, 437],
  [0x02, 850],
  [0x13, 932],
  [0x26, 866],
  [0x4d, 936],
  [0x4e, 949],
  [0x4f, 950],
  [0x64, 852],
  [0x65, 866],
  [0x66, 865],
  [0x67, 861],
  [0x6a, 737],
  [0x6b, 857],
  [0x78, 950],
  [0x79, 949],
  [0x7a, 936],
  [0x7b, 932],
  [0x7c, 874],
  [0x7d, 1255],
  [0x7e, 1256],
  [0xc8, 1250],
  [0xc9, 1251],
  [0xca, 1254],
  [0xcb, 1253],
  [0xcc, 1257],
]);

export function invalidDbase(reason: string, file: string) {
  return failure({
    code: 'invalid-dbase',
    message: `This dBase or FoxPro table cannot be read: ${reason}.`,
    remedy: 'Copy or export it again, or save it as CSV.',
    place: { file },
  });
}

/** `head` must hold the whole header, which is at most 64 KiB. */
export function readHeader(head: Uint8Array, file: string): DbaseHeader {
  if (head.length < MIN_HEADER_LENGTH) throw invalidDbase('it ends in its header', file);
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  const isOld = head[0] === DBASE_II.version;
  const dataStart = isOld ? DBASE_II.dataStart : view.getUint16(8, true);
  if (dataStart > head.length) throw invalidDbase('it ends in its header', file);
  const recordLength = view.getUint16(isOld ? 6 : 10, true);
  const fields = readFields(head.subarray(0, dataStart), isOld ? DBASE_II : DBASE_III);
  const last = fields.at(-1);
  if (!last || last.offset + last.length > recordLength) {
    throw invalidDbase('its fields do not fit its records', file);
  }
  const page = isOld ? undefined : DRIVER_PAGES.get(view.getUint8(29));
  const recordCount = isOld ? view.getUint16(1, true) : view.getUint32(4, true);
  return {
    version: view.getUint8(0),
    recordCount,
    recordLength,
    dataStart,
    fields,
    encoding: page ? `cp${page}` : undefined,
  };
}

function readFields(header: Uint8Array, { firstField, fieldSize, lengthAt }: typeof DBASE_III) {
  const fields: (DbaseField & { isNullable: boolean })[] = [];
  let offset = 1;
  for (let at = firstField; at + fieldSize <= header.length; at += fieldSize) {
    if (header[at] === END_OF_FIELDS || header[at] === 0) break;
    const padded = header.subarray(at, at + NAME_LENGTH);
    const nameBytes = padded.includes(0) ? padded.subarray(0, padded.indexOf(0)) : padded;
    const type = String.fromCharCode(header[at + NAME_LENGTH] ?? 0).toUpperCase();
    // Clipper and FoxPro keep the high byte of a long text's length where the decimals would be.
    const high = type === 'C' && fieldSize === DBASE_III.fieldSize ? header[at + lengthAt + 1] : 0;
    const length = (header[at + lengthAt] ?? 0) + (high ?? 0) * 256;
    const isNullable = ((header[at + FLAGS_AT] ?? 0) & NULLABLE) !== 0;
    fields.push({ nameBytes, type, offset, length, isNullable });
    offset += length;
  }
  return withFlagBits(fields);
}

/**
 * Visual FoxPro's hidden field `_NullFlags`, of type 0, has bits for the other fields in their
 * order: one if the length varies, and then one if the field may be null. This is from its manual.
 */
function withFlagBits(all: readonly (DbaseField & { isNullable: boolean })[]): DbaseField[] {
  const flags = all.find(({ type }) => type === '0');
  const fields = all.filter(({ type }) => type !== '0');
  if (!flags) return fields;
  let bit = flags.offset * 8;
  return fields.map((field) => ({
    ...field,
    shortBit: field.type === 'V' || field.type === 'Q' ? bit++ : undefined,
    nullBit: field.isNullable ? bit++ : undefined,
  }));
}
