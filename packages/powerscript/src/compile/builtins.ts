import { isDecimal, type Value } from '@dw2doc/core';
import { asKind, BUILTINS, caseAwareOrder, NO_ROW, toText } from '@dw2doc/expression/runtime';
import type { Execution } from '../run/execution.js';
import { convert, FIRST_DATE, plainValueOf } from '../values/assign.js';
import { type Datum, isKind, sizeOf } from '../values/datum.js';
import { numberOf, operatorFor } from '../values/operators.js';
import { cannotRun, overLimit, runtimeError } from '../values/stop.js';
import type { Program } from './scope.js';

type Run = (args: readonly Datum[], execution: Execution) => Datum;

export interface Builtin {
  /** The name of the type that it returns, or `any` when that depends on its arguments. */
  readonly type: string;
  readonly run: Run;
}

/** The functions that PowerScript has in common with DataWindow expressions, by their results. */
const SHARED = new Map(
  Object.entries({
    any: 'abs ceiling int mod',
    boolean: 'isdate isnumber istime match',
    date: 'date relativedate',
    datetime: 'datetime',
    decimal: 'dec round truncate',
    double: 'acos asin atan cos exp fact log logten pi real sin sqrt tan',
    long: `asc asca day daynumber daysafter hour integer lastpos len lena long minute month pos posa rgb
           second secondsafter sign year`,
    string: `char chara dayname fill filla left lefta lefttrim lower mid mida replace replacea right righta
             righttrim space string trim upper wordcap`,
    time: 'relativetime time',
  }).flatMap(([type, names]) => names.split(/\s+/).map((name) => [name, type] as const)),
);

/** Before release 10, these counted characters where the plain names counted bytes. */
const WIDE_VARIANT = /^(fill|left|lefttrim|len|match|mid|pos|replace|right|righttrim|trim)w$/;

/** These concern the screen, the speaker or an error object that nobody will read. */
const WITHOUT_EFFECT = [
  'beep',
  'debugbreak',
  'garbagecollect',
  'populateerror',
  'setpointer',
  'yield',
];

/** Text functions cost one step for this many characters. */
const CHARACTERS_PER_STEP = 256;
const MAX_MESSAGE = 300;

/** Gives the built-in function of that name for a call with so many arguments, if there is one. */
export function builtinFor(written: string, count: number, program: Program): Builtin | undefined {
  const name = written.replace(WIDE_VARIANT, '$1');
  if (WITHOUT_EFFECT.includes(name)) return { type: 'long', run: () => 1 };
  const type = SHARED.get(name);
  if (type === undefined) return ownBuiltin(name, program);
  const shared = (given = count) => sharedBuiltin(name, given, program);
  return { type, run: departureOf(name, count, shared) ?? shared() };
}

export function isBuiltin(name: string, program: Program): boolean {
  return name === 'setnull' || builtinFor(name, 1, program) !== undefined;
}

function sharedBuiltin(name: string, count: number, { locale }: Program): Run {
  const builtin = BUILTINS.get(name);
  if (!builtin || count < builtin.minArgs || count > builtin.maxArgs) {
    return () => {
      throw cannotRun(`calls ${name}() with ${count} arguments, which is not supported`);
    };
  }
  let values: Value[] = [];
  const evaluators = Array.from({ length: count }, (_, at) => () => values[at] ?? null);
  const evaluate = builtin.bind(
    evaluators,
    { locale, textOrder: caseAwareOrder(locale.tag), fault },
    name,
  );
  return (args, execution) => {
    values = args.map((arg) => argumentOf(arg, name));
    const result = evaluate(NO_ROW);
    execution.spend((sizeOf(values[0]) + sizeOf(result)) / CHARACTERS_PER_STEP);
    return result;
  };
}

function fault(reason: string): never {
  if (reason.includes('characters')) throw overLimit('makes a text that is too long');
  throw runtimeError(`fails, since ${reason}`);
}

