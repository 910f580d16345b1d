import type { BandTemplate, Element, Formula, FormulaTotal, TextElement } from '@dw2doc/core';
import { hasSubtotal, Tally } from './tally.js';
import { kindOf } from './term.js';

/** This is a field of the detail band that is totalled at one level. */
interface TotalSource {
  readonly field: string;
  readonly level: number;
  readonly isNumeric: boolean;
}

/** This says which detail cells each total adds up. It is made once for a report's templates. */
export type TotalPlan = ReadonlyMap<FormulaTotal, TotalSource>;

export function totalsIn(formula: Formula | undefined): FormulaTotal[] {
  if (formula?.op === 'total') return [formula];
  if (formula?.op === 'field') return totalsIn(formula.formula);
  return formula?.op === 'call' ? formula.args.flatMap(totalsIn) : [];
}

const plans = new WeakMap<readonly BandTemplate[], TotalPlan>();

export function planTotals(templates: readonly BandTemplate[]): TotalPlan {
  const plan = plans.get(templates) ?? makePlan(templates);
  plans.set(templates, plan);
  return plan;
}

function makePlan(templates: readonly BandTemplate[]): TotalPlan {
  const textsOf = (elements: readonly Element[]) => elements.filter((each) => each.kind === 'text');
  const details = templates.flatMap(({ role, elements }) => (role === 'detail' ? elements : []));
  const candidates = textsOf(details).filter(({ formula }) => totalsIn(formula).length === 0);
  const formulas = templates.flatMap(({ elements }) =>
    textsOf(elements).map((each) => each.formula),
  );
  const byName = new Map(candidates.toReversed().map((each) => [each.field?.name, each]));
  const sources = new Map<string, TotalSource>();
  const plan = new Map<FormulaTotal, TotalSource>();
  for (const total of formulas.flatMap(totalsIn).filter(({ name }) => hasSubtotal(name))) {
    const source = sourceOf(total, candidates, byName);
    if (!source) continue;
    const key = `${source.level} ${source.field}`;
    if (!sources.has(key)) sources.set(key, source);
    plan.set(total, sources.get(key) ?? source);
  }
  return plan;
}

/**
 * Finds the field that a total names, or a computed field with exactly the expression that is
 * totalled.
 */
function sourceOf(
  { name, of, level }: FormulaTotal,
  candidates: readonly TextElement[],
  byName: ReadonlyMap<string | undefined, TextElement>,
) {
  const expression = of.op === 'field' ? of.formula : of;
  const written = expression && JSON.stringify(expression);
  const element =
    (of.op === 'field' ? byName.get(of.name) : undefined) ??
    candidates.find(({ formula }) => formula && JSON.stringify(formula) === written);
  if (!element?.field) return undefined;
  const { type, disguised, input } = element.field;
  const isNumeric = !disguised && input !== 'checkbox' && (kindOf(type) ?? 'text') !== 'text';
  // A formula that gives empty text would be counted.
  const isCountable = name === 'count' && !element.formula;
  return isNumeric || isCountable ? { field: element.field.name, level, isNumeric } : undefined;
}

/** The tally that one source has now. A new one takes its place with each group. */
export interface CurrentTally {
  readonly level: number;
  tally: Tally;
}

/** Keeps the current tallies while the bands of one report, or one nested report, are written. */
export class Totals {
  private readonly all: CurrentTally[] = [];
  private readonly bySource = new Map<TotalSource, CurrentTally>();
  private readonly byField = new Map<string, CurrentTally[]>();

  /** `isContinued` tells that some of the rows were on an earlier sheet. */
  constructor(
    private readonly plan: TotalPlan,
    isContinued: boolean,
  ) {
    for (const source of new Set(plan.values())) {
      const { field, level, isNumeric } = source;
      const current = { level, tally: new Tally(isNumeric) };
      if (isContinued || level > 0) current.tally.abandon();
      this.all.push(current);
      this.bySource.set(source, current);
      this.byField.set(field, [...(this.byField.get(field) ?? []), current]);
    }
  }

  enter({ role, level }: BandTemplate): void {
    if (role !== 'groupHeader' && role !== 'groupTrailer' && role !== 'summary') return;
    for (const current of this.all) {
      if (current.level !== level) continue;
      current.tally.isClosed = true;
      if (role === 'groupHeader') current.tally = new Tally(current.tally.isNumeric);
    }
  }

  end(isComplete: boolean): void {
    for (const { tally } of this.all) {
      if (!isComplete && !tally.isClosed) tally.abandon();
      tally.isClosed = true;
    }
  }

  /** Gives the tallies that a detail cell of this field goes into. */
  fedBy(field: string): readonly CurrentTally[] | undefined {
    return this.byField.get(field);
  }

  /** Finds a total's tally. There is none when the band comes before the group that is totalled. */
  find(total: FormulaTotal, { role, level }: BandTemplate): Tally | undefined {
    const isBefore = role === 'pageHeader' || role === 'groupHeader';
    const source = isBefore && total.level > level ? undefined : this.plan.get(total);
    return source && this.bySource.get(source)?.tally;
  }
}
