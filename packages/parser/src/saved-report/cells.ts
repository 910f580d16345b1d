import {
  type Column,
  type Decimal,
  makeDate,
  makeDateTime,
  makeTime,
  type Moment,
  type Row,
  type Value,
} from '@dw2doc/core';
import { beforeNul, type Bytes } from '../binary/bytes.js';
import { toDecimal } from '../definition/stored-rows.js';
import { type Decode, decodeUtf16 } from '../text/decode.js';
import type { Cell, DataStream, Field } from './data-stream.js';

const TEXT_CODE = 1;
/** The codes that real files show. For any other, the definition's type and the length decide. */
const TYPE_CODES = new Map([
  [TEXT_CODE, 'char'],
  [2, 'number'],
  [3, 'datetime'],
  [4, 'date'],
  [10, 'decimal'],
  [12, 'long'],
]);
const MOMENT = { micros: 0, year: 4, month: 6, day: 7, hour: 8, minute: 9, second: 10, size: 12 };
const BASE_YEAR = 1900;
const NO_HOUR = 255;
const DECIMAL_SIZE = 16;
const FIRST_WIDE_DECIMAL_VERSION = 105;
const REAL_DIGITS = 7;

type Typed = Pick<Column, 'name' | 'type' | 'declaredType'>;

/** The column's type, spelt as `table(…)` would declare it. */
export function declaredTypeOf({ typeCode, size, scale }: Field): string {
  const type = TYPE_CODES.get(typeCode) ?? 'blob';
  if (type === 'char') return `char(${Math.max(0, size - 1)})`;
  return type === 'decimal' ? `decimal(${scale})` : type;
}

/** The text of an ANSI stream, NULs included, as evidence of its code page. */
export function legacyText(stream: DataStream): Uint8Array[] {
  const parts: Uint8Array[] = [];
  if (stream.width === 2) return parts;
  for (const cells of stream.rows()) {
    cells.forEach(({ offset, length }, index) => {
      if (length <= 0 || stream.fields[index]?.typeCode !== TEXT_CODE) return;
      const text = stream.bytes.slice(offset, length);
      if (text.some((byte) => byte >= 0x80)) parts.push(text);
    });
  }
  return parts;
}

export function decodeRows(stream: DataStream, columns: readonly Column[], legacy: Decode): Row[] {
  if (stream.fields.length !== columns.length) {
    const counts = `${stream.fields.length} columns and its definition ${columns.length}`;
    throw stream.bytes.damage(`its rows have ${counts}`, 0);
  }
  return Array.from(stream.rows(), (cells) =>
    columns.map((column, index) => decodeCell(stream, cells[index], column, legacy)),
  );
}

export function decodeCell(
  stream: DataStream,
  cell: Cell | undefined,
  column: Typed,
  legacy: Decode,
): Value {
  if (!cell || cell.length < 0) return null;
  const value = readValue(stream, cell, column, legacy);
  if (value !== undefined) return value;
  throw stream.bytes.damage(`a value of ${column.name} is not a ${column.type}`, cell.offset);
}

/** Undefined when the bytes are not of the column's type. */
function readValue(stream: DataStream, cell: Cell, column: Typed, legacy: Decode) {
  const { bytes, width } = stream;
  const content = bytes.slice(cell.offset, cell.length);
  switch (column.type) {
    case 'string':
      return (width === 2 ? decodeUtf16 : legacy)(beforeNul(content, width));
    case 'binary':
      return { kind: 'binary', bytes: content } as const;
    case 'number':
    case 'decimal': {
      const digits = readDigits(stream, cell, column.declaredType);
      return digits && column.type === 'number' ? Number(digits.digits) : digits;
    }
    default:
      return cell.length === MOMENT.size ? readMoment(bytes, cell.offset, column.type) : undefined;
  }
}

function readDigits({ bytes, version }: DataStream, { offset, length }: Cell, declared: string) {
  if (length === DECIMAL_SIZE) return readDecimal(bytes, offset, version);
  if (length === Float64Array.BYTES_PER_ELEMENT) return toDecimal(String(bytes.f64(offset)));
  if (length === Int16Array.BYTES_PER_ELEMENT) return toDecimal(String(bytes.i16(offset)));
  if (length !== Int32Array.BYTES_PER_ELEMENT) return undefined;
  if (declared === 'real') return toDecimal(bytes.f32(offset).toPrecision(REAL_DIGITS));
  return toDecimal(String(declared === 'ulong' ? bytes.u32(offset) : bytes.i32(offset)));
}

/**
 * Inferred from real files. An old decimal has its sign, scale and magnitude in 2, 2 and 10 bytes,
 * and then 2 bytes that are not part of the value. A new one has its magnitude, sign and scale in
 * 14, 1 and 1 bytes.
 */
function readDecimal(bytes: Bytes, offset: number, version: number): Decimal | undefined {
  const [magnitude, sign, scale] =
    version >= FIRST_WIDE_DECIMAL_VERSION
      ? [bytes.slice(offset, 14), bytes.u8(offset + 14), bytes.u8(offset + 15)]
      : [bytes.slice(offset + 4, 10), bytes.u16(offset), bytes.u16(offset + 2)];
  const digits = magnitude.reduceRight((sum, byte) => (sum << 8n) + BigInt(byte), 0n);
  return toDecimal(`${sign === 0 ? '' : '-'}${digits}e-${scale}`);
}

function readMoment(bytes: Bytes, offset: number, kind: Moment['kind']): Moment | null | undefined {
  const at = (part: keyof typeof MOMENT) => bytes.u8(offset + MOMENT[part]);
  const time =
    at('hour') === NO_HOUR
      ? makeTime(0)
      : makeTime(at('hour'), at('minute'), at('second'), bytes.u32(offset + MOMENT.micros));
  if (kind === 'time') return time;
  // A date that was never set is 0000-00-00.
  if (at('day') === 0) return null;
  const date = makeDate(BASE_YEAR + bytes.i16(offset + MOMENT.year), at('month') + 1, at('day'));
  return kind === 'date' ? date : date && time && makeDateTime(date, time);
}
