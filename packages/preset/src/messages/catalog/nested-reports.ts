import type { Explanation } from '@dw2doc/core';
import { NOT_WRITTEN } from './effects.js';

export const NESTED_REPORTS: readonly Explanation[] = [
  {
    code: 'missing-report',
    severities: ['warning'],
    summary: 'The DataWindow of a nested report was not found, or none is named.',
    details: 'Some applications set the name in a script, when they run.',
    effect: 'The nested report is left out, and the words "Missing report" mark its place.',
    remedy:
      'Give the library or folder that holds it with `--library`. If a script sets the name, do the same with `--modify "dw_1.dataobject=\'d_lines\'"`.',
  },
  {
    code: 'nested-report-clipped',
    severities: ['warning'],
    summary: 'A nested report is wider or taller than its control.',
    effect: 'What lies outside the control is cut off.',
    remedy:
      'Widen the control, or turn on Autosize Height for it and its band. The message gives the `--modify` for this.',
  },
  {
    code: 'unmatched-argument',
    severities: ['warning'],
    summary: 'dw2doc cannot tell which rows of a nested report belong to each row of its parent.',
    details:
      "The nested report's rows come from a file, and no column of that file is known to match one of its retrieval arguments.",
    effect: 'Every row of the parent shows the nested rows of all the others too.',
    remedy:
      'Name the column, as in `--match d_lines.order_id=order_id`. Add it to the file if it is not there. With `--db`, the query does this itself.',
  },
  {
    code: 'stale-criteria',
    severities: ['warning'],
    summary:
      "A nested report's criteria were set when its DataWindow had a different number of columns.",
    details: 'Criteria are stored by the position of each column.',
    effect: 'They may test the wrong columns, and so show the wrong rows.',
    remedy: 'Set the criteria again in the painter.',
  },
  {
    code: 'nesting-cycle',
    severities: ['error'],
    summary: 'A report is nested in itself, directly or through other reports.',
    effect: NOT_WRITTEN,
    remedy: 'Remove one of the nested reports in the chain that the message shows.',
  },
  {
    code: 'nesting-too-deep',
    severities: ['error'],
    summary: 'Reports are nested more than 16 deep.',
    effect: NOT_WRITTEN,
    remedy: 'Convert one of the inner reports by itself.',
  },
  {
    code: 'unused-data',
    severities: ['warning'],
    summary: '`--data` was given for a Composite DataWindow, which has no rows of its own.',
    effect: 'The file is not used.',
    remedy:
      'Put a file for each of its reports in one folder, such as `d_sales.csv` for `d_sales`, and give the folder with `--data-dir`.',
  },
  {
    code: 'invalid-crosstab',
    severities: ['error'],
    summary: 'The source of a crosstab does not list the columns of its data.',
    details: 'The list is at the end of the source, so the file is probably cut short.',
    effect: NOT_WRITTEN,
    remedy: 'Export the DataWindow again.',
  },
  {
    code: 'crosstab-too-wide',
    severities: ['error'],
    summary: 'The data gives a crosstab more columns than it may have.',
    details: 'A crosstab gets a column for each different value of its column expression.',
    effect: NOT_WRITTEN,
    remedy:
      'Retrieve fewer rows, divide them with `--split-by`, or use a column expression with fewer values, such as the month instead of the day.',
  },
  {
    code: 'crosstab-key-unplaced',
    severities: ['warning'],
    summary: 'Some rows have a value for which the crosstab has no column.',
    details:
      'A static crosstab keeps the columns that it was saved with. A deeply nested one may get its columns before all its rows are known.',
    effect: 'Those rows are not counted in any cell or total.',
    remedy:
      "Turn on Rebuild Columns At Runtime in the crosstab's definition. Convert a nested crosstab by itself.",
  },
];
