import {
  type ArgumentDeclaration,
  type Arguments,
  type Definition,
  makeDate,
  makeTime,
  type Scalar,
} from '@dw2doc/core';
import { madeUp, numberOf, SAMPLE_YEAR, type Series } from './made-up.js';
import { wordsOfName } from './words.js';

const UPPER_BOUND = / (to|end|max|high|until|thru|hasta|fin|fim|final|ate) |(end|to)date| e ?date/;
const LIST_LENGTH = 3;
const LARGE_NUMBER = 9999;
const ROOM = 20;

export function sampleArguments(definition: Definition): Arguments {
  return new Map(
    definition.arguments.map((declared) => {
      const series = argumentSeries(declared);
      const value = declared.list
        ? Array.from({ length: LIST_LENGTH }, (_, at) => series(at))
        : series(0);
      return [declared.name.toLowerCase(), value];
    }),
  );
}

/** Pairs of bounds take in all of the sample's values. */
function argumentSeries({ name, type, list }: ArgumentDeclaration): Series {
  const column = { name, type, declaredType: type === 'number' ? 'long' : type };
  const isUpper = UPPER_BOUND.test(wordsOfName(name)) || /[a-z_]2$/i.test(name);
  if (list || type === 'string') return madeUp(column, { room: ROOM });
  if (type === 'number' || type === 'decimal') {
    const isCalendar = /year|month|day|ano|mes/i.test(name);
    return isUpper && !isCalendar
      ? () => numberOf(column, LARGE_NUMBER)
      : madeUp(column, { room: ROOM });
  }
  const date = isUpper ? makeDate(SAMPLE_YEAR, 12, 31) : makeDate(SAMPLE_YEAR, 1, 1);
  const moment = type === 'time' ? makeTime(isUpper ? 18 : 8) : date;
  return (): Scalar => (moment ? { ...moment, kind: type } : null);
}
