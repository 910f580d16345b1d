import type { Moment } from './value.js';

const DAYS_FROM_MARCH_OF_YEAR_0 = 719_468;
const DAYS_PER_YEAR = 365.2425;
const MARCH = 3;
/** The weekday of 1970-01-01, where Sunday is 0. */
const THURSDAY = 4;
const MILLIS_PER_DAY = 86_400_000;
const MICROS_PER_SECOND = 1_000_000;

export interface MomentParts {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly day: number;
  /** 0 is Sunday. */
  readonly weekday: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
}

/** Returns undefined when the calendar has no such day. */
export function makeDate(year: number, month: number, day: number): Moment | undefined {
  const exists = year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1;
  if (!exists || day > daysInMonth(year, month)) return undefined;
  return { kind: 'date', days: daysSince1970(year | 0, month | 0, day | 0), micros: 0 };
}

/** Years are counted from March, so that a leap day comes last. This is quicker than Date.UTC. */
function daysSince1970(year: number, month: number, day: number): number {
  const years = month >= MARCH ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  // From March on, each five months have 153 days.
  const sinceMarch = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 1;
  return years * 365 + leapDays + sinceMarch - DAYS_FROM_MARCH_OF_YEAR_0;
}

/** Returns undefined when the clock has no such time. */
export function makeTime(hour: number, minute = 0, second = 0, micro = 0): Moment | undefined {
  const exists = hour < 24 && minute < 60 && second < 60 && micro < MICROS_PER_SECOND;
  if (!exists || Math.min(hour, minute, second, micro) < 0) return undefined;
  const micros = ((hour * 60 + minute) * 60 + second) * MICROS_PER_SECOND + micro;
  return { kind: 'time', days: 0, micros };
}

export function makeDateTime(date: Moment, time?: Moment): Moment {
  return { kind: 'datetime', days: date.days, micros: time?.micros ?? 0 };
}

export function partsOf({ days, micros }: Moment): MomentParts {
  // This undoes `daysSince1970`. The guess at the year is never too late, and at most one too early.
  let year = Math.floor((days + DAYS_FROM_MARCH_OF_YEAR_0 - 1) / DAYS_PER_YEAR);
  if (daysSince1970(year + 1, MARCH, 1) <= days) year++;
  const dayOfYear = days - daysSince1970(year, MARCH, 1);
  const monthsSinceMarch = Math.floor((5 * dayOfYear + 2) / 153);
  const month = ((monthsSinceMarch + 2) % 12) + 1;
  const seconds = Math.floor(micros / MICROS_PER_SECOND);
  return {
    year: month < MARCH ? year + 1 : year,
    month,
    day: dayOfYear - Math.floor((153 * monthsSinceMarch + 2) / 5) + 1,
    weekday: ((days % 7) + 7 + THURSDAY) % 7,
    hour: Math.floor(seconds / 3600),
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60,
    microsecond: micros % MICROS_PER_SECOND,
  };
}

/** `2024-03-01`, `09:30:00` or `2024-03-01 09:30:00`, with microseconds when there are any. */
export function toIsoText(moment: Moment): string {
  const { year, month, day, hour, minute, second, microsecond } = partsOf(moment);
  const pad = (part: number, width = 2) => String(part).padStart(width, '0');
  const date = `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
  if (moment.kind === 'date') return date;
  const fraction = microsecond === 0 ? '' : `.${pad(microsecond, 6)}`;
  const time = `${pad(hour)}:${pad(minute)}:${pad(second)}${fraction}`;
  return moment.kind === 'time' ? time : `${date} ${time}`;
}

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

const ISO_DATE = /^(\d{4})-(\d\d?)-(\d\d?)(?:[ T]+(.+))?$/;
const ISO_TIME = /^(\d\d?):(\d\d)(?::(\d\d)(?:[.:](\d{1,9}))?)?$/;

/** The reverse of `toIsoText`. Also takes a `T` before the time and a colon before its fraction. */
export function fromIsoText(text: string): Moment | undefined {
  const match = ISO_DATE.exec(text);
  if (!match) return timeFromIsoText(text);
  const date = makeDate(Number(match[1]), Number(match[2]), Number(match[3]));
  if (!date || match[4] === undefined) return date;
  const time = timeFromIsoText(match[4]);
  return time && makeDateTime(date, time);
}

function timeFromIsoText(text: string): Moment | undefined {
  const [, hour, minute, second = '0', fraction = ''] = ISO_TIME.exec(text) ?? [];
  if (hour === undefined) return undefined;
  const micro = Number(fraction.padEnd(6, '0').slice(0, 6));
  return makeTime(Number(hour), Number(minute), Number(second), micro);
}

/** What the local clock and calendar read at that instant. */
export function fromLocalDate(date: Date): Moment {
  const millis = date.getTime() - date.getTimezoneOffset() * 60_000;
  const days = Math.floor(millis / MILLIS_PER_DAY);
  return { kind: 'datetime', days, micros: (millis - days * MILLIS_PER_DAY) * 1000 };
}
