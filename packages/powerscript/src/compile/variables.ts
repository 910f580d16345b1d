import { MissingGlobal } from '../run/globals.js';
import type { Expression, Type } from '../syntax/tree.js';
import { convert, defaultOf, MAX_ARRAY_LENGTH } from '../values/assign.js';
import {
  type ArrayDatum,
  type Datum,
  elementTypeOf,
  isKind,
  sizeOf,
  SLOT_SIZE,
  valueTypeOf,
} from '../values/datum.js';
import { numberOf } from '../values/operators.js';
import { cannotRun, overLimit, runtimeError } from '../values/stop.js';
import type { Evaluate, Frame, Scope } from './scope.js';

/** A variable, an element of an array, or a member of a structure or an object. */
export interface Variable {
  /** Its type, where that is known before the function runs. */
  readonly type: Type | undefined;
  read(frame: Frame): Datum;
  /** Reads it in order to reach a member or an element. An array grows when `forWriting` is set. */
  open(frame: Frame, forWriting: boolean): Datum;
  write(frame: Frame, datum: Datum): void;
}

type Node<Kind> = Extract<Expression, { kind: Kind }>;

export function isVariable({ kind }: Expression): boolean {
  return kind === 'name' || kind === 'member' || kind === 'index';
}

export function compileVariable(node: Expression, scope: Scope): Variable {
  if (node.kind === 'member') return memberVariable(node, scope);
  if (node.kind === 'index') return elementVariable(node, scope);
  if (node.kind !== 'name') return temporary(scope.compile(node).evaluate);
  const local = scope.locals.get(node.name);
  return local ? localVariable(local.slot, local.type) : globalVariable(node.name, scope);
}

/** The names of a reference such as `gnv_app.inv_user`, or undefined for anything else. */
export function pathOf(node: Expression): string | undefined {
  if (node.kind === 'name') return node.name;
  const owner = node.kind === 'member' ? pathOf(node.of) : undefined;
  return owner !== undefined && node.kind === 'member' ? `${owner}.${node.name}` : undefined;
}

function replaced(old: Datum | undefined, datum: Datum, type: Type, { execution }: Frame): Datum {
  const value = convert(datum, type, execution);
  execution.allocate(sizeOf(value) - sizeOf(old));
  return value;
}

function localVariable(slot: number, type: Type): Variable {
  const read = (frame: Frame) => frame.values[slot] ?? null;
  return {
    type,
    read,
    open: read,
    write(frame, datum) {
      frame.values[slot] = replaced(frame.values[slot], datum, type, frame);
    },
  };
}

function globalVariable(path: string, { program }: Scope): Variable {
  return {
    type: program.declared.get(path)?.type,
    read: (frame) => frame.execution.globals.read(path),
    open: (frame, forWriting) => openGlobal(path, frame, forWriting),
    write: (frame, datum) => writeGlobal(path, datum, frame),
  };
}

function openGlobal(path: string, frame: Frame, forWriting: boolean): Datum {
  const { globals } = frame.execution;
  const type = globals.typeOf(path);
  if (forWriting && type?.bounds && globals.find(path) === undefined) globals.write(path, null);
  return globals.find(path) ?? { kind: 'reference', path };
}

function writeGlobal(path: string, datum: Datum, { execution }: Frame): void {
  execution.allocate(sizeOf(datum) - sizeOf(execution.globals.assigned(path)));
  execution.globals.write(path, datum);
}

function temporary(evaluate: Evaluate): Variable {
  return {
    type: undefined,
    read: evaluate,
    open: evaluate,
    write() {
      throw runtimeError('assigns to something that is not a variable');
    },
  };
}

