import type { Explanation } from '@dw2doc/core';

export const EXCEL: readonly Explanation[] = [
  {
    code: 'sheet-continued',
    severities: ['warning'],
    summary: 'The report has more rows than the 1,048,576 of an Excel sheet.',
    effect:
      'It continues on a new sheet, and no row is lost. Totals that cover several sheets are plain values, not formulas.',
    remedy: 'To make smaller workbooks, give `--filter` or `--split-by`.',
  },
  {
    code: 'sheet-renamed',
    severities: ['note'],
    summary: 'A sheet could not have the name that was wanted.',
    details:
      'Excel allows 31 characters, forbids some punctuation, and needs a different name for each sheet.',
    effect: 'The sheet has the name that the message gives.',
    remedy: 'To choose the name, give `--sheet-name`.',
  },
  {
    code: 'too-many-columns',
    severities: ['warning'],
    summary: 'The report needs more columns than the 16,384 of an Excel sheet.',
    effect: 'The columns past the limit are left out.',
    remedy:
      'Give `--filter` or `--split-by`, so that a crosstab has fewer values to make columns of.',
  },
  {
    code: 'column-too-wide',
    severities: ['warning'],
    summary: 'A column is wider than the 255 characters that Excel allows.',
    effect: 'The column is narrower than in the report. Its cells still hold all their text.',
    remedy: 'Make the control narrower, or accept the warning with `--allow column-too-wide`.',
  },
  {
    code: 'row-too-tall',
    severities: ['warning'],
    summary: 'A row is taller than the 409 points that Excel allows.',
    effect:
      'It becomes several rows with merged cells. Nothing is hidden, but Excel cannot sort those rows.',
    remedy: 'If the sheet is for sorting, give `--flat`, which writes one row for each record.',
  },
  {
    code: 'text-too-long',
    severities: ['warning'],
    summary: 'A text is longer than Excel allows.',
    details: 'A cell holds 32,767 characters, and a page header or footer holds 255.',
    effect: 'The end of the text is cut off.',
    remedy:
      'Write Word, PDF or HTML to keep all of it. In a template, move a long value from the page header into a cell.',
  },
  {
    code: 'picture-in-cell',
    severities: ['warning'],
    summary: 'A picture would have to go inside the text of a cell.',
    details: 'It is part of rich text, or is the value of a placeholder in an Excel template.',
    effect: 'The picture is left out.',
    remedy: 'Write Word or PDF, or use a Word template.',
  },
  {
    code: 'too-many-formats',
    severities: ['warning'],
    summary: 'The report needs more number formats than a workbook can hold.',
    details: 'This happens when a format expression puts data, such as a unit, into the format.',
    effect: 'Later values look right, but are text, so formulas do not count them.',
    remedy: 'Show the unit in a field of its own, and not in the display format.',
  },
  {
    code: 'too-many-styles',
    severities: ['warning'],
    summary: 'The cells have more different looks than a workbook can hold.',
    details: 'This happens when an expression gives nearly every row its own colour.',
    effect: 'Later cells keep their values and number formats, but share one look.',
    remedy: 'Use fewer colours, or leave colours out with `--properties`.',
  },
  {
    code: 'too-many-links',
    severities: ['warning'],
    summary: 'A sheet has more links than Excel allows.',
    effect: 'The later cells keep their text, without the link.',
    remedy:
      'Make smaller workbooks with `--filter` or `--split-by`. In a template, use a `HYPERLINK` formula.',
  },
  {
    code: 'too-many-breaks',
    severities: ['warning'],
    summary: 'A sheet has more page breaks than Excel allows.',
    effect: 'The later breaks are left out, so Excel chooses where those pages end.',
    remedy: 'Print from PDF, or make smaller workbooks with `--split-by`.',
  },
  {
    code: 'too-many-ranges',
    severities: ['warning'],
    summary: "A column's drop-down list or conditional format is split into too many ranges.",
    details: 'Each group header or trailer starts a new range.',
    effect:
      'Later cells look right, but have no list, and do not change colour when they are edited.',
    remedy: 'If the sheet is for editing, give `--flat`, whose rows are one range.',
  },
  {
    code: 'outline-too-deep',
    severities: ['warning'],
    summary: 'The report has more levels of groups than Excel can collapse.',
    effect: 'All the rows and totals are there. The deepest groups collapse together.',
    remedy: 'Use fewer groups, or accept the warning with `--allow outline-too-deep`.',
  },
  {
    code: 'paper-changed',
    severities: ['warning'],
    summary: 'The report has a custom paper size, which a workbook cannot store.',
    effect: 'The sheet is set to the nearest standard paper. Its cells are not affected.',
    remedy: 'Choose the paper in Excel when you print, or print from PDF.',
  },
  {
    code: 'page-numbers-run-on',
    severities: ['warning'],
    summary: 'The report restarts its page numbers for each group, and this sheet cannot.',
    effect: 'Excel numbers the printed pages straight through.',
    remedy: 'Write PDF or Word, or make a workbook for each group with `--split-by`.',
  },
  {
    code: 'composite-bands-left-out',
    severities: ['warning'],
    summary: "With `--sheet-per-report`, a composite's own controls have no sheet to go on.",
    effect: 'Those controls, such as its title, are left out. Its reports are complete.',
    remedy: 'To keep them, leave out `--sheet-per-report`.',
  },
  {
    code: 'no-records',
    severities: ['error', 'warning'],
    summary: 'The report has no columns of its own to make a table from.',
    details: 'It is usually a Composite DataWindow.',
    effect:
      'With `--flat`, this is a warning and the report keeps its layout. For a text file or an Excel template, no document is written.',
    remedy:
      'Convert the reports inside it one by one. In a template, put the fields of each between `{#name}` and `{/name}`.',
  },
  {
    code: 'nested-report-left-out',
    severities: ['warning'],
    summary: 'A CSV or text file holds one table, and the report has a nested report.',
    effect: 'The rows of the nested report are left out.',
    remedy: 'Convert the nested report by itself, or write .xlsx.',
  },
  {
    code: 'formula-defused',
    severities: ['note'],
    summary: 'Text in a CSV or text file starts as a formula does, as with `=` or `@`.',
    details: 'A spreadsheet would run it when the file is opened.',
    effect: 'The text has an apostrophe before it.',
    remedy: 'To keep such text exactly as it is, write .xlsx with `--flat`.',
  },
  {
    code: 'not-in-exceljs',
    severities: ['warning'],
    summary: 'A program added the report to an ExcelJS workbook, which cannot hold part of it.',
    details:
      'ExcelJS is a JavaScript library. It takes no shapes, charts or floating text from dw2doc.',
    effect: 'The part that the message names is left out, or is simplified.',
    remedy: 'Save the workbook first, and add the report to that file with the `appendTo` option.',
  },
];
