import {
  type ExpressionFunction,
  fromLocalDate,
  isDecimal,
  isMoment,
  messageOf,
  type Value,
} from '@dw2doc/core';
import type { Call } from '../syntax/tree.js';
import { parseDecimal } from '../values/decimal.js';
import type { Site } from './site.js';
import { makeTerm, type Term } from './term.js';

/** A call to a global function of the application, which only a plugin can supply. */
export function compileApplicationCall(call: Call, site: Site): Term {
  const name = call.name.toLowerCase();
  const { environment, missingFunctions } = site.unit;
  const supplied = environment.functions?.findLast((known) => known.name.toLowerCase() === name);
  if (supplied) return suppliedCall(supplied, call, site);
  if (!missingFunctions.has(name)) {
    missingFunctions.add(name);
    site.warn(call.at, {
      code: 'unknown-function',
      message: `${call.name}() is not a built-in function, so it gives null.`,
      remedy: `Supply ${call.name} among the functions of a plugin, and load that with --plugin.`,
    });
  }
  return makeTerm([], { type: undefined, evaluate: () => null });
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
  return makeTerm(args, {
    type: supplied.returns,
    evaluate(scope) {
      const values = args.map((arg) => arg.evaluate(scope));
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
function asValue(result: unknown): Value | undefined {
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
