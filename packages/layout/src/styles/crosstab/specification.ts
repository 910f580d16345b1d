import { type Definition, failure, type Place, readProperties } from '@dw2doc/core';
import { splitExpressions } from '../../properties/expression-list.js';

/**
 * This is what the `crosstab(…)` statement says. All but `sourceNames` are expressions over the
 * source's columns.
 */
export interface Specification {
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  readonly values: readonly string[];
  readonly sourceNames: readonly string[];
  readonly place: Place;
}

export function specificationOf({ statements, file, settings }: Definition): Specification {
  const statement = statements.find(({ kind }) => kind === 'crosstab');
  const { text } = readProperties(statement?.properties ?? new Map());
  const place = { file, ...(statement ?? settings.get('processing'))?.at };
  const sourceNames = splitExpressions(text('sourcenames'));
  if (sourceNames.length === 0) {
    throw failure({
      code: 'invalid-crosstab',
      message: 'This crosstab does not name the columns of its data.',
      remedy: 'Export it again. The source of a crosstab ends with crosstab(… sourcenames = "…").',
      place,
    });
  }
  return {
    rows: splitExpressions(text('rows')),
    columns: splitExpressions(text('columns')),
    values: splitExpressions(text('values')),
    sourceNames,
    place,
  };
}
