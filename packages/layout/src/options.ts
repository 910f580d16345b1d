import type { OptionDeclaration } from '@dw2doc/core';
import { NAMED_PAPERS } from './properties/paper.js';

declare module '@dw2doc/core' {
  interface Options {
    /** Replaces the main report's filter, as SetFilter does. */
    readonly filter?: string;
    /** Replaces the main report's sort, as SetSort does. */
    readonly sort?: string;
    /** The only bands, kinds of control and appearance properties to include. */
    readonly bands?: readonly string[];
    readonly controls?: readonly string[];
    readonly properties?: readonly string[];
    /** The column of a nested report's data that must equal an argument, by `report.argument`. */
    readonly match?: Readonly<Record<string, string>>;
    readonly paper?: keyof typeof NAMED_PAPERS;
    readonly orientation?: 'portrait' | 'landscape';
    /** In the grid view, edges within this many pixels of each other are one edge. */
    readonly xThreshold?: number;
    readonly yThreshold?: number;
    /** False leaves out the text that cannot have a cell, where it would float. */
    readonly floating?: boolean;
  }
}

export const DEFAULT_THRESHOLD = 4;

const content = (name: string, placeholder: string, description: string) =>
  ({ name, placeholder, description, group: 'Content' }) as const;

const threshold = (name: string, description: string): OptionDeclaration => ({
  name,
  description,
  type: 'number',
  placeholder: 'PX',
  minimum: 0,
  default: DEFAULT_THRESHOLD,
  group: 'Cells',
});

export const layoutOptions: readonly OptionDeclaration[] = [
  { type: 'string', ...content('filter', 'EXPR', 'keep the rows that pass, as SetFilter does') },
  { type: 'string', ...content('sort', 'SPEC', 'order the rows, as in "region A, amount D"') },
  { type: 'list', ...content('bands', 'LIST', 'only these bands, as in header,detail,trailer.1') },
  {
    type: 'list',
    ...content('controls', 'LIST', 'only these kinds of control, as in text,column'),
  },
  { type: 'list', ...content('properties', 'LIST', 'only these looks, as in font,color,border') },
  {
    type: 'pairs',
    ...content(
      'match',
      'REPORT.ARG=COLUMN',
      "the column of a nested report's data file that must equal its argument",
    ),
  },
  {
    name: 'paper',
    type: 'string',
    choices: Object.keys(NAMED_PAPERS),
    description: "in place of the report's paper, which is A4 when it names none",
    group: 'Pages',
  },
  {
    name: 'orientation',
    type: 'string',
    choices: ['portrait', 'landscape'],
    description: "in place of the report's own",
    group: 'Pages',
  },
  threshold('xThreshold', 'left and right edges this close share a column boundary'),
  threshold('yThreshold', 'top and bottom edges this close share a row boundary'),
  {
    name: 'floating',
    type: 'boolean',
    default: true,
    description: 'keep overlapping and misaligned text, as floating boxes',
    group: 'Cells',
  },
];
