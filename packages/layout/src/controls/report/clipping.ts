import {
  type BandTemplate,
  type Control,
  type ControlContext,
  type Element,
  elementIn,
  type LayoutHead,
  type NestedBands,
  readProperties,
} from '@dw2doc/core';
import { stackingOrder } from '@dw2doc/views';
import { controlProperties } from '../../properties/control-properties.js';
import { unitsOf } from '../../properties/units.js';
import { cutOffValues } from './cut-off-values.js';

/** A line of text cannot be read when fewer points of it than this are showing. */
const MIN_LEGIBLE = 6;

/**
 * Gives the width that shows all of these templates, as far as the frame's neighbours leave room.
 */
export function fittedWidth(
  templates: readonly BandTemplate[],
  control: Control,
  { definition, designed }: ControlContext,
): number {
  const own = designed.box();
  const units = unitsOf(definition);
  const onItsRight = definition.controls
    .filter((other) => other.band === control.band && other !== control)
    .map(({ properties }) => controlProperties(readProperties(properties), units).box())
    .filter(({ x, y, height }) => x > own.x && y < own.y + own.height && y + height > own.y);
  const boxes = templates.flatMap(({ elements }) => elements.map(({ box }) => box));
  const needed = boxes.reduce((most, { x, width }) => Math.max(most, x + width), 0);
  return Math.min(needed, ...onItsRight.map(({ x }) => x - own.x));
}

/**
 * PowerBuilder cuts a nested report off at its frame, as its manual says. We do the same, and warn
 * of what is lost.
 */
export function watchClipping(
  { name, templates }: LayoutHead,
  leastWidth: number,
  control: Control,
  context: ControlContext,
): (content: NestedBands) => void {
  const width = Math.max(leastWidth, context.designed.box().width);
  const beyond = elementsBeyond(width, templates);
  const reported = new Set<string>();
  function warnOfWidth(lost: readonly Element[]): void {
    const names = [...new Set(lost.map((element) => element.name))].filter(
      (one) => !reported.has(one),
    );
    if (names.length === 0) return;
    for (const one of names) reported.add(one);
    context.warn({
      code: 'nested-report-clipped',
      message: `${name} is wider than its report control, which cuts off ${names.join(', ')}.`,
      remedy: `Widen the control, as with --modify "${control.name}.width=…".`,
    });
  }
  warnOfWidth(beyond);

  const { height, remedy } = roomDown(control, context);
  let hasWarned = height === Infinity;
  return ({ bands }) => {
    warnOfWidth(cutOffValues(bands, templates, width, context.job.locale));
    if (hasWarned || !reachesBelow(height, bands, templates)) return;
    hasWarned = true;
    const message = `${name} is taller than its report control, which cuts off the rest of it.`;
    context.warn({ code: 'nested-report-clipped', message, remedy });
  };
}

function elementsBeyond(limit: number, templates: readonly BandTemplate[]): Element[] {
  const shown = templates.flatMap(({ elements }) => elements).filter(isContent);
  return shown.flatMap((element) => {
    const { x, width } = element.box;
    if (x > limit - MIN_LEGIBLE) return [element];
    const isCut = element.kind === 'frame' && x + width > limit;
    return isCut ? elementsBeyond(limit - x, element.templates) : [];
  });
}

/**
 * Gives the height that a frame may fill. By the manual, it grows only if its band autosizes too.
 */
function roomDown({ name, band: bandName }: Control, { definition, designed }: ControlContext) {
  const box = designed.box();
  const band = definition.bands.find((candidate) => candidate.name === bandName);
  const properties = readProperties(band?.properties ?? new Map());
  const limits: [string, number][] = [];
  if (!designed.flag('height.autosize')) limits.push([name, box.height]);
  if (band && !properties.flag('height.autosize')) {
    const bandHeight = unitsOf(definition).vertical(properties.number('height'));
    limits.push([`datawindow.${bandName}`, bandHeight - box.y]);
  }
  const statements = limits.map(([target]) => `${target}.height.autosize=yes`).join(' ');
  return {
    height: Math.min(...limits.map(([, limit]) => limit)),
    remedy: `Turn on Autosize Height, as with --modify "${statements}".`,
  };
}

function reachesBelow(
  limit: number,
  bands: NestedBands['bands'],
  templates: readonly BandTemplate[],
): boolean {
  let top = 0;
  for (const band of stackingOrder(bands, templates)) {
    const template = templates[band.template];
    if (!template) continue;
    const isLost = band.values.some((value, index) => {
      const element = elementIn(band, template, index);
      if (!element || value === null || value === '' || !isContent(element)) return false;
      const { y, height } = element.box;
      const mustShow = element.kind === 'frame' ? height - MIN_LEGIBLE : MIN_LEGIBLE;
      return top + y + mustShow > limit;
    });
    if (isLost) return true;
    top += band.height ?? template.height;
  }
  return false;
}

function isContent(element: Element): boolean {
  if (element.hidden || element.screenOnly || element.kind === 'shape') return false;
  return element.kind !== 'text' || element.label?.trim() !== '';
}
