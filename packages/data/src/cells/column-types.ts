import {
  type Column,
  type Moment,
  numberOfDigits,
  type Place,
  type Problem,
  type Value,
} from '@dw2doc/core';
import { bytesOf, detach, digitsOf, isNumeral, momentOf, textOfCell } from './cell.js';
import { withPlaces } from './numerals.js';

/** Tells, once per column, that a value was changed to fit or was read by a guess. */
export type Remark = (
  severity: 'warn' | 'note',
  problem: Omit<Problem, 'place'>,
  place?: Place,
) => void;

const WHOLE_TYPES = /^(u?long|u?int(eger)?|longlong|unsigned.*)$/;
/** Databases and spreadsheets pad a bare time with 1899-12-30 to 1900-01-01, or 1970-01-01. */
const PLACEHOLDER_DAYS = new Set([-25_569, -25_568, -25_567, 0]);
const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;
const HEXADECIMAL = /^(?:0x|\\x)([\da-f]*)$/i;

export function holdsWholeNumbers(column: Pick<Column, 'declaredType'>): boolean {
  return WHOLE_TYPES.test(column.declaredType);
}

export function describeType(column: Column): string {
  if (holdsWholeNumbers(column)) return 'a whole number';
  const names = {
    string: 'text',
    number: 'a number',
    decimal: 'a number',
    date: 'a date',
    time: 'a time',
    datetime: 'a date and time',
    binary: 'binary data in base64 or 0x hexadecimal',
  };
  return names[column.type];
}

/** Makes a function that turns plain notation into a value of the column's type. */
export function numberFitter(column: Column): (digits: string) => Value | undefined {
  const { size } = column;
  if (column.type === 'decimal') {
    return (digits) => ({ kind: 'decimal', digits: detach(withPlaces(digits, size)) });
  }
  const fits = holdsWholeNumbers(column) ? Number.isSafeInteger : Number.isFinite;
  return (digits) => {
    // Adding zero turns -0 into 0.
    const number = numberOfDigits(digits) + 0;
    return fits(number) ? number : undefined;
  };
}

export function momentFitter(column: Column, remark: Remark) {
  const dropped = (part: string) =>
    remark('warn', {
      code: 'value-narrowed',
      message: `The column holds ${describeType(column)}, so the ${part} in its data is left out.`,
      remedy: `Take the ${part} out of the data, or make the column a datetime to keep both.`,
    });
  return (moment: Moment): Moment | undefined => {
    const { kind, days, micros } = moment;
    if (kind === column.type) return moment;
    if (column.type === 'time') {
      if (kind === 'date') return undefined;
      if (!PLACEHOLDER_DAYS.has(days)) dropped('date');
      return { kind: 'time', days: 0, micros };
    }
    if (kind === 'time') return undefined;
    if (column.type === 'datetime') return { kind: 'datetime', days, micros };
    if (micros !== 0) dropped('time of day');
    return { kind: 'date', days, micros: 0 };
  };
}

/** Makes a reader for cells that are not text, and so mean the same in every locale. */
export function typedCellReader(
  column: Column,
  remark: Remark,
  truth: { readonly on: string; readonly off: string },
): (cell: unknown) => Value | undefined {
  const textOf = (flag: boolean) => (flag ? truth.on : truth.off);
  if (column.type === 'string') {
    return (cell) => (typeof cell === 'boolean' ? textOf(cell) : textOfCell(cell));
  }
  if (column.type === 'binary') {
    return (cell) => {
      const bytes = bytesOf(cell);
      return bytes && { kind: 'binary', bytes };
    };
  }
  if (column.type === 'number' || column.type === 'decimal') {
    const fit = numberFitter(column);
    return (cell) => {
      const digits = digitsOf(typeof cell === 'boolean' ? Number(cell) : cell);
      return digits === undefined ? undefined : fit(digits);
    };
  }
  const fit = momentFitter(column, remark);
  return (cell) => {
    const moment = isNumeral(cell) ? cell.serial?.() : momentOf(cell, column.type === 'date');
    return moment && fit(moment);
  };
}

export function readBinary(written: string): Value | undefined {
  const text = written.replace(/^data:[^,]{0,100};base64,|\s+/g, '');
  const hex = HEXADECIMAL.exec(text)?.[1];
  if (hex !== undefined && hex.length % 2 === 0) {
    const bytes = Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
    return { kind: 'binary', bytes };
  }
  if (text.length % 4 !== 0 || !BASE64.test(text)) return undefined;
  return { kind: 'binary', bytes: Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0)) };
}
