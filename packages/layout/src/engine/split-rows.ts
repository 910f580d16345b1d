import {
  type Definition,
  failure,
  formatValue,
  type Job,
  keyOf,
  mainInput,
  type Options,
  type Row,
} from '@dw2doc/core';
import { readSource, sourceShapeOf } from '../styles/crosstab/source.js';
import { hasProcessing, PROCESSING } from '../styles/processing.js';
import { asScalar } from './binding.js';
import { createExpressions } from './expressions.js';
import { arrange, readAll } from './rows/arrange.js';
import { planRows } from './rows/row-plan.js';
import { scopeAt } from './rows/row-set.js';

export interface RowsPart {
  /** The value that its rows share, as text. */
  readonly key: string;
  /** With these, the same input converts to this part alone. They can be sent to a worker. */
  readonly options: Options;
}

/**
 * Reads, filters and sorts the rows once, and divides them by the value of an expression. Of a
 * crosstab it divides the source rows, and leaves the filter and the sort to act on each result.
 */
export async function splitRows(
  designed: Definition,
  expression: string,
  job: Job,
): Promise<RowsPart[]> {
  if (hasProcessing(PROCESSING.composite)(designed)) {
    throw failure({
      code: 'invalid-option',
      message: 'A composite has no rows of its own, so it cannot be split.',
      remedy: 'Split one of its reports, or convert it once for each value, with --arg.',
      place: { file: designed.file },
    });
  }
  const input = mainInput(designed, job);
  const isCrosstab = hasProcessing(PROCESSING.crosstab)(designed);
  const { definition, rows: all } = isCrosstab
    ? await readSource(designed, sourceShapeOf(designed), input)
    : { definition: designed, rows: await readAll(await input.rows()) };
  const expressions = await createExpressions(definition, input, job, { foreign: expression });
  const { evaluate } = expressions.compiler.compile(expression, { property: '--split-by' });
  const plan = planRows(definition, expressions, isCrosstab ? {} : job.options);
  const rows = arrange(all, input.arguments, plan);

  const parts = new Map<string, { key: string; data: Row[] }>();
  for (let index = 0; index < rows.count; index++) {
    const scope = scopeAt(rows, index);
    const value = asScalar(evaluate(scope));
    const identity = keyOf(typeof value === 'string' ? value.trimEnd() : value);
    const part = parts.get(identity) ?? {
      key: formatValue(value, undefined, job.locale),
      data: [],
    };
    parts.set(identity, part);
    part.data.push(scope.row ?? []);
  }
  return [...parts.values()].map(({ key, data }) => ({
    key,
    options: isCrosstab ? { data } : { data, filter: '', sort: '' },
  }));
}
