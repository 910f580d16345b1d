import {
  type BandRole,
  type Box,
  type Control,
  type ControlContext,
  type ControlExpression,
  type ControlProperties,
  type Definition,
  type Element,
  type Job,
  type Part,
  type Place,
  readProperties,
  type ReportInput,
  type RowSet,
} from '@dw2doc/core';
import type { Expression } from '@dw2doc/expression';
import { controlProperties } from '../properties/control-properties.js';
import { isScreenOnly } from '../properties/screen-only.js';
import type { Units } from '../properties/units.js';
import { barCodeSlots, showsBarCode } from './bar-codes.js';
import { asScalar } from './binding.js';
import type { Expressions } from './expressions.js';
import { fontFilesFor } from './font-files.js';
import type { PictureLoader } from './pictures.js';
import type { Slot } from './slot.js';
import { styleRulesOf } from './style-rules.js';
import { reportUnsupported } from './unsupported.js';
import { type Conditional, vary } from './variants.js';

/** All the controls of one definition share this while they are lowered. */
export interface LoweringContext {
  readonly definition: Definition;
  readonly input: ReportInput;
  readonly job: Job;
  readonly units: Units;
  readonly expressions: Expressions;
  readonly loadPicture: PictureLoader;
  allRows(): Promise<RowSet>;
}

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

const SAFE_LINK = /^(https?:\/\/|mailto:)\S/i;

const NOTHING: ControlExpression = {
  type: undefined,
  shows: undefined,
  formula: undefined,
  numbersPages: false,
  followsRows: false,
  evaluate: () => null,
  present: () => null,
};

export async function lowerControl(
  control: Control,
  role: BandRole,
  lowering: LoweringContext,
): Promise<Slot[]> {
  const compiled = new Map<string, Expression | undefined>();
  const own = new Set<string>();
  const placeOf = (property?: string): Place => ({
    file: lowering.definition.file,
    ...((property && control.properties.get(property)?.at) || control.at),
    control: control.name,
    property,
  });
  const compile = (source: string, property: string) => {
    const key = `${property}=${source}`;
    if (!compiled.has(key))
      compiled.set(key, lowering.expressions.compile(source, placeOf(property)));
    return compiled.get(key);
  };
  const conditional = (key: string) => {
    const source = control.properties.get(key)?.expression;
    return source?.trim() ? compile(source, key) : undefined;
  };
  const fontFiles = await fontFilesFor(control, lowering.job);
  const designed = controlProperties(readProperties(control.properties), lowering.units, fontFiles);
  const context: ControlContext = {
    job: lowering.job,
    definition: lowering.definition,
    role,
    ancestors: lowering.input.ancestors,
    arguments: lowering.input.arguments,
    allRows: lowering.allRows,
    designed,
    compile(source, property) {
      // A plugin that evaluates a property itself does not want an element for each outcome.
      own.add(property);
      const expression = compile(source, property);
      return expression ? forControl(expression) : NOTHING;
    },
    styleRules: () => styleRulesOf(designed, (key) => conditional(key)?.formula),
    picture: (source) =>
      lowering.loadPicture(source, designed.color('transparentcolor'), context.warn),
    warn: (problem) => lowering.job.warn({ ...problem, place: { ...placeOf(), ...problem.place } }),
  };

  reportUnsupported(control.properties, control.kind, context.warn);
  const parts = await partsOf(control, context);
  const conditionals = [...control.properties].flatMap(([key, property]): Conditional[] => {
    if (property.expression === undefined) return [];
    // What acts only on a live screen is not even compiled.
    const expression = own.has(key) || isScreenOnly(key) ? undefined : conditional(key);
    return expression ? [{ key, expression }] : [];
  });
  const visible = conditional('visible');
  const slots = parts.map((part): Slot => ({
    control,
    part,
    element: vary<Element>(control.properties, conditionals, (reader, asDesigned) =>
      finish(part, controlProperties(reader, lowering.units, fontFiles), asDesigned, context),
    ),
    expressions: [...compiled.values()].filter((expression) => expression !== undefined),
    shownOnPage: visible?.uses.page ? visible : undefined,
    rowOffset: Math.max(0, designed.number('row_in_detail') - 1),
  }));
  if (!showsBarCode(control)) return slots;
  return slots.flatMap((slot) => barCodeSlots(slot, control, context, fontFiles));
}

async function partsOf(control: Control, context: ControlContext): Promise<readonly Part[]> {
  const plugin = context.job.parts.controls.find(({ kind }) => kind === control.kind);
  if (plugin) return plugin.lower(control, context);
  context.warn({
    code: 'unknown-control',
    message: `A control of the kind "${control.kind}" is not supported, so it is left out.`,
    remedy: 'Load a plugin that draws it with --plugin.',
  });
  return [];
}

function forControl(expression: Expression): ControlExpression {
  const { type, shows, formula, uses, evaluate } = expression;
  const present: ControlExpression['present'] = uses.page
    ? (scope) => ({
        kind: 'paged',
        formula: expression.bindPage(scope),
        unpaged: asScalar(evaluate(scope)),
      })
    : evaluate;
  const facts = { numbersPages: uses.pageNumbers, followsRows: uses.row };
  return { type, shows, formula, ...facts, evaluate, present };
}

/** Adds the behaviour that every kind of control shares. */
function finish(
  part: Part,
  properties: ControlProperties,
  designed: Element | undefined,
  context: ControlContext,
): Element {
  const element = part.element(properties);
  // Unlike a spread, this gives elements with the same members one hidden class in V8.
  const finished = Object.assign<object, Mutable<Element>>({}, element);
  if (designed && isSameBox(designed.box, element.box)) finished.box = designed.box;
  if (!properties.flag('visible', true)) finished.hidden = true;
  if (properties.flag('hidesnaked')) finished.firstColumnOnly = true;
  const link = properties.text('html.link').trim();
  if (SAFE_LINK.test(link)) finished.link = link;
  else if (link !== '') warnOfLink(context);
  return finished;
}

function warnOfLink(context: ControlContext): void {
  context.warn({
    code: 'unsafe-link',
    message: 'A link that is not http, https or mailto is left out; its text stays.',
    remedy: 'Give html.link a full address, such as https://example.com/page.',
  });
}

function isSameBox(a: Box, b: Box): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}
