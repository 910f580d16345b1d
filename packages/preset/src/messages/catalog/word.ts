import type { Explanation } from '@dw2doc/core';

export const WORD: readonly Explanation[] = [
  {
    code: 'floating-text',
    severities: ['note'],
    summary: 'A control overlaps another, or does not line up with any column of cells.',
    details: 'Excel, Word and HTML tables put text in cells, and cells cannot overlap.',
    effect:
      'Its text is in a box that floats over the cells. In Excel, it is not sorted or counted with them.',
    remedy:
      'To get a cell, move the control clear of the others. If it is only a few pixels out of line, raise `--x-threshold` or `--y-threshold`.',
  },
  {
    code: 'text-left-out',
    severities: ['warning'],
    summary: 'A control cannot have a cell of its own, and `--no-floating` was given.',
    details: 'It overlaps another control, or does not line up with any column of cells.',
    effect: 'Its text is left out.',
    remedy: 'Leave out `--no-floating`, or move the control clear of the others.',
  },
  {
    code: 'character-removed',
    severities: ['warning'],
    summary: 'The text has a control character that Excel and Word files cannot store.',
    details: 'It often means that the data was read in the wrong encoding.',
    effect: 'That character is left out, and the rest of the text is kept.',
    remedy: 'Remove it from the data, or name the right encoding with `--data-encoding`.',
  },
  {
    code: 'fitted-to-page',
    severities: ['warning'],
    summary:
      'The report is wider than its paper, and Word cannot continue a table on a page to the right.',
    effect: 'The page is turned to landscape, or the report is scaled down, or both.',
    remedy:
      'To keep the size, choose wider paper with `--paper`, or give `--orientation landscape`.',
  },
  {
    code: 'split-across-pages',
    severities: ['warning'],
    summary: 'The report is too wide for one Word table, even when it is scaled down.',
    details: 'A Word table also holds no more than 63 columns.',
    effect: 'The columns are divided among several tables, one after another.',
    remedy: 'Show fewer columns, choose wider paper with `--paper`, or write Excel.',
  },
  {
    code: 'paper-too-large',
    severities: ['warning'],
    summary: "The report's paper is longer than the 22 inches that Word allows.",
    effect: 'The paper is cut down to 22 inches, so pages may break in other places.',
    remedy: 'Choose smaller paper with `--paper`, or write PDF.',
  },
  {
    code: 'text-clipped',
    severities: ['warning'],
    summary: 'A text is too long for its control, and the Word page has no room for another line.',
    effect: 'The whole text is in the file, but its end does not show or print.',
    remedy: 'Make the control wider, or turn on Autosize Height for it and its band.',
  },
  {
    code: 'not-in-docx',
    severities: ['warning'],
    summary:
      'A program added the report to a document of the `docx` library, which cannot hold part of it.',
    effect: 'The part that the message names is left out.',
    remedy:
      'Use `convert()` instead of `intoDocument()`, to get a Word file with all of the report.',
  },
];