function argumentOf(datum: Datum, name: string): Value {
  const value = plainValueOf(datum);
  if (value === undefined) throw cannotRun(`gives ${name}() an object, an array or a structure`);
  return value;
}

/** Where the PowerScript Reference describes a function otherwise than the DataWindow Reference. */
function departureOf(
  name: string,
  count: number,
  shared: (count?: number) => Run,
): Run | undefined {
  const usual = shared();
  switch (name) {
    case 'date':
      return unlessNull((args, execution) => usual(args, execution) ?? FIRST_DATE);
    case 'datetime':
      return unlessNull(
        (args, execution) => usual(args, execution) ?? asKind(FIRST_DATE, name) ?? null,
      );
    case 'rgb':
      return unlessNull((args, execution) => usual(args, execution) ?? -1);
    case 'match':
      return unlessNull(usual);
    case 'round':
    case 'truncate':
      return unlessNull((args, execution) => {
        const [value = null, places = 0] = args;
        if (numberOf(places) < 0) return null;
        return usual([convert(value, { name: 'decimal' }, execution), ...args.slice(1)], execution);
      });
    case 'char':
      return (args, execution) =>
        typeof args[0] === 'string' ? args[0].charAt(0) : usual(args, execution);
    case 'long':
      return count === 2
        ? unlessNull(([low = 0, high = 0]) => (numberOf(high) << 16) | (numberOf(low) & 0xffff))
        : undefined;
    case 'len':
      return (args, execution) =>
        isKind(args[0], 'binary') ? args[0].bytes.length : usual(args, execution);
    case 'string':
      return (args, execution) =>
        isKind(args[0], 'binary') ? decodeBlob(args[0].bytes, args[1]) : usual(args, execution);
    case 'trim':
    case 'lefttrim':
    case 'righttrim':
      return count === 2 ? trimmer(name, shared(1)) : undefined;
    default:
      return undefined;
  }
}

/** With true as its second argument, a trim takes off every kind of white space. */
function trimmer(name: string, spacesOnly: Run): Run {
  return unlessNull(([text = '', allKinds], execution) => {
    if (allKinds !== true || typeof text !== 'string') return spacesOnly([text], execution);
    if (name === 'trim') return text.trim();
    return name === 'lefttrim' ? text.trimStart() : text.trimEnd();
  });
}

function ownBuiltin(name: string, program: Program): Builtin | undefined {
  const { now, locale } = program;
  const textOf = (datum: Datum = '') => toText(argumentOf(datum, name) ?? '', locale);
  switch (name) {
    case 'isnull':
      return { type: 'boolean', run: ([datum]) => datum === null };
    case 'isvalid':
      return { type: 'boolean', run: isValid };
    case 'today':
      return { type: 'date', run: () => asKind(now, 'date') ?? null };
    case 'now':
      return { type: 'time', run: () => asKind(now, 'time') ?? null };
    case 'upperbound':
    case 'lowerbound':
      return { type: 'long', run: unlessNull((args) => boundOf(name, args)) };
    case 'max':
    case 'min': {
      const firstWins = operatorFor(name === 'max' ? '>=' : '<=', 'boolean', locale);
      return { type: 'any', run: unlessNull(([a = 0, b = 0]) => (firstWins(a, b) ? a : b)) };
    }
    case 'reverse':
      return {
        type: 'string',
        run: unlessNull(([text], execution) => reversed(textOf(text), execution)),
      };
    case 'double':
    case 'longlong':
    case 'byte': {
      const read = sharedBuiltin(name === 'double' ? 'number' : 'dec', 1, program);
      return {
        type: name,
        run: (args, execution) => convert(read(args, execution), { name }, execution),
      };
    }
    case 'blob':
      return {
        type: 'blob',
        run: unlessNull(([text, encoding]) => encodeBlob(textOf(text), encoding)),
      };
    case 'classname':
      return { type: 'string', run: ([datum = null]) => classNameOf(datum) };
    case 'rand':
      return {
        type: 'long',
        run: unlessNull(([limit = 0], execution) => random(numberOf(limit), execution)),
      };
    case 'randomize':
      return {
        type: 'long',
        run: unlessNull(([seed = 0], execution) => (execution.seed = numberOf(seed) | 0)),
      };
    case 'messagebox':
      return { type: 'long', run: (args, execution) => messageBox(args, textOf, execution) };
    default:
      return undefined;
  }
}

