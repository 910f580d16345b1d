import { failure, isFailure, messageOf } from '../diagnostics/diagnostic.js';

type Method = (...args: unknown[]) => unknown;

/** These return more of the plugin's code, which runs later: parts, a report, rows, entries. */
const RETURNS_CODE = new Set(['lower', 'prepare', 'open', 'read', 'find']);

/** These run for every cell, and give plain values. */
const RETURNS_DATA = new Set(['value', 'element', 'call']);

/** What is easily left out, and would fail later in code that is not the plugin's. */
const MUST_RETURN: Record<string, readonly [string, (result: unknown) => boolean]> = {
  lower: ['an array of parts', Array.isArray],
  prepare: ['a report', isObject],
  transform: ['what it was given, or a changed copy', isObject],
  write: ['chunks, as `async *write` does', isChunks],
};

/** A copy of the part whose methods, when they throw, throw a failure that names the plugin. */
export function wrapErrors<Part extends object>(part: Part, plugin: string): Part {
  const copy = { ...part };
  for (const name of memberNames(part)) {
    const member: unknown = Reflect.get(part, name);
    const isMethod = typeof member === 'function';
    Reflect.set(copy, name, isMethod ? guard(name, member.bind(part) as Method, plugin) : member);
  }
  return copy;
}

function guard(name: string, method: Method, plugin: string): Method {
  const rethrow = (error: unknown): never => {
    throw asPluginFailure(error, plugin);
  };
  const guardCode = (result: unknown): unknown => {
    if (!RETURNS_CODE.has(name) || !isObject(result)) return result;
    return Array.isArray(result) ? result.map(guardCode) : wrapErrors(result, plugin);
  };
  const [expected, fits] = MUST_RETURN[name] ?? [];
  const accept = (result: unknown): unknown => {
    if (fits?.(result) === false) rethrow(new TypeError(`${name}() must return ${expected}.`));
    return guardCode(result);
  };
  const givesData = RETURNS_DATA.has(name);
  return (...args) => {
    try {
      const result = method(...args);
      if (givesData) return result;
      if (name === 'write') return guardStream(chunksOf(result, accept), rethrow);
      if (isPromise(result)) return result.then(accept, rethrow);
      return isAsyncIterable(result) ? guardStream(result, rethrow) : accept(result);
    } catch (error) {
      return rethrow(error);
    }
  };
}

async function* guardStream(stream: AsyncIterable<unknown>, rethrow: (error: unknown) => never) {
  try {
    yield* stream;
  } catch (error) {
    rethrow(error);
  }
}

/** Takes what a plain or an async function returned, as well as a generator's chunks. */
async function* chunksOf(output: unknown, accept: (result: unknown) => unknown) {
  yield* accept(await output) as AsyncIterable<unknown>;
}

export function asPluginFailure(error: unknown, plugin: string): unknown {
  const name = (error as Partial<Error> | null | undefined)?.name;
  if (isFailure(error) || name === 'AbortError' || name === 'TimeoutError') return error;
  const message = `The plugin "${plugin}" failed: ${messageOf(error)}`;
  const remedy =
    "Tell the plugin's author. Set the environment variable DW2DOC_DEBUG=1 to see where it failed.";
  return failure({ code: 'plugin-failed', message, remedy }, error);
}

/** Lists inherited members too, since a part may be an instance of a class. */
function memberNames(part: object): string[] {
  const names: string[] = [];
  for (
    let at = part;
    Object.getPrototypeOf(at) !== null;
    at = Object.getPrototypeOf(at) as object
  ) {
    names.push(...Object.getOwnPropertyNames(at));
  }
  return names.filter((name) => name !== 'constructor');
}

function isPromise(value: unknown): value is Promise<unknown> {
  return typeof (value as Promise<unknown> | null | undefined)?.then === 'function';
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return isObject(value) && Symbol.asyncIterator in value;
}

function isChunks(value: unknown): boolean {
  if (isAsyncIterable(value)) return true;
  return isObject(value) && Symbol.iterator in value && !ArrayBuffer.isView(value);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
