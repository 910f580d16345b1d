import {
  type ExpressionFunction,
  fromLocalDate,
  isDecimal,
  isMoment,
  messageOf,
  type Signature,
  typeOf,
  type Value,
} from '@dw2doc/core';
import type { Call } from '../syntax/tree.js';
import { parseDecimal } from '../values/decimal.js';
import type { Site } from './site.js';
import { makeTerm, type Term } from './term.js';
import { combineUses, using } from './uses.js';

/** A call to a global function of the application, which the environment has to supply. */
export function compileApplicationCall(call: Call, site: Site): Term {
  const name = call.name.toLowerCase();
  const { environment, missingFunctions } = site.unit;
  const supplied = environment.functions?.findLast((known) => known.name.toLowerCase() === name);
  if (supplied) return suppliedCall(supplied, call, site);
  if (!missingFunctions.has(name)) {
    missingFunctions.add(name);
    site.warn(call.at, {
      code: 'unknown-function',
      message: `${call.name}() is not a built-in function and its source was not found, so it gives null.`,
      remedy: `Give the target or library that holds ${name}.srf with --library, or supply the function with --plugin.`,
      function: signatureOf(call, site),
    });
  }
  return makeTerm([], { type: undefined, evaluate: () => null });
}

/** Describes the function as far as this call shows it. */
function signatureOf({ name, args }: Call, site: Site): Signature {
  const parameters = args.map((node, index) => {
    const unnamed = `argument${index + 1}`;
    if (node.type === 'literal') return { name: unnamed, type: typeOf(node.value) };
    if (node.type !== 'name') return { name: unnamed };
    const meaning = site.unit.names.get(node.name);
    if (meaning?.kind === 'column') return { name: meaning.column.name, type: meaning.column.type };
    const type = meaning?.kind === 'argument' ? meaning.declaration.type : undefined;
    return { name: node.name, type };
  });
  return { name: name.toLowerCase(), parameters };
}

function suppliedCall(supplied: ExpressionFunction, call: Call, site: Site): Term {
  const args = call.args.map((node) => site.compile(node));
  if (args.some((arg) => arg.uses.page)) {
    site.warn(call.at, {
      code: 'function-of-page',
      message: `${call.name}() runs before pages are known, so it sees the report as one page.`,
      remedy: 'Use page numbers and page totals outside the call.',
    });
  }
  const { prefetcher } = site.unit;
  const waits = supplied.prefetch !== undefined;
  if (waits) prefetcher.isNeeded = true;
  return makeTerm(args, {
    type: supplied.returns,
    uses: combineUses([...args.map((arg) => arg.uses), using({ waits })]),
    evaluate(scope) {
      const missesBefore = prefetcher.misses;
      const values = args.map((arg) => arg.evaluate(scope));
      // An argument is still waiting for its answer, so these are not the real values.
      if (prefetcher.misses > missesBefore) return null;
      if (waits && prefetcher.isDryRun) {
        return prefetcher.answer(supplied, values, (result) => asValue(result) ?? null);
      }
      try {
        const value = asValue(supplied.call(...values));
        return value === undefined ? site.fault(`${call.name}() returns no usable value`) : value;
      } catch (error) {
        return site.fault(`${call.name}() fails (${messageOf(error)})`);
      }
    },
  });
}

/** A plugin written in JavaScript can return anything. */
export function asValue(result: unknown): Value | undefined {
  if (result === undefined || result === null) return null;
  if (typeof result === 'string' || typeof result === 'boolean') return result;
  if (typeof result === 'number') return Number.isFinite(result) ? result : undefined;
  if (typeof result === 'bigint') return parseDecimal(String(result));
  if (isDecimal(result)) return /^-?\d+(\.\d+)?$/.test(result.digits) ? result : undefined;
  if (isMoment(result)) return result;
  if (Object.prototype.toString.call(result) === '[object Date]') {
    return Number.isNaN(Number(result)) ? undefined : fromLocalDate(result as Date);
  }
  const value = result as Exclude<Value, null | string | number | boolean>;
  return value.kind === 'binary' ? value : undefined;
}
