import { isFailure, type Job, type Row, type RowRequest, type RowSet } from '@dw2doc/core';
import { createCompiler, isTrue } from '@dw2doc/expression';

/** Tells whether a row passes the definition's filter. Undefined when there is none to go by. */
export function filterTest(request: RowRequest, job: Job): ((row: Row) => boolean) | undefined {
  const { definition, columns } = request;
  const source = definition.table.get('filter')?.value.trim();
  // A crosstab's filter applies to its results.
  if (!source || request.typesGuessed) return undefined;
  const computes = definition.controls
    .filter(({ kind }) => kind === 'compute')
    .map(({ name, properties }) => [name, properties.get('expression')?.value ?? ''] as const);
  const compiler = createCompiler({
    columns,
    computes: new Map(computes),
    arguments: definition.arguments,
    functions: job.parts.functions,
    locale: job.locale,
    now: job.now,
    warn: () => undefined,
  });
  try {
    const filter = compiler.compileFilter(source);
    const range = () => ({ start: 0, end: 1 });
    return (row) => {
      const rows: RowSet = { count: 1, arguments: request.arguments, at: () => row, range };
      return isTrue(filter.evaluate({ rows, index: 0, row }));
    };
  } catch (error) {
    // Laying the report out meets the same fault, and reports it.
    if (isFailure(error)) return undefined;
    throw error;
  }
}
