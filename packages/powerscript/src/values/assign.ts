import { type Decimal, isMoment, type Locale, type Moment, type Value } from '@dw2doc/core';
import { isTrue, toNumber } from '@dw2doc/expression';
import {
  asKind,
  readDate,
  readTime,
  roundDecimal,
  toDecimal,
  toRoundedDecimal,
  toText,
} from '@dw2doc/expression/runtime';
import type { Type, Variable } from '../syntax/tree.js';
import {
  type ArrayDatum,
  type Datum,
  elementTypeOf,
  isKind,
  isValue,
  type Structure,
  valueTypeOf,
  WHOLE_TYPES,
} from './datum.js';
import { overLimit, runtimeError } from './stop.js';

/** What making and converting values needs to know. */
export interface Typing {
  readonly locale: Locale;
  readonly structures: ReadonlyMap<string, readonly Variable[]>;
  /** Counts work against the limit of a call. */
  spend(steps: number): void;
  /** The value of a member of a global structure, or undefined when none was given. */
  memberAt(path: string): Datum | undefined;
}

export const MAX_ARRAY_LENGTH = 1_000_000;

/** By the PowerScript Reference, a date starts as 1900-01-01. */
export const FIRST_DATE: Moment = { kind: 'date', days: -25_567, micros: 0 };

const STEPS_PER_STRUCTURE = 20;
const REAL_DIGITS = 7;

/** What a variable holds before anything is assigned to it. Only `any` starts as null. */
export function defaultOf(type: Type, typing: Typing): Datum {
  if (type.bounds) return arrayOf([], type, typing);
  const valueType = valueTypeOf(type);
  if (valueType === 'number' || valueType === 'decimal') return convert(0, type, typing);
  if (valueType === 'string') return '';
  if (valueType === 'boolean') return false;
  if (valueType === 'binary') return { kind: 'binary', bytes: new Uint8Array() };
  if (valueType) return asKind(FIRST_DATE, valueType) ?? null;
  if (type.name === 'any') return null;
  return structureOf(type.name, typing, (member) => defaultOf(member.type, typing));
}

/** Converts a value as assigning it to a variable of the type does. Arrays and structures are copied. */
export function convert(datum: Datum, type: Type, typing: Typing): Datum {
  if (type.bounds) return arrayOf(itemsOf(datum, type), type, typing);
  if (datum === null) return null;
  const value = plainValueOf(datum);
  if (value !== undefined && value !== null && valueTypeOf(type)) {
    const converted = convertValue(value, type, typing.locale);
    if (converted !== undefined) return converted;
  } else if (!valueTypeOf(type)) return copyOf(datum, type, typing);
  throw runtimeError(`gives a variable of type ${type.name} a value that it cannot hold`);
}

/** A value as a built-in function takes it: an array of characters counts as a string. */
export function plainValueOf(datum: Datum): Value | undefined {
  if (isValue(datum)) return datum;
  return isKind(datum, 'array') && datum.type.name === 'char' ? datum.items.join('') : undefined;
}

function copyOf(datum: Datum, type: Type, typing: Typing): Datum {
  if (isKind(datum, 'array')) return arrayOf(datum.items, datum.type, typing);
  if (isKind(datum, 'structure')) {
    typing.spend(STEPS_PER_STRUCTURE);
    const members = [...datum.members].map(
      ([name, member]) =>
        [name, { ...member, value: convert(member.value, member.type, typing) }] as const,
    );
    return { ...datum, members: new Map(members) };
  }
  if (!isKind(datum, 'reference') || !typing.structures.has(type.name)) return datum;
  return structureOf(type.name, typing, ({ name }) => {
    // A member that was not given stays a reference, which is a fault only when it is used.
    const path = `${datum.path}.${name}`;
    return typing.memberAt(path) ?? { kind: 'reference', path };
  });
}

