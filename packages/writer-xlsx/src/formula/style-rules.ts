import {
  type Color,
  type FieldReference,
  type Fill,
  formatColor,
  type Formula,
  scalarOf,
  type StyleRule,
} from '@dw2doc/core';
import type { GridCell } from '@dw2doc/views';
import type { BandCells } from './band-cells.js';
import { compile, type Compiled } from './compile.js';
import type { Result } from './result.js';
import { createTranslationCache, type HasCell } from './translation-cache.js';
import { Translator } from './translate.js';

const MAX_CASES = 32;
const LONGEST_NAME = '$XFD1048576';
const ALWAYS: Formula = { op: 'constant', value: true };

export interface Aspects {
  readonly color?: Color;
  readonly fill?: Color | null;
  readonly bold?: boolean;
}

/**
 * This holds all the rules of a cell as one list, since some readers apply only the first that
 * holds.
 */
export interface RuleSet {
  readonly fields: readonly FieldReference[];
  readonly cases: readonly { readonly when: Compiled; readonly aspects: Aspects }[];
}

interface Case {
  readonly when: Formula | undefined;
  readonly aspects: Aspects;
}

const cached = createTranslationCache<readonly StyleRule[], RuleSet | undefined>();

/** Translates a cell's style rules. `behind` is what shows in a cell with no fill of its own. */
export function translateRules(rules: readonly StyleRule[], cells: BandCells, behind?: Fill) {
  const hasCell = (field: FieldReference) => cells.find(field) !== undefined;
  // What is behind can differ from one workbook to the next, so only the usual case is kept.
  if (behind) return translate(rules, hasCell, behind);
  return cached(rules, hasCell, (asking) => translate(rules, asking));
}

function translate(
  rules: readonly StyleRule[],
  hasCell: HasCell,
  behind?: Fill,
): RuleSet | undefined {
  const setting = { hasCell, blankTextIsNull: false };
  const translates = (rule: StyleRule) => {
    const translator = new Translator(setting);
    const isWhole = rule.cases.every(({ when }) => !when || translator.condition(when));
    return isWhole && translator.slots.every((slot) => slot.op === 'field' && hasCell(slot));
  };
  const combined = rules
    .filter(translates)
    .map((rule) => casesOf(rule, behind))
    .reduce(combine, [{ when: undefined, aspects: {} }]);

  const translator = new Translator(setting);
  const byText = new Map<string, RuleSet['cases'][number]>();
  for (const { when = ALWAYS, aspects } of combined) {
    const node = translator.condition(when);
    const compiled = node && compile(node);
    if (!compiled?.write(translator.slots.map(() => LONGEST_NAME))) return undefined;
    const key = JSON.stringify(node);
    if (!byText.has(key)) byText.set(key, { when: compiled, aspects });
  }
  const fields = translator.slots.filter((slot) => slot.op === 'field');
  return fields.length > 0 ? { fields, cases: [...byText.values()] } : undefined;
}

function casesOf({ aspect, cases }: StyleRule, behind: Fill | undefined): Case[] {
  return cases.map(({ when, result }) => ({
    when,
    aspects: { [aspect]: result ?? solidColorOf(behind) },
  }));
}

/**
 * Pairs the cases of two lists. In this order, the first pair that holds is made of the first case
 * of each list that holds.
 */
function combine(first: readonly Case[], second: readonly Case[]): readonly Case[] {
  if (first.length * second.length > MAX_CASES) return first;
  const both = (a: Formula | undefined, b: Formula | undefined): Formula | undefined =>
    a && b ? { op: 'call', name: 'and', args: [a, b], type: 'boolean' } : (a ?? b);
  return first.flatMap((a) =>
    second.map((b) => ({ when: both(a.when, b.when), aspects: { ...a.aspects, ...b.aspects } })),
  );
}

/** Tells whether the rules, given these values, choose the style that the cell has. */
export function matchesStyle(
  cell: GridCell,
  rules: RuleSet,
  values: readonly Result[],
  behind?: Fill,
) {
  const { style, value } = cell;
  for (const { when, aspects } of rules.cases) {
    const holds = when.calculate(values);
    if (holds === false) continue;
    const { color, fill, bold } = aspects;
    return (
      holds === true &&
      (color === undefined ||
        color === (formatColor(scalarOf(value), style.format) ?? style.color)) &&
      (fill === undefined || fill === solidColorOf(style.fill ?? behind)) &&
      (bold === undefined || bold === style.font.bold)
    );
  }
  return false;
}

function solidColorOf(fill: Fill | undefined): Color | null {
  return fill?.kind === 'solid' ? fill.color : null;
}
