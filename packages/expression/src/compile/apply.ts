import type { Formula, FormulaCall } from '@dw2doc/core';
import { BUILTINS } from '../functions/builtins.js';
import { isTrue, toDecimal } from '../values/convert.js';
import type { Site } from './site.js';
import { constantTerm, makeTerm, NO_ROW, type Term } from './term.js';

/** Applies an operator or a pure function, at once when its arguments are constant. */
export function apply(written: string, given: readonly Term[], site: Site): Term {
  const isJoin = written === '+' && given.some((term) => term.type === 'string');
  const name = isJoin ? 'concat' : written;
  const args = name === 'if' ? withExactBranches(given) : given;
  const builtin = BUILTINS.get(name);
  if (!builtin) throw new Error(`No built-in function is called ${name}.`);

  const types = args.map((term) => term.type);
  const type = typeof builtin.type === 'string' ? builtin.type : builtin.type(types);
  const evaluators = args.map((term) => term.evaluate);
  const evaluate = builtin.bind(evaluators, site, name);
  const shows = name === 'if' ? args.find((term) => term.shows)?.shows : undefined;
  const value = args.every((term) => term.constant) ? site.attempt(evaluate) : undefined;
  if (value !== undefined) return { ...constantTerm(value, type), shows };

  const call = (formulas: Formula[]): FormulaCall => {
    return { op: 'call', name, args: formulas, ...(type && { type }) };
  };
  const formulas = args.flatMap((term) => term.formula ?? []);
  return makeTerm(args, {
    type,
    evaluate,
    shows,
    formula: formulas.length === args.length ? call(formulas) : undefined,
    bindPage(scope) {
      const [test, then, otherwise] = args;
      if (name === 'if' && test && then && otherwise && !test.uses.page) {
        return (isTrue(test.evaluate(scope)) ? then : otherwise).bindPage(scope);
      }
      return call(args.map((term) => term.bindPage(scope)));
    },
  });
}

/** Joins conditions as a balanced tree, so that a long list stays shallow. */
export function applyToAll(operator: 'and' | 'or', terms: readonly Term[], site: Site): Term {
  if (terms.length <= 1) return terms[0] ?? constantTerm(operator === 'and');
  const middle = Math.ceil(terms.length / 2);
  const halves = [terms.slice(0, middle), terms.slice(middle)];
  const joined = halves.map((half) => applyToAll(operator, half, site));
  return apply(operator, joined, site);
}

/** Makes the 0 of `If(IsNull(amount), 0, amount)` a decimal, which keeps the result exact. */
function withExactBranches(args: readonly Term[]): readonly Term[] {
  if (!args.slice(1).some((term) => term.type === 'decimal')) return args;
  return args.map((term, index) => {
    if (index === 0 || !term.constant || term.type !== 'number') return term;
    return constantTerm(toDecimal(term.evaluate(NO_ROW)), 'decimal');
  });
}
