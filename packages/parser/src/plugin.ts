import { definePlugin } from '@dw2doc/core';
import { srdReader } from './readers/srd.js';

declare module '@dw2doc/core' {
  interface Options {
    /** The code page of definitions that do not mark their encoding, such as `windows-1253`. */
    readonly encoding?: string;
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
  ],
  // The first reader also takes source that has no file name.
  readers: [srdReader],
});
