import { type Formula, keyOf, type Scope } from '@dw2doc/core';
import { REDUCTIONS, resultType, SUM } from '../aggregates/accumulators.js';
import {
  type AggregateSpec,
  pointTotal,
  rangeTotal,
  runningTotal,
} from '../aggregates/range-total.js';
import type { Total, Uses } from '../contract.js';
import { PAGE_AGGREGATE } from './evaluate-on-page.js';
import type { Call } from '../syntax/tree.js';
import { apply } from './apply.js';
import { ROW_NUMBER } from './report-functions.js';
import type { Site } from './site.js';
import { constantFormula, constantTerm, makeTerm, type Term } from './term.js';
import { combineUses, using } from './uses.js';

interface Aggregate {
  readonly name: string;
  readonly range: number | 'page' | 'graph';
  readonly value: Term;
  readonly key: Term | undefined;
  /** Only Large and Small have these: the value that they return, and its rank in the order. */
  readonly companion: Term | undefined;
  readonly rank: Term | undefined;
}

const CUMULATIVE = 'cumulativesum';
const KEEP_VALUES = ['median', 'mode', 'large', 'small'];

/** How many arguments the aggregate takes; undefined when no aggregate has that name. */
export function aggregateArity(name: string): number | undefined {
  if (name === 'large' || name === 'small') return 3;
  const isDerived = [CUMULATIVE, 'percent', 'cumulativepercent'].includes(name);
  return isDerived || REDUCTIONS.has(name) ? 1 : undefined;
}

export function compileAggregate(name: string, call: Call, site: Site): Term {
  const [first = constantTerm(null), second, rank] = call.args.map((node) => site.compile(node));
  const value = second ?? first;
  const keys = call.distinct?.map((node) => site.compile(node));
  const aggregate: Aggregate = {
    name,
    range: call.range ?? 0,
    value,
    key: keys && (keys.length === 0 ? value : jointKey(keys)),
    companion: second && first,
    rank,
  };
  const over = (reduction: string) => aggregateTerm({ ...aggregate, name: reduction }, site);
  if (!name.endsWith('percent')) return over(name);
  const part = name === 'percent' ? value : over(CUMULATIVE);
  return apply('/', [asDouble(part, site), over('sum')], site);
}

function aggregateTerm(aggregate: Aggregate, site: Site): Term {
  const { name, range, value, key, companion, rank } = aggregate;
  const reduction = REDUCTIONS.get(name) ?? SUM;
  const type = resultType(reduction, (companion ?? value).type);
  const level = typeof range === 'number' ? range : 0;
  const spec = {
    level,
    value: value.evaluate,
    key: key?.evaluate,
    companion: companion?.evaluate,
    rank: rank?.evaluate,
    start: () => reduction.start(value.type),
  };
  const total = totalFor(aggregate, spec, site);
  const inputs = [value, key, companion].filter((term) => term !== undefined);
  const own = usesOf(aggregate, combineUses(inputs.map((term) => term.uses)), total);
  const onPage = range === 'page' ? pageFormula(aggregate, site) : undefined;
  const of = key || rank || onPage ? undefined : value.formula;
  return makeTerm(rank ? [...inputs, rank] : inputs, {
    type,
    evaluate: total.evaluate,
    uses: rank ? combineUses([own, rank.uses]) : own,
    aggregated: true,
    formula: of && { op: 'total', name, of, level, ...(type && { type }) },
    bindPage: onPage,
  });
}

function totalFor({ name, range, value, key }: Aggregate, spec: AggregateSpec, { unit }: Site) {
  if (name === CUMULATIVE) return runningTotal(spec);
  if (range === 'graph') return pointTotal(spec);
  const total = rangeTotal(spec);
  // Only a bare column is read before it is asked for, since that can neither warn nor be slow.
  const isColumn = value.size === 1 && value.uses.columns.size === 1;
  const keepsValues = key !== undefined || KEEP_VALUES.includes(name);
  if (isColumn && !keepsValues && range !== 'page') unit.followers.push(total.follow);
  return total;
}

function usesOf({ name, range, key }: Aggregate, inner: Uses, total: Total): Uses {
  const isGrouped = typeof range === 'number' && range > 0;
  const readsOtherRows = inner.allRows || inner.rowCount || inner.lookBack > 0;
  const isRunning = name === CUMULATIVE;
  // A running total is fed after the totals are complete, so it may build on them.
  const awaitsOthers = inner.runningTotals.length > 0 || (inner.totals.length > 0 && !isRunning);
  const allRows = isGrouped || readsOtherRows || awaitsOthers;
  const fed = allRows ? [] : [total];
  return using({
    row: isGrouped || isRunning,
    page: range === 'page',
    rowCount: inner.rowCount,
    allRows,
    totals: isRunning ? inner.totals : fed,
    runningTotals: isRunning ? fed : [],
    columns: inner.columns,
    ...((inner.keepsValues || key || KEEP_VALUES.includes(name)) && { keepsValues: true }),
  });
}

function pageFormula(aggregate: Aggregate, { unit }: Site): (scope: Scope) => Formula {
  const { name, value, key } = aggregate;
  const totalOf = (term: Term | undefined): Formula => {
    if (!term) return constantFormula(null);
    if (!unit.pageTerms.includes(term)) unit.pageTerms.push(term);
    return { op: 'pageTotal', name, term: unit.pageTerms.indexOf(term) };
  };
  const total = totalOf(value);
  const companion = name === CUMULATIVE ? ROW_NUMBER : aggregate.companion;
  if (!key && !companion) return () => total;
  const parameter = (name === CUMULATIVE ? ROW_NUMBER : aggregate.rank) ?? constantTerm(null);
  const totals = [total, totalOf(key), totalOf(companion)];
  return (scope) => {
    return { op: 'call', name: PAGE_AGGREGATE, args: [parameter.bindPage(scope), ...totals] };
  };
}

function jointKey(keys: readonly Term[]): Term {
  if (keys.length === 1 && keys[0]) return keys[0];
  return makeTerm(keys, {
    type: 'string',
    evaluate: (scope) => JSON.stringify(keys.map((key) => keyOf(key.evaluate(scope)))),
  });
}

function asDouble(term: Term, site: Site): Term {
  if (term.type !== 'decimal') return term;
  return { ...apply('number', [term], site), formula: term.formula };
}
