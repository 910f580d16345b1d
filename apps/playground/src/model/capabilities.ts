import type { OptionDeclaration } from '@dw2doc/core';

/** This describes what the registered plugins offer, as plain data. */
export interface Capabilities {
  readonly formats: readonly Format[];
  readonly options: readonly OfferedOption[];
  readonly controlKinds: readonly string[];
  readonly reportExtensions: readonly string[];
  readonly libraryExtensions: readonly string[];
  /** When a DataWindow has two data files, the one whose extension comes first here is used. */
  readonly dataExtensions: readonly string[];
}

export interface Format {
  readonly name: string;
  readonly templateExtensions: readonly string[];
  /** A template with macros gives another format. The keys are such templates' extensions. */
  readonly variants: Readonly<Record<string, string>>;
  readonly appends: boolean;
}

export interface OfferedOption extends OptionDeclaration {
  /**
   * These are the formats that the option's plugin writes. If there are none, it applies to every
   * format.
   */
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
