import type { OptionDeclaration } from '@dw2doc/core';

/** What the registered plugins bring, as plain data. */
export interface Capabilities {
  readonly formats: readonly Format[];
  readonly options: readonly OfferedOption[];
  readonly controlKinds: readonly string[];
  readonly reportExtensions: readonly string[];
  readonly libraryExtensions: readonly string[];
  /** Of two data files for one DataWindow, that of the earlier extension is taken. */
  readonly dataExtensions: readonly string[];
}

export interface Format {
  readonly name: string;
  readonly templateExtensions: readonly string[];
  readonly appends: boolean;
}

export interface OfferedOption extends OptionDeclaration {
  /** Those that its plugin writes. With none, it bears on every format. */
  readonly formats: readonly string[];
}

export function optionsFor(format: string, { options }: Capabilities): OfferedOption[] {
  return options.filter(({ formats }) => formats.length === 0 || formats.includes(format));
}

/** Between them, these cover all that the `properties` option can leave out. */
export const LOOKS = [
  'font',
  'color',
  'background',
  'border',
  'alignment',
  'pen',
  'brush',
  'transparency',
];
