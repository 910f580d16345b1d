import type { ArgumentDeclaration, Definition, Position } from '@dw2doc/core';
import type { FilterColumn } from '../model/filter.js';

/** The page needs these facts about a definition. */
export interface Facts {
  /** This is the file's name as diagnostics give it. */
  readonly file: string;
  readonly name: string;
  readonly columns: readonly FilterColumn[];
  readonly arguments: readonly ArgumentDeclaration[];
  /** The bands are named as in the `bands` option. */
  readonly bands: readonly string[];
  /** This is where each control stands in the source. */
  readonly controls: ReadonlyMap<string, Position>;
  readonly hasFilter: boolean;
  readonly storesRows: boolean;
}

/** A style may make these although the source lacks them. */
const USUAL_BANDS = ['header', 'detail', 'summary', 'footer'];

/** Bands are listed from the top of the page down, and then the layers. */
const BAND_ORDER = [
  'header',
  'header.n',
  'detail',
  'trailer.n',
  'summary',
  'footer',
  'background',
  'foreground',
];

export function factsOf(definition: Definition): Facts {
  const { file, name, columns, controls, bands, table } = definition;
  const bandNames = new Set([
    ...USUAL_BANDS,
    ...bands.map((band) => band.name),
    ...controls.map(({ band }) => band),
  ]);
  return {
    file,
    name,
    columns: columns.map((column) => ({ name: column.name, type: column.type })),
    arguments: definition.arguments,
    bands: [...bandNames].filter((band) => rankOf(band) >= 0).sort((a, b) => rankOf(a) - rankOf(b)),
    controls: new Map(controls.map((control) => [control.name, control.at])),
    storesRows: Boolean(definition.storedRows?.length),
    hasFilter: Boolean(table.get('filter')?.value.trim()),
  };
}

function rankOf(band: string): number {
  return BAND_ORDER.indexOf(band.replace(/\.\d+$/, '.n'));
}