/** A type that is no known structure is taken to be a class of objects. */
function structureOf(name: string, typing: Typing, valueOf: (member: Variable) => Datum): Datum {
  const declared = typing.structures.get(name);
  if (!declared) return { kind: 'reference', path: name };
  typing.spend(STEPS_PER_STRUCTURE);
  const members: Structure['members'] = new Map();
  for (const member of declared)
    members.set(member.name, { type: member.type, value: valueOf(member) });
  return { kind: 'structure', name, members };
}

function itemsOf(datum: Datum, { name }: Type): readonly Datum[] {
  if (isKind(datum, 'array')) return datum.items;
  if (datum === null) return [];
  if (typeof datum === 'string' && name === 'char') return datum.split('');
  throw runtimeError('gives an array a value that is not an array');
}

/** An array of fixed size drops the items that it has no room for, and pads what is left. */
function arrayOf(given: readonly Datum[], type: Type, typing: Typing): ArrayDatum {
  const sizes = (type.bounds ?? []).map(({ lower, upper }) => upper - lower + 1);
  const length = sizes.length > 0 ? sizes.reduce((a, b) => a * b) : given.length;
  if (length > MAX_ARRAY_LENGTH) throw overLimit('makes an array that is too large');
  typing.spend(length);
  const element = elementTypeOf(type);
  const items = Array.from({ length }, (_, at) => {
    const item = given[at];
    return item === undefined ? defaultOf(element, typing) : convert(item, element, typing);
  });
  return { kind: 'array', type, items };
}

/**
 * PowerBuilder's compiler refuses text for a number and the like. They are converted here, since a
 * value from the command line is text whatever its variable is.
 */
function convertValue(value: NonNullable<Value>, type: Type, locale: Locale): Value | undefined {
  const { name } = type;
  if (WHOLE_TYPES.has(name)) return wholeOf(value, name);
  switch (name) {
    case 'string':
      return toText(value, locale);
    case 'char':
      return toText(value, locale).charAt(0);
    case 'boolean':
      return isTrue(value);
    case 'double':
      return toNumber(value) ?? undefined;
    case 'real': {
      const number = toNumber(value);
      return number === null ? undefined : Number(number.toPrecision(REAL_DIGITS));
    }
    case 'decimal': {
      const decimal = decimalOf(value);
      return decimal && type.places !== undefined
        ? roundDecimal(decimal, type.places, 'half-up')
        : decimal;
    }
    case 'blob':
      return isKind(value, 'binary') ? value : undefined;
    default:
      return momentOf(value, name as Moment['kind'], locale);
  }
}

export function decimalOf(value: Value): Decimal | undefined {
  return typeof value === 'number' ? toRoundedDecimal(value) : (toDecimal(value) ?? undefined);
}

/**
 * By the PowerScript Reference, a whole number that overflows its type wraps around. That a fraction
 * is cut off, not rounded, is inferred from code that halves a long to find its bits.
 */
export function wholeOf(value: Value, typeName: string): Value | undefined {
  const { bits, signed } = WHOLE_TYPES.get(typeName) ?? { bits: 64, signed: true };
  if (typeof value === 'number' && Number.isSafeInteger(value)) {
    const limit = 2 ** (signed ? bits - 1 : bits);
    if (value < limit && value >= (signed ? -limit : 0)) return value + 0;
  }
  const decimal = decimalOf(value);
  if (!decimal) return undefined;
  const exact = BigInt(roundDecimal(decimal, 0, 'toward-zero').digits);
  const wrapped = signed ? BigInt.asIntN(bits, exact) : BigInt.asUintN(bits, exact);
  const number = Number(wrapped);
  return Number.isSafeInteger(number) ? number : { kind: 'decimal', digits: String(wrapped) };
}

export function momentOf(value: Value, kind: Moment['kind'], locale: Locale): Moment | undefined {
  if (isMoment(value)) return asKind(value, kind);
  if (typeof value !== 'string') return undefined;
  const moment = kind === 'time' ? readTime(value) : readDate(value, locale);
  return moment && asKind(moment, kind);
}
