import type { BandTemplate, Formula, TextElement } from '@dw2doc/core';

/**
 * Tells the few elements that formulas and style rules have to do with from the many that they do
 * not. `column` is where the element stands, and mostly holds the same one as in the row before.
 */
export type RelevanceTest = (element: TextElement, column: number) => boolean;

export function createRelevanceTest(templates: readonly BandTemplate[]): RelevanceTest {
  const texts = templates.flatMap(({ elements }) => elements.filter((one) => one.kind === 'text'));
  const named = new Set<string>();
  const seen = new Set<Formula>();

  function addNames(formula: Formula | undefined): void {
    if (!formula || seen.has(formula)) return;
    seen.add(formula);
    if (formula.op === 'call') formula.args.forEach(addNames);
    if (formula.op === 'total') addNames(formula.of);
    if (formula.op !== 'field') return;
    named.add(formula.name);
    addNames(formula.formula);
  }

  for (const { formula, rules = [] } of texts) {
    addNames(formula);
    for (const { cases } of rules) for (const { when } of cases) addNames(when);
  }

  const latest: { readonly element: TextElement; readonly isRelevant: boolean }[] = [];
  return (element, column) => {
    const known = latest[column];
    if (known?.element === element) return known.isRelevant;
    const { field, formula, rules } = element;
    const isRelevant = rules !== undefined || (!!field && (!!formula || named.has(field.name)));
    latest[column] = { element, isRelevant };
    return isRelevant;
  };
}
