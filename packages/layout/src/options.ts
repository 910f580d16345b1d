import type { OptionDeclaration } from '@dw2doc/core';
import { NAMED_PAPERS } from './properties/paper.js';

declare module '@dw2doc/core' {
  interface Options {
    /** Replaces the main report's filter, as SetFilter does. */
    readonly filter?: string;
    /** Replaces the main report's sort, as SetSort does. */
    readonly sort?: string;
    /** Only these bands are included, such as `header` and `detail`. */
    readonly bands?: readonly string[];
    /** Only these kinds of control are included, such as `text` and `column`. */
    readonly controls?: readonly string[];
    /** Only these appearance properties are applied, such as `font`, `color` and `border`. */
    readonly properties?: readonly string[];
    /**
     * Names the column of a nested report's data that must equal an argument. The keys are
     * `report.argument`.
     */
    readonly match?: Readonly<Record<string, string>>;
    /** Replaces the report's paper. */
    readonly paper?: keyof typeof NAMED_PAPERS;
    readonly orientation?: 'portrait' | 'landscape';
  }
}

const content = (name: string, placeholder: string, description: string) =>
  ({ name, placeholder, description, group: 'Content' }) as const;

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
    forWriters: true,
    type: 'string',
    choices: Object.keys(NAMED_PAPERS),
    description: "in place of the report's paper, which is A4 when it names none",
    group: 'Pages',
  },
  {
    name: 'orientation',
    forWriters: true,
    type: 'string',
    choices: ['portrait', 'landscape'],
    description: "in place of the report's own",
    group: 'Pages',
  },
  {
    name: 'passwordBy',
    type: 'string',
    placeholder: 'EXPR',
    description: 'take the password from the rows, so that each part of --split-by has its own',
    group: 'PDF',
    secret: true,
  },
];
