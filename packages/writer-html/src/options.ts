import type { OptionDeclaration } from '@dw2doc/core';

const MODES = ['table', 'pages', 'form'] as const;

export type HtmlMode = (typeof MODES)[number];

declare module '@dw2doc/core' {
  interface Options {
    /** One table (the default), the printed pages, or a form to fill in. */
    readonly htmlMode?: HtmlMode;
    /** Where the form is posted: an http or https address, or a relative one. */
    readonly formAction?: string;
    /** The rows that the form shows, such as `1,3-5` or `7-`. */
    readonly formRows?: string;
    /** The columns that it shows, by their numbers in the definition's table. */
    readonly formColumns?: string;
  }
}

export const htmlOptions: OptionDeclaration[] = [
  {
    name: 'htmlMode',
    forWriters: true,
    type: 'string',
    choices: MODES,
    default: 'table',
    placeholder: 'MODE',
    group: 'HTML',
    description: 'One table, the printed pages, or a form to fill in',
  },
  {
    name: 'formAction',
    forWriters: true,
    type: 'string',
    placeholder: 'URL',
    group: 'HTML',
    description: 'Where the form is posted',
  },
  {
    name: 'formRows',
    forWriters: true,
    type: 'string',
    placeholder: 'RANGE',
    group: 'HTML',
    description: 'Put only these rows in the form, such as 1,3-5 or 7-',
  },
  {
    name: 'formColumns',
    forWriters: true,
    type: 'string',
    placeholder: 'RANGE',
    group: 'HTML',
    description: 'Put only these columns in the form, by their numbers',
  },
];
