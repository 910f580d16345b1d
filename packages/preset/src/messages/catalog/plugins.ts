import type { Explanation } from '@dw2doc/core';
import { NOT_WRITTEN } from './effects.js';

export const PLUGINS: readonly Explanation[] = [
  {
    code: 'plugin-not-loaded',
    severities: ['error'],
    summary: 'A plugin was not found, or failed while it was loading.',
    details: 'A plugin is a JavaScript file or package that adds to dw2doc.',
    effect: 'Nothing is converted.',
    remedy:
      "Check the path in `--plugin` or in the config file. If the message names a package that is missing, run `npm install` in the plugin's folder.",
  },
  {
    code: 'plugin-malformed',
    severities: ['error'],
    summary: 'A file that was given as a plugin does not have the form of one.',
    effect: 'Nothing is converted.',
    remedy:
      'Check that it is the right file. If you wrote it, make its default export with `definePlugin()`, and add the member that the message names.',
  },
  {
    code: 'plugin-version',
    severities: ['error'],
    summary: "A plugin was written for another version of dw2doc's plugin interface.",
    effect: 'Nothing is converted.',
    remedy: 'Update the plugin or dw2doc, whichever is older.',
  },
  {
    code: 'plugin-failed',
    severities: ['error', 'warning'],
    summary: 'A plugin stopped with an error, or returned something that cannot be used.',
    details: 'A name that starts with `@dw2doc/` is part of dw2doc itself.',
    effect:
      'No document is written. If the plugin was reading a nested report or a drop-down, this is a warning and that part is left out.',
    remedy:
      "Set the environment variable `DW2DOC_DEBUG` to 1 and run the command again. Send what it prints to the plugin's author.",
  },
  {
    code: 'plugin-missing',
    severities: ['error'],
    summary: 'A worker does not have a plugin that the conversion uses.',
    details: 'A worker loads only the plugins that it was started with.',
    effect: 'The documents that this worker was given are not written.',
    remedy:
      'Start every worker with the same `--plugin` flags as `dw2doc convert`, and with the same version of dw2doc.',
  },
  {
    code: 'invalid-layout',
    severities: ['error'],
    summary: 'A program gave `layoutFromJson()` something that is not a stored Layout.',
    details: 'The JSON is damaged, or was stored by a later version of dw2doc.',
    effect: NOT_WRITTEN,
    remedy: 'Store the Layout again with `layoutToJson()`, or update dw2doc.',
  },
  {
    code: 'damaged-file',
    severities: ['error'],
    summary: 'A program gave `oleStreams()` an OLE compound file that is damaged.',
    details: 'A conversion reports such a file as `invalid-xls` or `object-not-drawn` instead.',
    effect: 'Nothing is read from the file.',
    remedy: 'Save the file again from the application that made it.',
  },
];
