import {
  type ArgumentDeclaration,
  type Arguments,
  type Column,
  type Definition,
  makeDate,
  makeTime,
  type Scalar,
} from '@dw2doc/core';
import { type Condition, conditionsOf } from './conditions.js';
import { cycle, madeUp, numberOf, SAMPLE_YEAR, type Series } from './made-up.js';
import { wordsOfName } from './words.js';

const UPPER_BOUND = / (to|end|max|high|until|thru|hasta|fin|fim|final|ate) |(end|to)date| e ?date/;
const LIST_LENGTH = 3;
const LARGE_NUMBER = 9999;
const ROOM = 20;

export function sampleArguments(definition: Definition): Arguments {
  const compared = comparedColumns(definition);
  return new Map(
    definition.arguments.map((declared) => {
      const column = compared.get(declared);
      const isText = column?.type === 'string' && declared.type === 'string';
      const series = isText ? textOf(column) : argumentSeries(declared);
      const value = declared.list
        ? Array.from({ length: LIST_LENGTH }, (_, at) => series(at))
        : series(0);
      return [declared.name.toLowerCase(), value];
    }),
  );
}

/** The column that the query or the filter compares each argument with. */
function comparedColumns(definition: Definition): Map<ArgumentDeclaration, Column> {
  const { columns, arguments: declared } = definition;
  // Each argument gets a value that nothing else has, to see where it turns up.
  const markOf = ({ name }: ArgumentDeclaration) => `\0${name}`;
  const marks = new Map(declared.map((one) => [one.name.toLowerCase(), markOf(one)]));
  const conditions = [...conditionsOf({ definition, columns, arguments: marks })];
  return new Map(
    declared.flatMap((one) => {
      const usesIt = ({ operands }: Condition) => operands.includes(markOf(one));
      const [column] = conditions.find(([, all]) => all.some(usesIt)) ?? [];
      return column ? [[one, column] as const] : [];
    }),
  );
}

function textOf(column: Column): Series {
  const codes = column.codes?.map(({ data }) => data).filter(Boolean) ?? [];
  return codes.length > 0 ? cycle(codes) : madeUp(column, { room: ROOM });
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
