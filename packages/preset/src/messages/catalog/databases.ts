import type { Explanation } from '@dw2doc/core';
import { NOT_WRITTEN } from './effects.js';

export const DATABASES: readonly Explanation[] = [
  {
    code: 'database-unavailable',
    severities: ['error'],
    summary: 'dw2doc could not connect to the database.',
    effect: NOT_WRITTEN,
    remedy:
      'Check that the server is running, and check the host, user, password and database in `--db`. An ODBC data source must be a 64-bit one: on Windows, look in ODBC Data Sources (64-bit). A browser cannot connect to a database at all.',
  },
  {
    code: 'missing-driver',
    severities: ['error'],
    summary: 'The driver for the database is not installed, or is 32-bit.',
    details:
      'dw2doc is a 64-bit program, so it cannot use the 32-bit ODBC drivers that many PowerBuilder applications use.',
    effect: NOT_WRITTEN,
    remedy:
      'For ODBC, install the 64-bit driver and define the data source for it. For any other database, run the `npm install` command that the message gives. npm is the installer that comes with Node.js.',
  },
  {
    code: 'database-error',
    severities: ['error'],
    summary: "The database refused the report's query, or failed while running it.",
    details:
      "The message has the database's own words, and the SQL that was sent. dw2doc connects for reading only.",
    effect: NOT_WRITTEN,
    remedy:
      'Check that this is the database that the report was written for. If a stored procedure uses temporary tables, add `--db-temp-tables`.',
  },
  {
    code: 'invalid-query',
    severities: ['error', 'warning'],
    summary: "The DataWindow's query cannot be turned into SQL.",
    details:
      'A graphical query (PBSELECT) or a procedure call is damaged, or the SQL uses an argument that is not declared.',
    effect:
      'With `--db`, no document is written. `dw2doc inspect` gives it as a warning, since rows from a file do not need the query.',
    remedy:
      'Open the data source in the painter, choose Convert to Syntax, and export the DataWindow again. Or give the rows with `--data`.',
  },
  {
    code: 'unsupported-query',
    severities: ['error'],
    summary: 'The report calls a stored procedure, and the database is SQLite, which has none.',
    effect: NOT_WRITTEN,
    remedy: 'Give `--db` the database that holds the procedure, or give the rows with `--data`.',
  },
  {
    code: 'column-count',
    severities: ['error', 'warning'],
    summary: "The query returns a different number of columns from the DataWindow's.",
    details: 'Columns are matched by their order, as in PowerBuilder.',
    effect:
      'With too few, no document is written. With too many, this is a warning and the last ones are not used.',
    remedy: 'Make the query select the columns that the message lists, in that order.',
  },
  {
    code: 'foreign-sql',
    severities: ['warning'],
    summary: 'The query joins text with an operator that means something else in this database.',
    details: 'The query was probably written for another database.',
    effect: 'The database returns a number where the report expects text.',
    remedy: 'Use `concat(a, b)` in the query.',
  },
];
