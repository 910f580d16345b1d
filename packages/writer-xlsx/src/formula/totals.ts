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

export function planTotals(templates: readonly BandTemplate[]): TotalPlan {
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

/** Keeps the current tallies while the bands of one report, or one nested report, are written. */
export class Totals {
  private readonly current = new Map<TotalSource, Tally>();
  private readonly byField = new Map<string, Tally[]>();

  /** `isContinued` tells that some of the rows were on an earlier sheet. */
  constructor(
    private readonly plan: TotalPlan,
    isContinued: boolean,
  ) {
    for (const source of new Set(plan.values())) {
      const tally = new Tally(source.isNumeric);
      if (isContinued || source.level > 0) tally.abandon();
      this.setCurrent(source, tally);
    }
  }

  enter({ role, level }: BandTemplate): void {
    if (role !== 'groupHeader' && role !== 'groupTrailer' && role !== 'summary') return;
    for (const [source, tally] of this.current) {
      if (source.level !== level) continue;
      tally.isClosed = true;
      if (role === 'groupHeader') this.setCurrent(source, new Tally(source.isNumeric));
    }
  }

  end(isComplete: boolean): void {
    for (const tally of this.current.values()) {
      if (!isComplete && !tally.isClosed) tally.abandon();
      tally.isClosed = true;
    }
  }

  /** Gives the tallies that a detail cell of this field goes into. */
  fedBy(field: string): readonly Tally[] | undefined {
    return this.byField.get(field);
  }

  /** Finds a total's tally. There is none when the band comes before the group that is totalled. */
  find(total: FormulaTotal, { role, level }: BandTemplate): Tally | undefined {
    const isBefore = role === 'pageHeader' || role === 'groupHeader';
    const source = isBefore && total.level > level ? undefined : this.plan.get(total);
    return source && this.current.get(source);
  }

  private setCurrent(source: TotalSource, tally: Tally): void {
    const replaced = this.current.get(source);
    const others = this.byField.get(source.field)?.filter((other) => other !== replaced) ?? [];
    this.byField.set(source.field, [...others, tally]);
    this.current.set(source, tally);
  }
}
