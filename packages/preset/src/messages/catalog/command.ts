import type { Explanation } from '@dw2doc/core';
import { NOT_WRITTEN } from './effects.js';

export const COMMAND: readonly Explanation[] = [
  {
    code: 'wrong-usage',
    severities: ['error'],
    summary: 'The command line cannot be understood.',
    details:
      'A command or flag is misspelt, a value is missing, or two flags contradict each other.',
    effect: 'Nothing is converted, and the exit status is 2.',
    remedy:
      'Correct the command line as the message says. `dw2doc --help` lists the commands, and `dw2doc convert --help` lists the flags of one. Put double quotes around a value that has spaces in it.',
  },
  {
    code: 'invalid-option',
    severities: ['error'],
    summary: 'An option has a value that it cannot take, or does not go with the others.',
    details:
      'The value may come from a flag, the config file, an environment variable or a request to the server.',
    effect: NOT_WRITTEN,
    remedy:
      'Give one of the values that the message names. If you did not type the option, look for it in `dw2doc.config.json` in the current folder.',
  },
  {
    code: 'invalid-config',
    severities: ['error'],
    summary: 'The config file cannot be read, or has a key that is not an option.',
    details:
      'The config file is the one given with `--config`, or else `dw2doc.config.json` or `dw2doc.config.js` in the current folder.',
    effect: 'Nothing is converted.',
    remedy:
      'Correct the file. Its keys are the flags in camel case, so `--data-dir` is `"dataDir"`. JSON allows no comments and no comma after the last item, and each backslash in a path must be doubled.',
  },
  {
    code: 'unknown-option',
    severities: ['warning'],
    summary: 'A program gave an option that does not exist.',
    details: 'It is usually a misspelling in a call of `convert()`.',
    effect: 'The document is written as if the option had not been given.',
    remedy:
      'Correct the name. The options are the flags in camel case, so `--sheet-name` is `sheetName`.',
  },
  {
    code: 'ignored-option',
    severities: ['warning'],
    summary: 'An option has no effect in this conversion.',
    details:
      "It belongs to another format, as `--flat` belongs to Excel. Or `--to` disagrees with the extension of the output, which wins. Or a plugin has an option with the same name as one of the command's.",
    effect: 'The document is written as if the option had not been given.',
    remedy: 'Leave the option out, or write a format that it applies to.',
  },
  {
    code: 'unknown-format',
    severities: ['error'],
    summary: 'The output format is not one that dw2doc can write.',
    effect: NOT_WRITTEN,
    remedy:
      'Give `--to` one of xlsx, docx, pdf, html, csv or txt. For any other format, load a plugin that writes it with `--plugin`.',
  },
  {
    code: 'strict',
    severities: ['error'],
    summary: 'There was a warning, and `--strict` was given.',
    details:
      'A warning means that something was lost or changed, and `--strict` refuses any such document. Notes never fail it.',
    effect:
      'The document that had the warning is not written. Other documents of the same run are.',
    remedy:
      'Fix what the warnings describe. If you have looked at the document and a warning does no harm, accept it with `--allow CODE`. The warning is then still shown.',
  },
  {
    code: 'internal-error',
    severities: ['error'],
    summary: 'Something went wrong inside dw2doc.',
    details: 'This is a bug in dw2doc, and not a mistake in your files.',
    effect: NOT_WRITTEN,
    remedy:
      'Set the environment variable `DW2DOC_DEBUG` to 1 and run the command again. Report what it prints, with the DataWindow if you can share it. The server prints the cause in its own output.',
  },
];
