import {
  type Column,
  type Job,
  keyOf,
  type Moment,
  type Place,
  toIsoText,
  type Value,
} from '@dw2doc/core';
import { quoteCell } from './cell.js';
import { momentFitter, numberFitter, type Remark } from './column-types.js';
import { type DateOrder, hasTimeZone, readIsoMoment, readMoment } from './moments.js';
import type { MonthFinder } from './month-names.js';
import { type DecimalMark, isAccountingDash, readNumeral, withPlaces } from './numerals.js';
import { withUsualClock } from './regional-times.js';

/** A kind of value that is written by one of several conventions, which a file seldom names. */
export interface Notation<Convention extends string, Reading> {
  readonly topic: 'number' | 'date';
  /** The conventions that a file's own values can choose between. */
  readonly conventions: readonly Convention[];
  /** The convention that the user named in an option, if any. */
  readonly given: Convention | undefined;
  /** A quick way for common text that means the same by every convention. */
  readPlain(text: string): Reading | undefined;
  read(text: string, convention: Convention): Reading | undefined;
  same(one: Reading, other: Reading): boolean;
  fit(reading: Reading): Value | undefined;
  /** Chooses for text that nothing in the file settles, and warns of a guess. It may refuse to. */
  presume(text: string, place?: Place): Convention | undefined;
  /** Is told of the text that settled a column, since only one convention could read it. */
  onProof?(text: string, convention: Convention): void;
  describe(convention: Convention): string;
  readonly remedy: string;
}

export interface NotationContext {
  readonly job: Job;
  /** The separator of values, if the file is delimited text. */
  readonly delimiter: string | undefined;
  /** People may have typed its values, so they follow a region and not a program's notation. */
  readonly laidOutByHand?: boolean;
  readonly findMonth: MonthFinder;
}

const WHOLE = /^(?:0|-?[1-9]\d*)$/;
const MARK_REMEDY =
  'Give --decimal-mark point or --decimal-mark comma, or the --locale of the data.';
const ORDER_REMEDY = 'Give --date-order mdy, dmy or ymd, or the --locale of the data.';
const DOTTED_DATE = /^\d\d?\. ?\d\d?\. ?\d{4}/;
const THREE_PAIRS = /^\d\d([/.-])\d\d\1\d\d(?!\d)/;

export function numberNotation(
  column: Column,
  context: NotationContext,
  remark: Remark,
): Notation<DecimalMark, string> {
  return {
    topic: 'number',
    conventions: ['point', 'comma'],
    given: context.job.options.decimalMark,
    readPlain: (text) => (WHOLE.test(text) ? text : undefined),
    read(text, mark) {
      const digits = readNumeral(text, mark);
      if (digits === text) return digits;
      if (digits === undefined) return readDash(text, remark);
      if (text.includes('%')) remark('note', PERCENTAGES);
      return digits;
    },
    same: (one, other) => withPlaces(one, 0) === withPlaces(other, 0),
    fit: numberFitter(column),
    presume: (text, place) =>
      presumeMark(text, column, context, (problem) => remark('warn', problem, place)),
    describe: (mark) => `with a decimal ${mark}`,
    remedy: MARK_REMEDY,
  };
}

function readDash(text: string, remark: Remark): string | undefined {
  if (!isAccountingDash(text)) return undefined;
  remark('note', DASHES);
  return '0';
}

/**
 * The text has one mark with three figures after it, as 1.234 and 1,234 do. The column's places say
 * nothing about it, since a query often gives more places than the column shows.
 */
