import {
  type BandDefinition,
  type BandRole,
  type BandTemplate,
  type Control,
  type Element,
  type Fill,
  readProperties,
} from '@dw2doc/core';
import type { Expression } from '@dw2doc/expression';
import { fillOf } from '../properties/fills.js';
import { lowerControl, type Slot, type Workbench } from './lower-control.js';
import { type Motion, STILL } from './reflow.js';
import { type Conditional, vary, type Varying } from './variants.js';

/** A band, compiled: its template, and what makes an instance of it. */
export interface BandPlan {
  /** Of the template. */
  readonly index: number;
  readonly template: BandTemplate;
  readonly slots: readonly Slot[];
  readonly fill: Varying<Fill | undefined>;
  readonly autosizes: boolean;
  /** By slot; undefined when nothing in the band moves. */
  readonly motions: readonly Motion[] | undefined;
  readonly expressions: readonly Expression[];
}

export interface BandSpec extends Pick<BandTemplate, 'level' | 'repeats' | 'collapsed'> {
  readonly name: string;
  readonly role: BandRole;
}

/** A style's own elements for a band, painted over the controls. */
export type Decorate = (band: BandTemplate) => readonly Element[];

/** What a style adds to the controls of a band. */
export interface Additions {
  readonly decorate?: Decorate;
  /** As `decorate`, for elements that differ from row to row. */
  annotate?(band: BandTemplate, bench: Workbench): Promise<readonly Slot[]>;
}

export async function planBand(
  { name, ...spec }: BandSpec,
  index: number,
  bench: Workbench,
  { decorate, annotate }: Additions,
): Promise<BandPlan> {
  const band = bench.definition.bands.find((candidate) => candidate.name === name);
  const properties = readProperties(band?.properties ?? new Map());
  const isLayer = spec.role === 'background' || spec.role === 'foreground';
  const height = Math.max(0, bench.units.vertical(properties.number('height')));
  const autosizes = properties.flag('height.autosize');
  const slots: Slot[] = [];
  for (const control of bench.definition.controls) {
    if (control.band !== name) continue;
    if (!canShow(control, isLayer || autosizes ? Infinity : height, bench)) continue;
    slots.push(...(await lowerControl(control, spec.role, bench)));
  }
  const conditionals = fillConditionals(band, bench);
  const fill = vary(band?.properties ?? new Map(), conditionals, (reader) => fillOf(reader));
  const templateOf = (): BandTemplate => ({
    ...spec,
    height,
    fill: fill.designed,
    elements: slots.map((slot) => slot.element.designed),
  });
  if (height > 0 || autosizes) {
    const template = templateOf();
    slots.push(...(decorate?.(template) ?? []).map(fixedSlot));
    slots.push(...((await annotate?.(template, bench)) ?? []));
  }
  const motions = slots.map(motionOf);
  return {
    index,
    template: templateOf(),
    slots,
    fill,
    autosizes,
    motions: autosizes || motions.some((motion) => motion !== STILL) ? motions : undefined,
    expressions: [
      ...new Set([
        ...slots.flatMap((slot) => slot.expressions),
        ...conditionals.map(({ expression }) => expression),
      ]),
    ],
  };
}

/** False for a control that is always invisible, has no size, or is parked below its band. */
function canShow(control: Control, bandHeight: number, { units }: Workbench): boolean {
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

function fillConditionals(band: BandDefinition | undefined, bench: Workbench): Conditional[] {
  return [...(band?.properties.values() ?? [])].flatMap(({ key, expression: source, at }) => {
    if (!source?.trim() || !/color|transparency|brushmode|gradient/.test(key)) return [];
    const place = { file: bench.definition.file, ...at, control: band?.name, property: key };
    const expression = bench.expressions.compile(source, place);
    return expression ? [{ key, expression }] : [];
  });
}

export function fixedSlot(element: Element): Slot {
  return {
    part: { element: () => element },
    element: { designed: element, at: undefined },
    expressions: [],
    rowOffset: 0,
  };
}

function motionOf({ control, element }: Slot): Motion {
  if (!control) return STILL;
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
  return motion.autosizes || motion.slidesLeft || motion.slidesUp ? motion : STILL;
}

function slideUpOf(text: string): Motion['slidesUp'] {
  const value = text.trim().toLowerCase();
  return value === 'directlyabove' || value === 'allabove' ? value : undefined;
}
