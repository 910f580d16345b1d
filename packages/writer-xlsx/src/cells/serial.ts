// Dates as a workbook stores them: days since 1899-12-30, with the time as a fraction.
import { makeDate, type Moment, type MomentParts, partsOf } from '@dw2doc/core';

const DAYS_BEFORE_1970 = 25_569;
/** Excel takes 1900 for a leap year, so it is right only from the first of March. */
const FIRST_SOUND_SERIAL = 61;
const SERIAL_OF_1904 = 1462;
const LAST_SERIAL = 2_958_465;
const MICROS_PER_DAY = 86_400_000_000;

/** Excel rounds what a format leaves out, and PowerBuilder cuts it, so the value is cut first. */
export function serialOf(
  { kind, days, micros }: Moment,
  resolution = 1,
  countsFrom1904 = false,
): number | undefined {
  const time = micros === 0 ? 0 : (micros - (micros % resolution)) / MICROS_PER_DAY;
  if (kind === 'time') return time;
  const date = days + DAYS_BEFORE_1970;
  if (countsFrom1904) return date < SERIAL_OF_1904 ? undefined : date - SERIAL_OF_1904 + time;
  return date < FIRST_SOUND_SERIAL ? undefined : date + time;
}

export function serialOfDay(year: number, month: number, day: number): number | undefined {
  const date = makeDate(year, month, day);
  return date && serialOf(date);
}

export function dayOfSerial(serial: number): MomentParts | undefined {
  if (serial < FIRST_SOUND_SERIAL || serial >= LAST_SERIAL + 1) return undefined;
  return partsOf({ kind: 'date', days: Math.floor(serial) - DAYS_BEFORE_1970, micros: 0 });
}
