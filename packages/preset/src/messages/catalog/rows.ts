import type { Explanation } from '@dw2doc/core';
import { NOT_WRITTEN } from './effects.js';

export const ROWS: readonly Explanation[] = [
  {
    code: 'empty-result',
    severities: ['note'],
    summary: "A report's query returned no rows.",
    details:
      'The query ran without an error. Either nothing matches, or a retrieval argument has the wrong value.',
    effect: 'The report is written without detail rows, as PowerBuilder would show it.',
    remedy: 'If you expected rows, check each `--arg`, and that `--db` names the right database.',
  },
  {
    code: 'no-rows',
    severities: ['warning'],
    summary: 'A report has no rows.',
    details:
      'A DataWindow holds a design, and usually no data. Either no rows were given for it, or the data file is empty. A nested report needs rows of its own.',
    effect: 'The report is written without detail rows.',
    remedy:
      "Give a file with `--data`, or run the DataWindow's query with `--db`. For nested reports, give a folder with a file for each, such as `d_lines.csv`, with `--data-dir`. To try the design with made-up rows, give `--sample 10`.",
  },
  {
    code: 'missing-argument',
    severities: ['error', 'warning'],
    summary: 'A retrieval argument was not given.',
    effect:
      "If the report's query needs it, no document is written. If an expression uses it, it is null there. If a drop-down's query needs it, the drop-down is not retrieved.",
    remedy: 'Give each argument with `--arg NAME=VALUE`. `dw2doc inspect d_sales.srd` lists them.',
  },
  {
    code: 'invalid-argument',
    severities: ['error'],
    summary: 'The value of a retrieval argument does not fit its type.',
    details: 'A date such as 03/04/2024 may also be refused, because it can be read in two ways.',
    effect: NOT_WRITTEN,
    remedy:
      'Write dates as 2024-03-04, times as 14:30:00 and numbers as 1234.5. Separate the values of an array with commas.',
  },
  {
    code: 'unknown-argument',
    severities: ['warning'],
    summary: '`--arg` names a retrieval argument that the report does not have.',
    effect: 'The value is not used.',
    remedy: "Correct the name. The message lists the report's arguments.",
  },
  {
    code: 'missing-column',
    severities: ['warning'],
    summary: 'The data has nothing for some columns of the DataWindow.',
    effect: 'Those columns are empty in every row.',
    remedy:
      "Add them to the data. A heading can be the column's name, its database name or the text of its label.",
  },
  {
    code: 'unknown-column',
    severities: ['error', 'warning'],
    summary: 'The data has headings or keys that match no column of the DataWindow.',
    effect:
      'That data is not used. If nothing matches at all, this is an error and no document is written.',
    remedy:
      "Check that the file belongs to this report. Rename a heading to the column's name, its database name or the text of its label.",
  },
  {
    code: 'matched-by-position',
    severities: ['warning'],
    summary: 'Some names in the data match no column, so their values were taken in order.',
    effect:
      "If the order of the data differs from that of the DataWindow's columns, values are in the wrong columns.",
    remedy:
      'Use the column names as headings. If the first row is data and not headings, give `--data-heading no`.',
  },
  {
    code: 'ambiguous-heading',
    severities: ['warning'],
    summary: 'The same heading is in the data more than once.',
    effect: 'The values go to the matching columns from left to right, as the message lists them.',
    remedy: 'Use the column names as headings, since those are unique.',
  },
  {
    code: 'too-few-values',
    severities: ['warning'],
    summary: 'A row has fewer values than expected.',
    details: 'Only the first such row is reported.',
    effect:
      'Its last columns are empty. If a value is missing from the middle, those after it are in the wrong columns.',
    remedy: 'Look at the line that the message names, and check that the file is not cut short.',
  },
  {
    code: 'too-many-values',
    severities: ['error'],
    summary: 'A row has more values than there are columns.',
    details: 'Usually a value has a comma or tab in it, and no quotes around it.',
    effect: NOT_WRITTEN,
    remedy:
      'Put double quotes around that value. To ignore extra columns, give `--end-column`. To leave such rows out, give `--on-bad-value skip`.',
  },
  {
    code: 'invalid-value',
    severities: ['error'],
    summary: 'A value does not fit the type of its column.',
    details:
      'For example, a number column has text in it, or one date is written in a different order from the rest.',
    effect: NOT_WRITTEN,
    remedy:
      'Correct the value. `dw2doc check` lists every bad value in a file. To convert a file in spite of them, give `--on-bad-value empty` or `--on-bad-value skip`.',
  },
  {
    code: 'bad-values',
    severities: ['warning'],
    summary:
      'Some values did not fit their columns, and `--on-bad-value` let the conversion go on.',
    effect: 'Those values are empty, or their rows are left out. Totals do not include them.',
    remedy: 'Correct the data. `dw2doc check` lists every bad value.',
  },
  {
    code: 'missing-required',
    severities: ['error'],
    summary: '`dw2doc check` found a null in a column that is marked Required.',
    effect: 'Only the check fails. `dw2doc convert` would show the value as empty.',
    remedy: 'Fill in the value.',
  },
  {
    code: 'ambiguous-date',
    severities: ['error', 'warning'],
    summary: 'A date can be read in two ways, as 03/04/2024 can.',
    details: 'No other date in the data shows whether the day or the month comes first.',
    effect:
      'As an error, it stops the conversion. As a warning, it says which reading was taken, and that may be the wrong date.',
    remedy:
      'Give `--date-order` with mdy, dmy or ymd, or give the `--locale` that the data was written in. A date written as 2024-03-04 is never in doubt.',
  },
  {
    code: 'ambiguous-number',
    severities: ['error', 'warning'],
    summary: 'A number can be read in two ways, as 1,234 can.',
    details: 'No other number in the data shows whether a comma or a point marks the decimals.',
    effect:
      'As an error, it stops the conversion. As a warning, it says which reading was taken, and that may be wrong by a factor of 1,000.',
    remedy:
      'Give `--decimal-mark point` or `--decimal-mark comma`, or give the `--locale` that the data was written in.',
  },
  {
    code: 'value-narrowed',
    severities: ['warning'],
    summary: 'The data has a date and a time, and the column holds only one of them.',
    effect: 'The other part is left out.',
    remedy: 'To keep both, make the column a datetime.',
  },
  {
    code: 'dash-read',
    severities: ['note'],
    summary: 'A dash in a number column was read as zero.',
    details: "Excel's Accounting format shows zero as a dash.",
    effect: 'The value is 0, and not null.',
    remedy: 'If it should be null, leave the value empty.',
  },
  {
    code: 'percentage-read',
    severities: ['note'],
    summary: 'A number with a percent sign was read as a fraction.',
    effect: '12% becomes 0.12, which a display format such as `0%` shows as 12%.',
    remedy: 'If the column should hold 12, leave the percent sign out of the data.',
  },
  {
    code: 'time-zone-ignored',
    severities: ['note'],
    summary: 'Times in the data have a time zone, which a DataWindow cannot hold.',
    effect: 'Each time is shown as it is written, and is not converted.',
    remedy:
      'If the report should show another time zone, convert the times before you export them.',
  },
  {
    code: 'title-skipped',
    severities: ['warning', 'note'],
    summary: 'Rows above the table in a data file were taken for a title.',
    details: 'This is a warning when one of them has enough values to be data.',
    effect: 'Those rows are left out.',
    remedy:
      'If every row is data, give `--data-heading no`. To say where the table starts, give `--start-row`.',
  },
  {
    code: 'heading-repeated',
    severities: ['note'],
    summary: 'A row in the middle of the data repeats the headings.',
    details: 'This is usual when several files were joined.',
    effect: 'That row is left out.',
    remedy: 'If it is real data, give `--data-heading no` and `--start-row 2`.',
  },
  {
    code: 'totals-row',
    severities: ['warning'],
    summary: 'The last row of the data looks like a row of totals.',
    effect: "It is read as an ordinary row, so the report's own totals may be doubled.",
    remedy: 'If it is a row of totals, delete it, or stop before it with `--end-row`.',
  },
  {
    code: 'blank-rows',
    severities: ['note'],
    summary: 'The data file has blank rows.',
    effect: 'The message says how many were left out, and how many became rows of nulls.',
    remedy: 'To choose, give `--blank-rows keep` or `--blank-rows skip`.',
  },
  {
    code: 'rows-left-out',
    severities: ['warning'],
    summary: 'Some rows are not in the document.',
    details:
      'Either a JSON file has several lists of rows, or an Excel template has a placeholder for a column outside the rows that repeat.',
    effect:
      "From JSON, only the first list is read. In a template, the placeholder shows one row's value.",
    remedy:
      'Give a JSON file with one list. In a template, put `{#rows}` in the first row that should repeat, and `{/rows}` in the last.',
  },
  {
    code: 'memory-limit',
    severities: ['error'],
    summary: 'A conversion needed more memory than it may use.',
    details:
      'Rows that are sorted, grouped or split go to temporary files. But a crosstab, a graph, a template, a nested report and a few aggregates are held in memory, and dw2doc stops before that runs out. The message names what was held.',
    effect: 'No document is written. The server answers with status 422.',
    remedy:
      'Give fewer rows, or allow more memory. For the command, set the environment variable `NODE_OPTIONS=--max-old-space-size=8192`, where the number is in MB. For the server, give a higher `--max-memory`.',
  },
  {
    code: 'spill-failed',
    severities: ['error'],
    summary: 'Rows that were too many for memory could not be put in the temporary folder.',
    details: 'The folder is full, is missing, or may not be written to.',
    effect: NOT_WRITTEN,
    remedy:
      'Set the environment variable `TMPDIR`, or `TEMP` on Windows, to a folder with room for four times the data.',
  },
];
