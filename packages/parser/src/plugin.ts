import { definePlugin } from '@dw2doc/core';
import { pbdReader } from './readers/pbd.js';
import { pblReader } from './readers/pbl.js';
import { psrReader } from './readers/psr.js';
import { srdReader } from './readers/srd.js';
import { savedArgumentSource } from './saved-report/saved-arguments.js';
import { modify } from './scripting/modify.js';

declare module '@dw2doc/core' {
  interface Options {
    /** The code page of definitions that do not mark their encoding, such as `windows-1253`. */
    readonly encoding?: string;
    /** Modify statements for the main definition, separated by white space. */
    readonly modify?: string;
  }
}

export const parserPlugin = definePlugin({
  name: '@dw2doc/parser',
  options: [
    {
      name: 'encoding',
      type: 'string',
      placeholder: 'NAME',
      group: 'Input',
      description: 'The code page of ANSI definitions, such as windows-1253; otherwise guessed',
    },
    {
      name: 'modify',
      type: 'string',
      placeholder: 'STATEMENTS',
      group: 'Input',
      description: `Change the definition first, as Modify does: "title.text='Sales' DESTROY logo"`,
    },
  ],
  // The first reader also takes source that has no file name.
  readers: [srdReader, pblReader, psrReader, pbdReader],
  definitionTransforms: [
    {
      name: 'modify',
      transform: (definition, { options }) =>
        options.modify === undefined ? definition : modify(definition, options.modify),
    },
  ],
  rowSources: [savedArgumentSource],
});
