import type { Explanation } from '@dw2doc/core';
import { GIVES_NULL } from './effects.js';

export const FUNCTIONS: readonly Explanation[] = [
  {
    code: 'unknown-function',
    severities: ['warning'],
    summary: 'An expression calls a function that is not built in, and its source was not found.',
    details: 'It is usually a global function of your application.',
    effect: GIVES_NULL,
    remedy:
      'Give the target, library or folder that holds the function with `--library`. Or give a fixed result, as in `--global "f_company()=Acme"`, or supply the function with `--plugin`.',
  },
  {
    code: 'function-syntax',
    severities: ['warning'],
    summary: 'The PowerScript of a global function cannot be read.',
    details: 'The source is damaged, or uses syntax that dw2doc does not know.',
    effect: GIVES_NULL,
    remedy:
      'Export the function again. Or give a fixed result with `--global "f_name()=VALUE"`, or supply the function with `--plugin`.',
  },
  {
    code: 'function-cannot-run',
    severities: ['warning'],
    summary: 'A global function does something that only the running application can do.',
    details:
      'For example, it creates an object, uses a window, calls an external function or writes to the database.',
    effect: GIVES_NULL,
    remedy:
      'Give the result of the call that the message names, or of the whole function, with `--global "f_name()=VALUE"`. Or supply the function with `--plugin`.',
  },
  {
    code: 'function-failed',
    severities: ['warning'],
    summary: 'A global function stopped with a runtime error or an exception.',
    details: 'For example, it divided by zero, or went past the end of an array.',
    effect: GIVES_NULL,
    remedy: 'Look at the line that the message names, and at the data that the function is given.',
  },
  {
    code: 'function-limit',
    severities: ['warning'],
    summary: 'A global function ran for too long, or used too much memory.',
    details:
      'It may be in a loop or a recursion that never ends. After several such calls it is no longer called.',
    effect: GIVES_NULL,
    remedy: 'Check that its loops end for this data, or supply the function with `--plugin`.',
  },
  {
    code: 'function-message',
    severities: ['warning'],
    summary: 'A global function called `MessageBox`.',
    details: 'No box is shown. The warning has its text.',
    effect:
      'The function carries on as if the default button had been clicked. Such a message often means that it met bad data, so its result may be wrong.',
    remedy: 'Read the text, and check the data that led to it.',
  },
  {
    code: 'function-needs-database',
    severities: ['warning'],
    summary: 'A global function has embedded SQL, and no database was given.',
    effect: GIVES_NULL,
    remedy: 'Give the database with `--db`, or a fixed result with `--global "f_name()=VALUE"`.',
  },
  {
    code: 'function-query-failed',
    severities: ['warning'],
    summary: 'Embedded SQL in a global function failed.',
    effect: 'The function carries on with `SQLCode` set to -1, so its result may be wrong.',
    remedy:
      "Read the database's words in the message, and check that `--db` is the database that the function was written for.",
  },
  {
    code: 'function-changes-global',
    severities: ['warning'],
    summary: 'A global function changes a global variable.',
    details: 'dw2doc starts every call with the same global values.',
    effect:
      'The next call does not see the change, so a counter or running total that is kept this way is wrong.',
    remedy:
      'Calculate the value in the report, as with `CumulativeSum`, or supply the function with `--plugin`.',
  },
  {
    code: 'function-of-page',
    severities: ['warning'],
    summary: 'A global function is given a page number or a page total.',
    details: 'Global functions run before the report is divided into pages.',
    effect: 'The function sees the whole report as one page.',
    remedy: 'Use `Page()`, `PageCount()` and page totals outside the call.',
  },
  {
    code: 'missing-global',
    severities: ['warning'],
    summary: 'A global function reads a global variable that has no value.',
    details: 'Your application sets it when it runs, and dw2doc does not run the application.',
    effect: GIVES_NULL,
    remedy: 'Give its value, as in `--global gs_company=Acme`.',
  },
  {
    code: 'invalid-global',
    severities: ['warning'],
    summary: "A value given with `--global` does not fit the variable's type.",
    effect: GIVES_NULL,
    remedy:
      'Correct the value. Write dates as 2024-03-04, numbers as 1234.5 and booleans as true or false.',
  },
];
