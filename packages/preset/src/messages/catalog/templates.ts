import type { Explanation } from '@dw2doc/core';
import { NOT_WRITTEN } from './effects.js';

export const TEMPLATES: readonly Explanation[] = [
  {
    code: 'invalid-template',
    severities: ['error'],
    summary: 'The template cannot be filled.',
    details:
      'It is not the kind of file that the output format needs, or has nothing to fill. Or its sections are wrong: each `{#name}` needs a `{/name}`, and sections may not overlap.',
    effect: NOT_WRITTEN,
    remedy:
      'Correct what the message names. Use a .docx template for Word, and an .xlsx template for Excel. `dw2doc check d_sales.srd --template FILE` tries a template without writing anything.',
  },
  {
    code: 'unreadable-document',
    severities: ['error'],
    summary: 'A template, or a workbook that a sheet is to be added to, cannot be opened.',
    details: 'It is damaged, has a password, or is in an old format such as .doc or .xls.',
    effect: NOT_WRITTEN,
    remedy: 'Open it in Word or Excel, and save it as .docx or .xlsx with no password.',
  },
  {
    code: 'unknown-placeholder',
    severities: ['warning'],
    summary: 'A placeholder in the template matches no column, computed field or argument.',
    effect:
      'The placeholder stays in the document as it was typed. A section with an unknown name is shown once.',
    remedy:
      'Correct the name. `dw2doc inspect d_sales.srd` lists the names that a template can use.',
  },
  {
    code: 'no-placeholders',
    severities: ['warning'],
    summary: 'A Word template has no placeholders.',
    effect: 'The document is a copy of the template, with none of the data.',
    remedy:
      'Type names in braces where the values belong, such as `{customer}`. `dw2doc inspect d_sales.srd` lists the names.',
  },
  {
    code: 'placeholder-not-filled',
    severities: ['warning'],
    summary: 'A placeholder or Word field is of a kind, or in a place, that dw2doc cannot fill.',
    details:
      'Examples are the name of a sheet, a chart in Word, and a bookmark that covers several paragraphs.',
    effect:
      'It keeps the text that it has in the template. A section outside the cells of a sheet is shown only once.',
    remedy:
      'Move it into a cell or an ordinary paragraph. If the message says that a field shows its old result, press Ctrl+A and then F9 in Word.',
  },
  {
    code: 'unknown-switch',
    severities: ['warning'],
    summary: 'A merge field in a Word template has a formatting switch that dw2doc does not apply.',
    effect: 'The value is filled in without that formatting.',
    remedy: 'Format the value in a computed field, and use that field in the template.',
  },
  {
    code: 'template-without-rows',
    severities: ['note'],
    summary: 'A Word template was filled, and there were no rows.',
    effect: 'The template appears once, and its columns are empty.',
    remedy: 'Give rows with `--data` or `--db`, or try it with `--sample 10`.',
  },
  {
    code: 'record-rows-inferred',
    severities: ['note'],
    summary: 'An Excel template does not say which rows repeat, so dw2doc chose several.',
    effect: 'The rows that the message names are repeated together for each record.',
    remedy: 'To choose others, put `{#rows}` in the first of them and `{/rows}` in the last.',
  },
  {
    code: 'template-reference',
    severities: ['warning'],
    summary: 'A formula, name or chart in an Excel template refers to cells that move or repeat.',
    details:
      'dw2doc adjusts references as it adds rows, and could not keep the meaning of this one.',
    effect: 'It may give a wrong result. The message says what it refers to now.',
    remedy:
      'Change the reference as the message says. To cover every copy of a repeated cell, use a function such as `SUM(B5)`.',
  },
  {
    code: 'fields-left-out',
    severities: ['warning'],
    summary: "An Excel template has too few empty columns for the report's fields.",
    details: 'The fields are written to the right of the cell that marks where the rows start.',
    effect: 'The fields that the message lists are left out.',
    remedy:
      'Clear the cells to the right, or choose the fields with placeholders such as `{amount}`.',
  },
  {
    code: 'merge-left-out',
    severities: ['warning'],
    summary: 'Merged cells in an Excel template start in the rows that repeat, and end below them.',
    effect: 'Those cells are not merged in the document.',
    remedy: 'Keep the merged cells wholly inside the rows that repeat, or wholly outside them.',
  },
  {
    code: 'chart-not-repeated',
    severities: ['warning'],
    summary: 'A chart in an Excel template stands in the rows that repeat.',
    effect: 'The chart is shown only once.',
    remedy: 'Move it out of those rows, or make a workbook for each group with `--split-by`.',
  },
  {
    code: 'note-left-out',
    severities: ['warning'],
    summary:
      'A note in an Excel template is on a row that holds only section tags, such as `{#rows}`.',
    effect: 'That row is removed from the document, and the note with it.',
    remedy: 'Move the note to another row.',
  },
  {
    code: 'too-many-rows',
    severities: ['error'],
    summary: 'The filled Excel template would have more rows than the 1,048,576 of a sheet.',
    effect: NOT_WRITTEN,
    remedy:
      'Give `--filter` or `--split-by`. Without `--template`, a long report continues on more sheets.',
  },
];
