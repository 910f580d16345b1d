/** An exact number, in plain notation with its places kept: `-1234.50`. */
export interface Decimal {
  readonly kind: 'decimal';
  readonly digits: string;
}

/** A date, a time of day or both. It has no time zone. */
export interface Moment {
  readonly kind: 'date' | 'time' | 'datetime';
  /** Days since 1970-01-01; 0 in a time. */
  readonly days: number;
  /** Microseconds since midnight; 0 in a date. */
  readonly micros: number;
}

export interface Binary {
  readonly kind: 'binary';
  readonly bytes: Uint8Array;
}

/** A number is always finite. */
export type Scalar = null | string | number | boolean | Decimal | Moment;

export type Value = Scalar | Binary;

export type ValueType = 'string' | 'number' | 'boolean' | (Decimal | Moment | Binary)['kind'];

/** One value per column, in the order of the columns. */
export type Row = readonly Value[];

export function typeOf(value: Value): ValueType | undefined {
  if (value === null) return undefined;
  if (typeof value === 'object') return value.kind;
  if (typeof value === 'string') return 'string';
  return typeof value === 'number' ? 'number' : 'boolean';
}

export function isMoment(value: unknown): value is Moment {
  const kind = (value as Moment | null | undefined)?.kind;
  return kind === 'date' || kind === 'datetime' || kind === 'time';
}

export function isDecimal(value: unknown): value is Decimal {
  return (value as Decimal | null | undefined)?.kind === 'decimal';
}

/** A key for maps: equal for values that are equal, such as 1.50 and 1.5. */
export function keyOf(value: Value): string {
  if (value === null) return '';
  if (typeof value === 'string') return `s${value}`;
  if (typeof value !== 'object') return `n${value}`;
  if (value.kind === 'binary') return `b${value.bytes.join()}`;
  if (value.kind !== 'decimal') return `m${value.days}:${value.micros}`;
  return `n${value.digits.includes('.') ? value.digits.replace(/\.?0*$/, '') : value.digits}`;
}