function memberVariable({ of, name }: Node<'member'>, scope: Scope): Variable {
  const owner = compileVariable(of, scope);
  const members = scope.program.structures.get(owner.type?.name ?? '');

  /** Gives the member of a structure, or the path of the member of a global object. */
  function locate(frame: Frame, forWriting: boolean) {
    const datum = owner.open(frame, forWriting);
    if (isKind(datum, 'reference')) {
      // A local variable of a type that has no source is an object that was never made.
      const isUnmade =
        datum.path === owner.type?.name && !frame.execution.globals.holdsMembers(datum.path);
      if (!isUnmade) return `${datum.path}.${name}`;
      throw cannotRun(
        `uses ${datum.path}, which is an object, or a structure whose source was not found`,
        `If it is a structure, give the library that holds ${datum.path}.srs.`,
      );
    }
    const member = isKind(datum, 'structure') ? datum.members.get(name) : undefined;
    if (member) return member;
    throw runtimeError(`uses the member ${name} of something that has none`, 'nullobjecterror');
  }

  return {
    type: members?.find((member) => member.name === name)?.type,
    read(frame) {
      const member = locate(frame, false);
      if (typeof member === 'string') return frame.execution.globals.read(member);
      const { value, type } = member;
      if (isKind(value, 'reference') && valueTypeOf(type)) throw new MissingGlobal(value.path);
      return value;
    },
    open(frame, forWriting) {
      const member = locate(frame, forWriting);
      return typeof member === 'string' ? openGlobal(member, frame, forWriting) : member.value;
    },
    write(frame, datum) {
      const member = locate(frame, true);
      if (typeof member === 'string') writeGlobal(member, datum, frame);
      else member.value = replaced(member.value, datum, member.type, frame);
    },
  };
}

function elementVariable({ of, indexes }: Node<'index'>, scope: Scope): Variable {
  const owner = compileVariable(of, scope);
  const evaluators = indexes.map((index) => scope.compile(index).evaluate);

  function locate(frame: Frame, forWriting: boolean): [ArrayDatum, number] {
    const array = owner.open(frame, forWriting);
    if (isKind(array, 'reference')) throw new MissingGlobal(array.path);
    if (!isKind(array, 'array'))
      throw runtimeError('puts an index after something that is not an array');
    const at = offsetOf(
      array,
      evaluators.map((evaluate) => Math.trunc(numberOf(evaluate(frame)))),
    );
    if (forWriting && array.type.bounds?.length === 0) grow(array, at + 1, frame);
    if (at >= 0 && at < array.items.length) return [array, at];
    throw runtimeError('uses an index beyond the bounds of an array');
  }
  function open(frame: Frame, forWriting: boolean): Datum {
    const [{ items }, at] = locate(frame, forWriting);
    return items[at] ?? null;
  }

  return {
    type: owner.type && elementTypeOf(owner.type),
    read: (frame) => open(frame, false),
    open,
    write(frame, datum) {
      const [{ items, type }, at] = locate(frame, true);
      items[at] = replaced(items[at], datum, elementTypeOf(type), frame);
    },
  };
}

/** Gives -1 for indexes that a fixed array does not have. */
function offsetOf({ type }: ArrayDatum, indexes: readonly number[]): number {
  const bounds = type.bounds?.length ? type.bounds : [{ lower: 1, upper: Infinity }];
  if (indexes.length !== bounds.length) return -1;
  let offset = 0;
  let stride = 1;
  for (const [dimension, { lower, upper }] of bounds.entries()) {
    const index = indexes[dimension] ?? lower;
    if (index < lower || index > upper) return -1;
    offset += (index - lower) * stride;
    stride *= upper - lower + 1;
  }
  return offset;
}

function grow({ items, type }: ArrayDatum, length: number, { execution }: Frame): void {
  if (length > MAX_ARRAY_LENGTH) throw overLimit('makes an array that is too large');
  const element = elementTypeOf(type);
  while (items.length < length) {
    const item = defaultOf(element, execution);
    execution.spend(1);
    execution.allocate(SLOT_SIZE + sizeOf(item));
    items.push(item);
  }
}
