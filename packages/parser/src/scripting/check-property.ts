import type { Definition, Properties, Property } from '@dw2doc/core';
import { isKnown } from './known-properties.js';
import type { ModifyErrors } from './modify-errors.js';

const NUMERIC =
  /^[xy][12]?$|(^|\.)(width|height|weight|color|border|alignment|orientation|units|zoom)$|^print\.(margin\.|paper\.size|scale)/;
/**
 * A source file writes these switches as 1 and 0, but Modify also takes yes, no, true and false.
 */
const SWITCH = /^visible$|font\.(italic|underline|strikethrough)$/;
const LAYERS = ['background', 'foreground'];

/** The control, band or other part of the DataWindow that a property is set on. */
export interface Owner {
  readonly name: string;
  readonly properties: Properties | undefined;
  /** The keys that it can have. It is undefined when any key may exist. */
  readonly known: readonly string[] | undefined;
}

/** Refuses a key that does not exist or a value that does not fit. Gives the property to store. */
export function checkProperty(property: Property, owner: Owner, errors: ModifyErrors): Property {
  const { key, value, expression } = property;
  if (!owner.properties?.has(key) && !isKnown(key, owner.known)) {
    const candidates = [...(owner.properties?.keys() ?? []), ...(owner.known ?? [])];
    throw errors.unknown(`property of ${owner.name}`, key, candidates);
  }
  if (expression !== undefined || !(NUMERIC.test(key) || SWITCH.test(key))) return property;
  if (SWITCH.test(key) && /^(yes|true)$/i.test(value)) return { ...property, value: '1' };
  if (SWITCH.test(key) && /^(no|false)$/i.test(value)) return { ...property, value: '0' };
  if (/^\s*[-+]?\d+(\.\d+)?\s*$/.test(value)) return property;
  const wanted = SWITCH.test(key) ? 'yes or no' : 'a number';
  throw errors.invalid(
    `The ${key} of ${owner.name} cannot be ${JSON.stringify(value)}.`,
    `Give ${wanted}, or a default and an expression, as in '0~tif(a > 1, 1, 0)'.`,
  );
}

export function checkBand(band: string, { bands }: Definition, errors: ModifyErrors): string {
  const names = [...bands.map(({ name }) => name), ...LAYERS];
  if (names.includes(band)) return band;
  throw errors.unknown('band', band, names);
}

export function checkFreeName(
  name: string,
  { controls }: Definition,
  errors: ModifyErrors,
): string {
  if (name !== '' && controls.every((control) => control.name !== name)) return name;
  throw errors.invalid(
    `The name ${JSON.stringify(name)} is empty or already in use.`,
    'Choose another, or DESTROY the control that has it first.',
  );
}