function unlessNull(run: Run): Run {
  return (args, execution) => (args.includes(null) ? null : run(args, execution));
}

/** Whether a window is open or an object exists is something that only the application knows. */
function isValid([datum = null]: readonly Datum[], { globals }: Execution): boolean {
  if (!isKind(datum, 'reference')) return isKind(datum, 'structure');
  if (globals.holdsMembers(datum.path)) return true;
  throw cannotRun(
    `asks whether ${datum.path} exists, which only the running application knows`,
    'Give the answer with --global "IsValid()=false".',
  );
}

function boundOf(name: string, [array, dimension = 1]: readonly Datum[]): number {
  if (!isKind(array, 'array')) throw runtimeError(`gives ${name}() something that is not an array`);
  const fixed = array.type.bounds ?? [];
  const all = fixed.length > 0 ? fixed : [{ lower: 1, upper: array.items.length }];
  const bounds = all[numberOf(dimension) - 1];
  if (!bounds) return -1;
  return name === 'upperbound' ? bounds.upper : bounds.lower;
}

function reversed(text: string, execution: Execution): string {
  execution.spend(text.length / 4);
  return [...text].reverse().join('');
}

/** A blob holds text as UTF-16 unless another encoding is named. ANSI is taken to be UTF-8. */
function isWide(encoding: Datum | undefined): boolean {
  return !isKind(encoding, 'enumerated') || encoding.name === 'encodingutf16le!';
}

function encodeBlob(text: string, encoding: Datum | undefined): Value {
  if (!isWide(encoding)) return { kind: 'binary', bytes: new TextEncoder().encode(text) };
  const units = Uint16Array.from({ length: text.length }, (_, at) => text.charCodeAt(at));
  return { kind: 'binary', bytes: new Uint8Array(units.buffer) };
}

function decodeBlob(bytes: Uint8Array, encoding: Datum | undefined): string {
  return new TextDecoder(isWide(encoding) ? 'utf-16le' : 'utf-8').decode(bytes);
}

function classNameOf(datum: Datum): string {
  if (datum === null) return 'any';
  if (typeof datum === 'number') return Number.isInteger(datum) ? 'long' : 'double';
  if (typeof datum !== 'object') return typeof datum;
  if (isDecimal(datum) || 'days' in datum) return datum.kind;
  if (datum.kind === 'binary') return 'blob';
  if (datum.kind === 'structure') return datum.name;
  throw cannotRun('asks for the class of an object or an array');
}

/** A linear congruential generator, with the constants of Numerical Recipes. */
function random(limit: number, execution: Execution): number {
  execution.seed = (Math.imul(execution.seed, 1_664_525) + 1_013_904_223) >>> 0;
  return limit < 1 ? 0 : Math.floor((execution.seed / 2 ** 32) * Math.trunc(limit)) + 1;
}

/** It answers as if the default button had been pressed. PowerBuilder shows no box for a null. */
function messageBox(
  args: readonly Datum[],
  textOf: (datum?: Datum) => string,
  execution: Execution,
) {
  if (args.includes(null)) return null;
  const [title, text, , , defaultButton = 1] = args;
  const words = [textOf(title), textOf(text)].filter(Boolean).join(': ').slice(0, MAX_MESSAGE);
  execution.remark(
    'function-message',
    `shows the message "${words.replace(/\s+/g, ' ').trim()}"`,
    'Check the data that led to the message.',
  );
  return defaultButton;
}
