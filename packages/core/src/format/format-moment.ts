import { makeDate, type MomentParts, partsOf } from '../values/calendar.js';
import type { Locale } from '../values/locale.js';
import type { Moment } from '../values/value.js';
import type { DateFormat } from './format.js';

type Tokens = DateFormat['tokens'];

const FRACTION_DIGITS = 6;

export function formatMoment(moment: Moment, tokens: Tokens, locale: Locale): string {
  const parts = partsOf(moment);
  let text = '';
  for (const token of tokens) {
    switch (token.type) {
      case 'literal':
        text += token.text;
        break;
      case 'meridiem':
        text += parts.hour < 12 ? token.am : token.pm;
        break;
      case 'monthName':
      case 'weekdayName': {
        const name = nameOf(token.type, token.long, parts, locale);
        text += token.upper ? name.toUpperCase() : name;
        break;
      }
      case 'year':
        text += pad(token.width === 2 ? parts.year % 100 : parts.year, token.width);
        break;
      case 'dayOfYear':
        text += pad(moment.days - (makeDate(parts.year, 1, 1)?.days ?? 0) + 1, token.width);
        break;
      case 'hour':
        text += pad(hasMeridiem(tokens) ? parts.hour % 12 || 12 : parts.hour, token.width);
        break;
      case 'fraction':
        text += pad(parts.microsecond, FRACTION_DIGITS).slice(0, token.width);
        break;
      default:
        text += pad(parts[token.type], token.width);
    }
  }
  return text;
}

export function generalMoment(moment: Moment, { dateOrder }: Locale): string {
  const parts = partsOf(moment);
  if (moment.kind === 'date') return generalDate(parts, dateOrder);
  const time = `${pad(parts.hour, 2)}:${pad(parts.minute, 2)}:${pad(parts.second, 2)}`;
  return moment.kind === 'time' ? time : `${generalDate(parts, dateOrder)} ${time}`;
}

function generalDate({ year, month, day }: MomentParts, order: Locale['dateOrder']): string {
  if (order === 'mdy') return `${month}/${day}/${pad(year, 4)}`;
  if (order === 'dmy') return `${pad(day, 2)}/${pad(month, 2)}/${pad(year, 4)}`;
  return `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}

function nameOf(
  type: 'monthName' | 'weekdayName',
  long: boolean,
  { month, weekday }: MomentParts,
  locale: Locale,
): string {
  if (type === 'monthName') return (long ? locale.months : locale.shortMonths)[month - 1] ?? '';
  return (long ? locale.weekdays : locale.shortWeekdays)[weekday] ?? '';
}

function hasMeridiem(tokens: Tokens): boolean {
  return tokens.some((token) => token.type === 'meridiem');
}

function pad(part: number, width: number): string {
  const digits = String(part);
  return digits.length < width ? digits.padStart(width, '0') : digits;
}
