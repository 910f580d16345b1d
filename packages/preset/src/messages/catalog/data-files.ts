import type { Explanation } from '@dw2doc/core';
import { LOSES_CHILD, NOT_WRITTEN } from './effects.js';

export const DATA_FILES: readonly Explanation[] = [
  {
    code: 'unknown-data-format',
    severities: ['error'],
    summary: 'Rows cannot be read from this kind of file.',
    details:
      'Some of the types that `SaveAs` writes, such as `SYLK!` and `WMF!`, cannot be read. Nor can a workbook with a password.',
    effect: NOT_WRITTEN,
    remedy:
      'Save the rows with `CSV!`, `Text!`, `XML!` or `XLSX!`, or with `ExportJson`. Give a .psr file as the input, and an SQLite file with `--db`.',
  },
  {
    code: 'encoding-guessed',
    severities: ['warning', 'note'],
    summary: 'A file is not Unicode, so its code page was guessed.',
    details:
      "PowerBuilder's ANSI files do not record their code page. This is a warning when a data file was read as something other than Western European, and another code page would also fit.",
    effect: 'If the guess is wrong, accented and non-Latin letters are wrong.',
    remedy:
      'Look at such letters in the document. Name the code page with `--data-encoding` for a data file, or `--encoding` for a DataWindow, as in `--encoding windows-1253`.',
  },
  {
    code: 'mixed-encoding',
    severities: ['warning', 'note'],
    summary: 'A file is UTF-8, except for a few bytes.',
    details:
      'This happens when a file is edited or joined by programs that use different encodings.',
    effect: 'Those bytes are read as Western European letters (windows-1252), which may be wrong.',
    remedy:
      'Check those letters. If the file is not UTF-8 at all, name its code page with `--data-encoding`, or with `--encoding` for a DataWindow.',
  },
  {
    code: 'invalid-encoding',
    severities: ['error'],
    summary: 'A data file has bytes that are not valid in its encoding.',
    details: 'The encoding is the one that you gave, or that the file appeared to have.',
    effect: NOT_WRITTEN,
    remedy: 'Name the right encoding with `--data-encoding`, or save the file again as UTF-8.',
  },
  {
    code: 'unknown-encoding',
    severities: ['error', 'warning'],
    summary: 'The name of an encoding is not known.',
    effect: LOSES_CHILD,
    remedy:
      'Give `--encoding` or `--data-encoding` a name such as utf-8, utf-16le, windows-1252, gbk or shift_jis.',
  },
  {
    code: 'unclosed-quote',
    severities: ['error'],
    summary: 'A value in a text file starts with a double quote that is never closed.',
    effect: NOT_WRITTEN,
    remedy:
      'Look at the line that the message names. A value with a quote in it must be written in quotes, with the inner quote doubled: `"12"" pipe"`.',
  },
  {
    code: 'text-after-quote',
    severities: ['warning'],
    summary: 'In a text file, more text follows the quote that closes a value.',
    effect: 'That text is dropped, as `ImportFile` drops it.',
    remedy: 'Put quotes around the whole value, and double each quote inside it: `"12"" pipe"`.',
  },
  {
    code: 'limit-exceeded',
    severities: ['error'],
    summary: 'One row of a data file, or one part of a workbook, is too large to read.',
    details:
      'In a text file, the usual cause is a quote or bracket that is never closed, so that the rest of the file looks like one row. A row may have 134 million characters, or a 32nd of the heap in bytes if that is less.',
    effect: NOT_WRITTEN,
    remedy: 'Correct the line that the message names. For a workbook, save the rows as CSV.',
  },
  {
    code: 'invalid-json',
    severities: ['error'],
    summary: 'A JSON data file is not valid JSON, or is cut short.',
    effect: NOT_WRITTEN,
    remedy: 'Correct the place that the message names, or export the data again.',
  },
  {
    code: 'invalid-xml',
    severities: ['error'],
    summary: 'An XML data file is not well formed, or is cut short.',
    effect: NOT_WRITTEN,
    remedy:
      'Correct the place that the message names, or export the data again. In text, `&` must be written as `&amp;`, and `<` as `&lt;`.',
  },
  {
    code: 'invalid-xlsx',
    severities: ['error'],
    summary: 'An .xlsx data file is damaged or cut short.',
    effect: NOT_WRITTEN,
    remedy: 'Open it in Excel and save it again, as .xlsx or CSV.',
  },
  {
    code: 'invalid-xls',
    severities: ['error'],
    summary: 'An .xls data file is damaged or cut short.',
    effect: NOT_WRITTEN,
    remedy: 'Copy or export it again, or save it as .xlsx or CSV.',
  },
  {
    code: 'invalid-dbase',
    severities: ['error'],
    summary: 'A dBase or FoxPro data file is damaged or cut short.',
    effect: NOT_WRITTEN,
    remedy: 'Copy or export it again, or save the rows as CSV.',
  },
  {
    code: 'uncounted-rows',
    severities: ['warning'],
    summary: 'A dBase file holds more rows than its header says.',
    details: 'The program that wrote it may have stopped before it finished.',
    effect: 'All the rows are read, including the extra ones.',
    remedy: 'Check the last rows. To leave them out, give the `--end-row` that the message names.',
  },
  {
    code: 'deleted-rows',
    severities: ['note'],
    summary: 'A dBase file has rows that are marked as deleted.',
    effect: 'Those rows are left out.',
    remedy: 'If you want them, recall them in the program that keeps the table.',
  },
  {
    code: 'filtered-rows',
    severities: ['note'],
    summary: 'A JSON file from `ExportJson` has rows in the filter buffer.',
    effect: 'Those rows are left out, since the DataWindow did not show them either.',
    remedy: 'If you want them, clear the filter before you call `ExportJson`.',
  },
  {
    code: 'no-rows-found',
    severities: ['error', 'warning', 'note'],
    summary: 'A JSON or HTML file has no list or table of rows in it.',
    effect:
      'No document is written. But if a JSON file has an empty list, the report is written with no rows, and this is a warning or a note.',
    remedy:
      'Give JSON as a list of objects whose keys are the column names, or as `ExportJson` writes it. Give HTML as `SaveAs` writes it with `HTMLTable!`.',
  },
  {
    code: 'unclosed-table',
    severities: ['warning'],
    summary: 'The table in an HTML data file has no end tag.',
    details: 'The file may be cut short.',
    effect: 'The rows that are there are read. Later ones may be missing.',
    remedy: 'Check the last row of the document, or export the data again.',
  },
  {
    code: 'unknown-sheet',
    severities: ['error'],
    summary: 'The workbook has no sheet with the name in `--data-sheet`.',
    effect: NOT_WRITTEN,
    remedy: 'Give one of the names that the message lists.',
  },
  {
    code: 'sheet-chosen',
    severities: ['warning', 'note'],
    summary: 'Several sheets of the workbook hold data, and one was chosen.',
    details:
      'dw2doc takes the sheet whose headings match the most columns. This is a warning when another sheet matches equally well.',
    effect: 'The other sheets are not read.',
    remedy: 'Name the sheet with `--data-sheet`.',
  },
  {
    code: 'sheet-full',
    severities: ['warning'],
    summary: 'A sheet has exactly as many rows as its file format can hold.',
    details: 'Rows beyond the limit may have been lost when the file was saved.',
    effect: 'The rows that are there are read. The document and its totals may be incomplete.',
    remedy: 'Save the rows as CSV or text, which have no such limit.',
  },
  {
    code: 'hidden-rows-read',
    severities: ['note'],
    summary: 'The sheet has rows that are hidden or filtered out in Excel.',
    effect: 'Those rows are in the document, like all the others.',
    remedy: 'To leave them out, delete them from the sheet or give `--filter`.',
  },
  {
    code: 'merged-cells',
    severities: ['warning'],
    summary: 'A cell of the data sheet is merged over several rows.',
    effect: 'The first of those rows gets the value, and the others are empty in that column.',
    remedy: 'Unmerge the cells in Excel, and repeat the value in each row.',
  },
];
