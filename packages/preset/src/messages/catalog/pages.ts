import type { Explanation } from '@dw2doc/core';
import { NOT_WRITTEN } from './effects.js';

export const PAGES: readonly Explanation[] = [
  {
    code: 'past-the-margin',
    severities: ['warning'],
    summary: 'A control reaches past the right margin of the page.',
    details:
      'dw2doc adds a page to the right only for text that would not fit on the paper, and here all the text fits.',
    effect:
      'The control prints into the margin, and any part of it past the edge of the paper is cut off.',
    remedy:
      'Shrink the report with `--fit-width`, give it more room with `--orientation landscape` or `--paper`, or make the control narrower.',
  },
  {
    code: 'scaled-to-fit',
    severities: ['warning', 'note'],
    summary: '`--fit-width` shrank the report to the width of its paper.',
    details: 'This is a warning when the scale is below 50%.',
    effect: 'The text is smaller, and below 50% may be too small to read.',
    remedy: 'For larger text, give `--orientation landscape`, or wider paper with `--paper`.',
  },
  {
    code: 'crowded-page',
    severities: ['warning'],
    summary: 'The header and footer bands leave no room on the page for rows.',
    effect: 'Each is printed once, and not on every page.',
    remedy: 'Make those bands shorter, or choose larger paper with `--paper`.',
  },
  {
    code: 'page-range',
    severities: ['note'],
    summary: 'The DataWindow has a page range saved in its print specification.',
    effect: 'Only those pages are written.',
    remedy: 'To write every page, give `--pages 1-`.',
  },
  {
    code: 'page-value-unsettled',
    severities: ['warning'],
    summary: "A control's value depends on its page, and Excel or Word cannot calculate it there.",
    details: 'An example is a page total in the body of the report.',
    effect: 'It is calculated as if the whole report were one page.',
    remedy: 'Move the control to the header or footer band, or write PDF.',
  },
  {
    code: 'header-changes-late',
    severities: ['warning'],
    summary: 'The page header or footer first changes thousands of rows into the report.',
    details:
      'dw2doc looks only so far ahead when it decides whether every page needs a header of its own.',
    effect:
      "From there on, each page has the right header. Page numbers may be wrong, and Excel's frozen headings show the first header.",
    remedy:
      'Write PDF, or use `--split-by` to make a document for each value that the header shows.',
  },
  {
    code: 'pdfa-level',
    severities: ['warning'],
    summary: 'The PDF cannot have the PDF/A level that was asked for.',
    details:
      'The message gives the reason. For example, PDF/A allows no password, and dw2doc does not write the tags that levels 1a and 3a need.',
    effect:
      'The document is complete, but has another level of PDF/A, or none. An archive may refuse it.',
    remedy: 'Remove the cause, or ask for the level that the message names with `--pdf-a`.',
  },
  {
    code: 'cannot-protect',
    severities: ['error', 'warning'],
    summary: 'A password or restrictions cannot be applied to this document.',
    details:
      'Of the built-in formats, only PDF can be protected. One PDF also cannot have different passwords for its reports.',
    effect:
      "If you gave a password, no document is written. If the password is the DataWindow's own, or there are only restrictions, this is a warning and anyone can open and change the document.",
    remedy:
      'Write PDF, with a file for each report. Or remove the password from the flags, the config file and the variables `DW2DOC_PASSWORD` and `DW2DOC_MASTER_PASSWORD`.',
  },
  {
    code: 'invalid-password',
    severities: ['error'],
    summary: 'A password is empty, or would not protect the document.',
    details:
      'The master password may be the same as the other one. Or the expression in `--password-by` is wrong, gives no text, or gives different results for the rows of one document.',
    effect: NOT_WRITTEN,
    remedy:
      'Give two different passwords, neither of them empty. With `--password-by`, use `--split-by` so that each document has one value.',
  },
  {
    code: 'invalid-restriction',
    severities: ['error'],
    summary: "The DataWindow's PDF export settings name a restriction that does not exist.",
    effect: NOT_WRITTEN,
    remedy:
      'Correct `Export.PDF.NativePDF.Restrictions` in the DataWindow, using the names that the message lists.',
  },
];
