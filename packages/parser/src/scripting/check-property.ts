import type { Definition, Properties, Property } from '@dw2doc/core';
import { isKnown } from './known-properties.js';
import type { Refusal } from './refusal.js';

const NUMERIC =
  /^[xy][12]?$|(^|\.)(width|height|weight|color|border|alignment|orientation|units|zoom)$|^print\.(margin\.|paper\.size|scale)/;
/** The source has these as 1 and 0, and Modify takes words too. */
const SWITCH = /^visible$|font\.(italic|underline|strikethrough)$/;
const LAYERS = ['background', 'foreground'];

/** Who is to have a property. */
export interface Owner {
  readonly name: string;
  readonly properties: Properties | undefined;
  /** Undefined when any key may exist. */
  readonly known: readonly string[] | undefined;
}

/** Refuses a key that does not exist and a value that does not fit; gives what is to be stored. */
export function checkProperty(property: Property, owner: Owner, refuse: Refusal): Property {
  const { key, value, expression } = property;
  if (!owner.properties?.has(key) && !isKnown(key, owner.known)) {
    const candidates = [...(owner.properties?.keys() ?? []), ...(owner.known ?? [])];
    throw refuse.unknown(`property of ${owner.name}`, key, candidates);
  }
  if (expression !== undefined || !(NUMERIC.test(key) || SWITCH.test(key))) return property;
  if (SWITCH.test(key) && /^(yes|true)$/i.test(value)) return { ...property, value: '1' };
  if (SWITCH.test(key) && /^(no|false)$/i.test(value)) return { ...property, value: '0' };
  if (/^\s*[-+]?\d+(\.\d+)?\s*$/.test(value)) return property;
  const wanted = SWITCH.test(key) ? 'yes or no' : 'a number';
  throw refuse.because(
    `The ${key} of ${owner.name} cannot be ${JSON.stringify(value)}.`,
    `Give ${wanted}, or a default and an expression, as in '0~tif(a > 1, 1, 0)'.`,
  );
}

export function checkBand(band: string, { bands }: Definition, refuse: Refusal): string {
  const names = [...bands.map(({ name }) => name), ...LAYERS];
  if (names.includes(band)) return band;
  throw refuse.unknown('band', band, names);
}

export function checkFreeName(name: string, { controls }: Definition, refuse: Refusal): string {
  if (name !== '' && controls.every((control) => control.name !== name)) return name;
  throw refuse.because(
    `The name ${JSON.stringify(name)} is not free.`,
    'Choose another, or DESTROY the control that has it first.',
  );
}
