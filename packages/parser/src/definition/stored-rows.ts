import {
  type Column,
  type Decimal,
  fromIsoText,
  makeDateTime,
  type Moment,
  type Problem,
  type Row,
  type Value,
} from '@dw2doc/core';
import type { Item } from '../syntax/items.js';
import { problemAt, type SourceText, syntaxError } from '../syntax/source.js';

const NUMBER = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i;
/** PowerBuilder's own spellings of a date that is not set. */
const UNSET_DATE = /^\d+-00?-00?\b/;
/** The day that PowerBuilder gives a datetime that holds only a time. */
const DAY_1900 = { kind: 'date', days: -25_567, micros: 0 } as const;

/** Cuts the flat list of `data(…)` into rows. */
export function readStoredRows(
  data: Item,
  columns: readonly Column[],
  source: SourceText,
  warn: (problem: Problem) => void,
): Row[] {
  const values = data.items ?? [];
  if (values.length > 0 && values.length % columns.length !== 0) {
    const message = `data(…) has ${values.length} values, which do not make whole rows of ${columns.length} columns.`;
    throw syntaxError(source, data.at, message);
  }
  const warnedOf = new Set<Column>();

  function read(item: Item | undefined, column: Column, row: number): Value {
    const value = item ? toValue(item, column) : null;
    if (value !== undefined) return value;
    if (item && !warnedOf.has(column))
      warn(problemAt(source, item.at, wrongType(item, column, row)));
    warnedOf.add(column);
    return null;
  }

  const rows: Row[] = [];
  for (let start = 0; start < values.length; start += columns.length) {
    rows.push(columns.map((column, index) => read(values[start + index], column, rows.length + 1)));
  }
  return rows;
}

function wrongType({ text }: Item, column: Column, row: number): Problem {
  return {
    code: 'invalid-stored-value',
    message: `The stored value ${JSON.stringify(text.slice(0, 40))} is not a ${column.type}. It is left empty, as are any others like it in this column.`,
    remedy: 'Correct it in data(…), or give the rows with --data FILE.',
    place: { row, field: column.name },
  };
}

/** Undefined when the value is not of the column's type. */
function toValue({ text, quoted }: Item, { type }: Column): Value | undefined {
  if (!quoted && text.toLowerCase() === 'null') return null;
  if (type === 'string') return text;
  const written = text.trim();
  if (written === '') return null;
  if (type === 'binary') return { kind: 'binary', bytes: new TextEncoder().encode(text) };
  if (type === 'decimal') return toDecimal(written);
  if (type !== 'number') return UNSET_DATE.test(written) ? null : toMoment(written, type);
  return NUMBER.test(written) && Number.isFinite(Number(written)) ? Number(written) : undefined;
}

/** Reads a decimal in any notation, and gives its digits without an exponent. */
export function toDecimal(text: string): Decimal | undefined {
  const match = NUMBER.exec(text);
  if (!match) return undefined;
  const [, sign, whole = '', fraction = '', exponent = '0'] = match;
  const point = whole.length + Number(exponent);
  const all = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const before = all.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  const after = all.slice(Math.max(0, point));
  const minus = sign === '-' && /[1-9]/.test(all) ? '-' : '';
  return { kind: 'decimal', digits: `${minus}${before}${after && `.${after}`}` };
}

function toMoment(text: string, kind: Moment['kind']): Moment | undefined {
  const moment = fromIsoText(text);
  if (!moment || moment.kind === kind) return moment;
  if (kind === 'datetime') return makeDateTime(moment.kind === 'time' ? DAY_1900 : moment, moment);
  if (moment.kind !== 'datetime') return undefined;
  return kind === 'date' ? { ...moment, kind, micros: 0 } : { ...moment, kind, days: 0 };
}
