import {
  type BandDefinition,
  type BandRole,
  type BandTemplate,
  type Control,
  type Definition,
  type Element,
  type Fill,
  readProperties,
  type Scope,
} from '@dw2doc/core';
import type { Expression } from '@dw2doc/expression';
import { fillOf } from '../properties/fills.js';
import type { Units } from '../properties/units.js';
import { withoutCoveredSlots } from './covered-text.js';
import { lowerControl, type LoweringContext } from './lower-control.js';
import type { Slot } from './slot.js';
import { type Motion, NO_MOTION } from './reflow.js';
import { type Conditional, vary, type Varying } from './variants.js';

/** A band plan is a compiled band: its template, and what is needed to make it for a row. */
export interface BandPlan {
  /** This is the index of the band's template in the Layout. */
  readonly index: number;
  readonly template: BandTemplate;
  readonly slots: readonly Slot[];
  readonly fill: Varying<Fill | undefined>;
  readonly autosizes: boolean;
  /** There is one for each slot. It is undefined when nothing in the band moves. */
  readonly motions: readonly Motion[] | undefined;
  readonly expressions: readonly Expression[];
}

export interface BandSpec extends Pick<BandTemplate, 'level' | 'repeats' | 'collapsed'> {
  readonly name: string;
  readonly role: BandRole;
  /** What a layer always paints over the band. */
  readonly above?: readonly Element[];
  /** What is painted before its controls. */
  readonly under?: readonly Slot[];
}

/** Gives a style's own elements for a band, which are painted over the controls. */
export type Decorate = (band: BandTemplate) => readonly Element[];

/** A style adds these to the controls of a band. */
export interface Additions {
  readonly decorate?: Decorate;
  /** This is like `decorate`, but for elements that differ from row to row. */
  annotate?(band: BandTemplate, context: TemplateContext): readonly Annotation[];
}

export interface TemplateContext {
  readonly definition: Definition;
  readonly units: Units;
}

/**
 * An annotation is a finished element, perhaps for some rows only, or a control to be lowered like
 * the report's own.
 */
export type Annotation =
  | { readonly element: Element; shownWhen?(scope: Scope): boolean }
  | { readonly control: Control; readonly pagesOnly?: boolean };

export async function planBand(
  { name, above = [], under = [], ...spec }: BandSpec,
  index: number,
  lowering: LoweringContext,
  { decorate, annotate }: Additions,
): Promise<BandPlan> {
  const band = lowering.definition.bands.find((candidate) => candidate.name === name);
  const properties = readProperties(band?.properties ?? new Map());
  const isLayer = spec.role === 'background' || spec.role === 'foreground';
  const height = Math.max(0, lowering.units.vertical(properties.number('height')));
  const autosizes = properties.flag('height.autosize');
  const lowered = [...under];
  for (const control of lowering.definition.controls) {
    if (control.band !== name) continue;
    if (!canShow(control, isLayer || autosizes ? Infinity : height, lowering)) continue;
    lowered.push(...(await lowerControl(control, spec.role, lowering)));
  }
  const slots = withoutCoveredSlots(lowered, above, lowering.job.locale);
  const conditionals = fillConditionals(band, lowering);
  const fill = vary(band?.properties ?? new Map(), conditionals, (reader) => fillOf(reader));
  // A spread would give each template a hidden class of its own, which slows all that reads them.
  const templateOf = (): BandTemplate => ({
    role: spec.role,
    level: spec.level,
    repeats: spec.repeats,
    collapsed: spec.collapsed,
    height,
    fill: fill.designed,
    elements: slots.map((slot) => slot.element.designed),
  });
  if (height > 0 || autosizes) {
    const template = templateOf();
    slots.push(...(decorate?.(template) ?? []).map(fixedSlot));
    for (const annotation of annotate?.(template, lowering) ?? []) {
      slots.push(...(await annotationSlots(annotation, spec.role, lowering)));
    }
  }
  const motions = slots.map(motionOf);
  return {
    index,
    template: templateOf(),
    slots,
    fill,
    autosizes,
    motions: autosizes || motions.some((motion) => motion !== NO_MOTION) ? motions : undefined,
    expressions: [
      ...new Set([
        ...slots.flatMap((slot) => slot.expressions),
        ...conditionals.map(({ expression }) => expression),
      ]),
    ],
  };
}

/**
 * Returns false for a control that is always invisible, has no size, or lies below its band's
 * height.
 */
function canShow(control: Control, bandHeight: number, { units }: LoweringContext): boolean {
  const properties = readProperties(control.properties);
  const isFixed = (key: string) => !control.properties.get(key)?.expression;
  if (bandHeight === 0 || (isFixed('visible') && !properties.flag('visible', true))) return false;
  if (properties.has('y1')) {
    const top = units.vertical(Math.min(properties.number('y1'), properties.number('y2')));
    return top <= bandHeight || !isFixed('y1') || !isFixed('y2');
  }
  if (isFixed('width') && units.horizontal(properties.number('width', Infinity)) <= 0) return false;
  const mayRise = !isFixed('y') || slideUpOf(properties.text('slideup')) !== undefined;
  return mayRise || units.vertical(properties.number('y')) < bandHeight;
}

function fillConditionals(
  band: BandDefinition | undefined,
  lowering: LoweringContext,
): Conditional[] {
  return [...(band?.properties.values() ?? [])].flatMap(({ key, expression: source, at }) => {
    if (!source?.trim() || !/color|transparency|brushmode|gradient/.test(key)) return [];
    const place = { file: lowering.definition.file, ...at, control: band?.name, property: key };
    const expression = lowering.expressions.compile(source, place);
    return expression ? [{ key, expression }] : [];
  });
}

async function annotationSlots(
  annotation: Annotation,
  role: BandRole,
  lowering: LoweringContext,
): Promise<Slot[]> {
  if ('control' in annotation) {
    const slots = await lowerControl(annotation.control, role, lowering);
    return annotation.pagesOnly ? slots.map(forPagesOnly) : slots;
  }
  const { element: designed, shownWhen } = annotation;
  const hidden = { ...designed, hidden: true };
  const at = shownWhen && ((scope: Scope) => (shownWhen(scope) ? designed : hidden));
  return [{ ...fixedSlot(designed), element: { designed, at } }];
}

function forPagesOnly(slot: Slot): Slot {
  const { designed, at } = slot.element;
  const marked = (element: Element): Element => ({ ...element, pagesOnly: true });
  return {
    ...slot,
    element: { designed: marked(designed), at: at && ((scope) => marked(at(scope))) },
  };
}

function fixedSlot(element: Element): Slot {
  return {
    part: { element: () => element },
    element: { designed: element, at: undefined },
    expressions: [],
    rowOffset: 0,
  };
}

function motionOf({ control, element }: Slot): Motion {
  if (!control) return NO_MOTION;
  const properties = readProperties(control.properties);
  const { designed } = element;
  const canGrow =
    designed.kind === 'frame' || (designed.kind === 'text' && designed.grows === true);
  const motion: Motion = {
    autosizes: canGrow && properties.flag('height.autosize'),
    keepsHeight: properties.flag('height.hasminheight'),
    slidesLeft: properties.flag('slideleft'),
    slidesUp: slideUpOf(properties.text('slideup')),
  };
  return motion.autosizes || motion.slidesLeft || motion.slidesUp ? motion : NO_MOTION;
}

function slideUpOf(text: string): Motion['slidesUp'] {
  const value = text.trim().toLowerCase();
  return value === 'directlyabove' || value === 'allabove' ? value : undefined;
}
