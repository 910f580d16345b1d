import { BUILTINS } from '../functions/builtins.js';
import { syntaxError } from '../syntax/source.js';
import type { Call } from '../syntax/tree.js';
import { aggregateArity, compileAggregate } from './aggregates.js';
import { compileApplicationCall } from './application-functions.js';
import { apply } from './apply.js';
import { CROSSTAB_FUNCTIONS } from './crosstab-functions.js';
import { REPORT_FUNCTIONS } from './report-functions.js';
import type { Site } from './site.js';
import { makeTerm, type Term } from './term.js';

const ABOUT_THE_REPORT = new Map(Object.entries({ ...REPORT_FUNCTIONS, ...CROSSTAB_FUNCTIONS }));

/** Operators have these names in formulas, but an application may give them to its functions. */
const OPERATOR_NAMES = new Set(['concat', 'negate', 'like', 'notlike']);

/** Before release 10, these counted characters where the plain names counted bytes. */
const WIDE_TWIN = /^(fill|left|lefttrim|len|match|mid|pos|replace|right|righttrim|trim)w$/;

export function compileCall(call: Call, site: Site): Term {
  const name = call.name.toLowerCase().replace(WIDE_TWIN, '$1');
  const arity = aggregateArity(name);
  if (arity !== undefined) {
    checkCount(call, { least: arity, most: arity }, site);
    return compileAggregate(name, call, site);
  }
  if (call.range !== undefined || call.distinct) {
    const message = `${call.name}() is not an aggregate, so it takes no FOR or DISTINCT.`;
    throw syntaxError(site.source, call.at, message);
  }
  const aboutReport = ABOUT_THE_REPORT.get(name);
  if (aboutReport) {
    checkCount(call, aboutReport, site);
    return aboutReport.compile(call.args, site);
  }
  const profile = site.unit.profileFunctions.get(name);
  const builtin = OPERATOR_NAMES.has(name) ? undefined : (profile ?? BUILTINS.get(name));
  if (!builtin) return compileApplicationCall(call, site);
  checkCount(call, builtin, site);
  const args = call.args.map((node) => site.compile(node));
  if (!profile) return apply(name, args, site);
  const evaluators = args.map((arg) => arg.evaluate);
  const type = typeof profile.type === 'string' ? profile.type : undefined;
  return makeTerm(args, { type, evaluate: profile.bind(evaluators, site, name) });
}

function checkCount(call: Call, { least, most }: { least: number; most: number }, site: Site) {
  const { length } = call.args;
  if (length >= least && length <= most) return;
  const wanted = least === most ? String(least) : `${least} to ${most}`;
  const message = `${call.name}() takes ${wanted} argument${most === 1 ? '' : 's'}, not ${length}.`;
  throw syntaxError(site.source, call.at, message);
}
