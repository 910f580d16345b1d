import { keyOf } from '@dw2doc/core';
import type { Type, Variable } from '../syntax/tree.js';
import { convert, type Typing } from '../values/assign.js';
import { type Datum, isValue, valueTypeOf } from '../values/datum.js';
import { cannotRun, Stop } from '../values/stop.js';
import type { GivenGlobals } from './given-globals.js';

/** What is known of the application's global variables before any function runs. */
export interface KnownGlobals {
  readonly given: GivenGlobals;
  /** Those of the application object, by name. */
  readonly declared: ReadonlyMap<string, Variable>;
}

const LONG: Type = { name: 'long' };
const STRING: Type = { name: 'string' };

/** The members of a transaction that tell how its last statement went. */
const STATUS_MEMBERS = new Map<string, { type: Type; value: Datum }>([
  ['sqlcode', { type: LONG, value: 0 }],
  ['sqldbcode', { type: LONG, value: 0 }],
  ['sqlnrows', { type: LONG, value: 0 }],
  ['sqlerrtext', { type: STRING, value: '' }],
  ['sqlreturndata', { type: STRING, value: '' }],
]);

const CONNECTION_MEMBERS = 'database dbms dbparm dbpass lock logid logpass servername userid'.split(
  ' ',
);

/**
 * The global variables during one call from a report. Each call starts with the same values, so that
 * a document does not depend on the order in which its fields are worked out.
 */
export class Globals {
  readonly #values = new Map<string, Datum>();
  /** The variables whose starting value has been read. */
  readonly #used = new Set<string>();

  constructor(
    private readonly known: KnownGlobals,
    private readonly typing: Typing,
    private readonly events: {
      initialValueOf(variable: Variable): Datum | undefined;
      onChange(path: string): void;
    },
  ) {}

  /** What the call has read or written there so far. */
  assigned(path: string): Datum | undefined {
    return this.#values.get(path);
  }

  /** Gives undefined for a variable that has no value, and for an object. */
  find(path: string): Datum | undefined {
    const assigned = this.#values.get(path);
    if (assigned !== undefined) return assigned;
    const declared = this.known.declared.get(path);
    let value = this.known.given.read(path, this.typeOf(path), this.typing);
    if (value === undefined && declared) value = this.events.initialValueOf(declared);
    if (value === undefined) return statusMemberOf(path)?.value;
    this.#values.set(path, value);
    this.#used.add(path);
    return value;
  }

  /**
   * A variable with no value is a fault, though PowerBuilder would start it empty: the application
   * sets it before any report runs, so an empty one would give a wrong document.
   */
  read(path: string): Datum {
    const value = this.find(path);
    if (value !== undefined) return value;
    if (this.holdsMembers(path)) return { kind: 'reference', path };
    throw new MissingGlobal(path);
  }

  write(path: string, datum: Datum): void {
    const [root = ''] = path.split('.');
    if (path !== root && !this.holdsMembers(root) && root !== 'error') {
      throw cannotRun(`changes ${path}, which exists only in the running application`);
    }
    const type = this.typeOf(path) ?? { name: 'any' };
    const value = convert(datum, type, this.typing);
    const before = this.#used.has(path) ? this.#values.get(path) : undefined;
    if (before !== undefined && differ(before, value)) this.events.onChange(path);
    this.#values.set(path, value);
  }

  /** Sets the members by which a transaction tells how a statement went. */
  setStatus(transaction: string, status: Readonly<Record<string, Datum>>): void {
    for (const [name, { value }] of STATUS_MEMBERS) {
      this.#values.set(`${transaction}.${name}`, status[name] ?? value);
    }
  }

  /** Tells whether the path is of a structure or an object that something is known of. */
  holdsMembers(path: string): boolean {
    const type = this.typeOf(path);
    if (type && (valueTypeOf(type) || type.bounds)) return false;
    const isKnownType =
      type?.name === 'transaction' || this.typing.structures.has(type?.name ?? '');
    return path === 'sqlca' || isKnownType || this.known.given.hasMembersOf(path);
  }

  typeOf(path: string): Type | undefined {
    const [root = '', ...members] = path.split('.');
    if (root === 'sqlca' && CONNECTION_MEMBERS.includes(members.join())) return STRING;
    let type = this.known.declared.get(root)?.type;
    for (const member of members) {
      const structure = this.typing.structures.get(type?.name ?? '');
      type = structure?.find(({ name }) => name === member)?.type;
    }
    return type ?? statusMemberOf(path)?.type;
  }
}

export class MissingGlobal extends Stop {
  constructor(readonly path: string) {
    super(
      'missing-global',
      `uses ${path}, which has a value only in the running application`,
      `Give it with --global ${path}=VALUE.`,
    );
  }
}

function statusMemberOf(path: string) {
  const dot = path.lastIndexOf('.');
  return dot < 0 ? undefined : STATUS_MEMBERS.get(path.slice(dot + 1));
}

function differ(a: Datum, b: Datum): boolean {
  return isValue(a) && isValue(b) && keyOf(a) !== keyOf(b);
}
