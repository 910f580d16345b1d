import { type Column, failure, type Job, type Row, type RowRequest } from '@dw2doc/core';
import type { Batch } from '../database.js';
import type { DialectName } from '@dw2doc/parser/query';
import { converterFor, isBytes, naturalConverter, toText } from './convert-value.js';

const MAX_SHOWN = 80;

/** Maps the result's columns to the request's by position. */
export async function* convertRows(
  batches: AsyncIterable<Batch>,
  request: RowRequest,
  dialect: DialectName,
  job: Job,
): AsyncGenerator<readonly Row[]> {
  const fields = request.columns.map((column) => ({
    column,
    convert:
      request.typesGuessed && !request.definition.columns.includes(column)
        ? guessedConverter(column, dialect)
        : converterFor(column),
  }));
  let row = 0;
  for await (const batch of batches) {
    yield batch.map((values) => {
      row++;
      if (values.length !== fields.length) checkWidth(values.length, request, job);
      return fields.map(({ column, convert }, at) => {
        const value = convert(values[at]);
        if (value === undefined) throw wrongType(values[at], column, row, request);
        return value;
      });
    });
  }
  if (row === 0 && request.purpose === 'main') noteEmptyResult(request, job);
}

/** An empty report may be right, but a mistyped argument gives one too. */
function noteEmptyResult({ definition }: RowRequest, job: Job): void {
  const names = definition.arguments.map(({ name }) => name);
  job.note({
    code: 'empty-result',
    message: 'The query returned no rows, so the report has none.',
    remedy:
      names.length > 0
        ? `If you expected some, check the --arg values for ${names.join(', ')}, and the database.`
        : 'If you expected some, check that this is the right database.',
    place: { file: definition.file },
  });
}

function guessedConverter({ type }: Column, dialect: DialectName) {
  return naturalConverter(dialect === 'sqlite' || type === 'date' || type === 'datetime');
}

function checkWidth(width: number, { columns, definition }: RowRequest, job: Job): void {
  const problem = {
    code: 'column-count',
    message: `The query gives ${width} columns, and the report has ${columns.length}.`,
    remedy: `Make it select, in this order: ${columns.map(({ name }) => name).join(', ')}.`,
    place: { file: definition.file },
  };
  if (width < columns.length) throw failure(problem);
  job.warn({ ...problem, message: `${problem.message} Those at the end are left out.` });
}

function wrongType(raw: unknown, column: Column, row: number, { definition }: RowRequest) {
  const text = isBytes(raw) ? `${raw.length} bytes` : (toText(raw) ?? String(raw));
  const shown = JSON.stringify(text.slice(0, MAX_SHOWN));
  const isLongNumber = column.type === 'number' && /^-?\d{16,}/.test(text);
  return failure({
    code: 'invalid-value',
    message: `The database gave ${shown}, which a ${column.declaredType} column cannot hold.`,
    remedy: isLongNumber
      ? 'Declare the column as decimal(0) or char(n), which keep every digit.'
      : "Correct the value, or cast it in the query. Check too that the query's columns are in the report's order.",
    place: { file: definition.file, row, field: column.name },
  });
}