function presumeMark(
  text: string,
  column: Column,
  { job, delimiter, laidOutByHand }: NotationContext,
  warn: (problem: Parameters<Remark>[1]) => void,
): DecimalMark {
  const written: DecimalMark = text.includes('.') ? 'point' : 'comma';
  const local: DecimalMark = job.locale.decimal === ',' ? 'comma' : 'point';
  const hasLocale = job.options.locale !== undefined;
  // Programs write a point, and regions with a decimal comma separate values by semicolons.
  const isFromProgram = written === 'point' && (delimiter === ',' || !laidOutByHand);
  const isCommaRegion = delimiter === ';';
  if (isFromProgram && (local === 'point' || !laidOutByHand)) return 'point';
  if (hasLocale && !isFromProgram && (local === 'comma' || !isCommaRegion)) return local;

  let likely = isCommaRegion && !hasLocale ? 'comma' : local;
  if (isFromProgram) likely = 'point';
  const other = likely === 'point' ? 'comma' : 'point';
  const fits = numberFitter(column)(readNumeral(text, likely) ?? '') !== undefined;
  const [mark, rival] = fits ? ([likely, other] as const) : ([other, likely] as const);
  warn({
    code: 'ambiguous-number',
    message: `${quoteCell(text)} is read as ${readNumeral(text, mark)}, with a decimal ${mark}. It could also be ${readNumeral(text, rival)}.`,
    remedy: MARK_REMEDY,
  });
  return mark;
}

export function dateNotation(
  column: Column,
  { job, findMonth }: NotationContext,
  remark: Remark,
): Notation<DateOrder, Moment> {
  const local = job.options.locale === undefined ? undefined : job.locale.dateOrder;
  const read = (text: string, order: DateOrder) => {
    // In a time column, 10.10.10 is a time. Anywhere else it is a date.
    if (column.type === 'time') return readMoment(withUsualClock(text, true), order, findMonth);
    return readMoment(text, order, findMonth) ?? readMoment(withUsualClock(text), order, findMonth);
  };

  function warnOfDayFirst(text: string, rival: DateOrder, place?: Place): void {
    const [taken, other] = [read(text, 'dmy'), read(text, rival)];
    if (!taken || !other || keyOf(taken) === keyOf(other) || local === 'dmy') return;
    const message = `${quoteCell(text)} is read as ${toIsoText(taken)}, with the day first. It could also be ${toIsoText(other)}.`;
    remark('warn', { code: 'ambiguous-date', message, remedy: ORDER_REMEDY }, place);
  }

  return {
    topic: 'date',
    conventions: local === 'ymd' ? ['mdy', 'dmy', 'ymd'] : ['mdy', 'dmy'],
    given: job.options.dateOrder,
    readPlain: readIsoMoment,
    read(text, order) {
      const moment = read(text, order);
      if (moment && moment.kind !== 'date' && hasTimeZone(text)) remark('note', TIME_ZONES);
      return moment;
    },
    same: (one, other) => keyOf(one) === keyOf(other),
    fit: momentFitter(column, remark),
    presume(text, place) {
      // Regions that write dates with full stops put the day first.
      if (!DOTTED_DATE.test(text)) return local;
      warnOfDayFirst(text, 'mdy', place);
      return 'dmy';
    },
    onProof(text, order) {
      // 24/03/13 rules out a month first, but not a year first.
      if (order === 'dmy' && THREE_PAIRS.test(text)) warnOfDayFirst(text, 'ymd');
    },
    describe: (order) => `with the ${{ mdy: 'month', dmy: 'day', ymd: 'year' }[order]} first`,
    remedy: ORDER_REMEDY,
  };
}

const DASHES = {
  code: 'dash-read',
  message: "A dash is read as zero, which is how Excel's Accounting format shows it.",
  remedy: 'Leave the value empty if it is to be null.',
};

const PERCENTAGES = {
  code: 'percentage-read',
  message: 'Percentages are read as fractions: 12% is 0.12.',
  remedy: 'Leave out the % sign if the column is to hold 12.',
};

const TIME_ZONES = {
  code: 'time-zone-ignored',
  message: 'Times are read as written, without their time zones.',
  remedy: 'Convert them beforehand if the report is to show another zone.',
};
