import { type Definition, type Job, type Place, readProperties, type Row } from '@dw2doc/core';
import type { Compiler, Expression, SortKey } from '@dw2doc/expression';
import { boundColumn, columnIndexOf } from '../binding.js';
import type { Expressions } from '../expressions.js';

/** This says how a definition's rows are filtered, sorted and grouped. */
export interface RowPlan {
  /** Its expressions may call functions that have to wait, as for a database. */
  readonly compiler: Pick<Compiler, 'waits' | 'prefetch' | 'follow'>;
  readonly filter: Expression | undefined;
  readonly sort: readonly SortKey[];
  readonly groups: readonly GroupPlan[];
  /** Takes passwords out of a row, so that no expression or writer can show one. */
  readonly conceal: ((row: Row) => Row) | undefined;
}

export interface GroupPlan {
  readonly by: readonly Expression[];
  /** These keys order whole groups. */
  readonly sort: readonly SortKey[];
}

/** The `filter` and `sort` options replace the main report's own. A fault in either is an error. */
export function planRows(
  definition: Definition,
  expressions: Expressions,
  options: Pick<Job['options'], 'filter' | 'sort'>,
): RowPlan {
  const { compiler, tolerate } = expressions;
  const placeOf = (property: string): Place => ({
    file: definition.file,
    ...definition.table.get(property)?.at,
    property,
  });
  const filterOf = (source: string, place: Place) =>
    source.trim() === '' ? undefined : compiler.compileFilter(source, place);
  const sortOf = (source: string, place: Place) =>
    source.trim() === '' ? [] : compiler.compileSort(source, place);
  const ownSort = (source: string, place: Place) =>
    tolerate(() => sortOf(source, place), 'The rows keep their order.') ?? [];
  const table = readProperties(definition.table);
  return {
    compiler,
    filter:
      options.filter === undefined
        ? tolerate(() => filterOf(table.text('filter'), placeOf('filter')), 'All rows are kept.')
        : filterOf(options.filter, { property: '--filter' }),
    sort:
      options.sort === undefined
        ? ownSort(table.text('sort'), placeOf('sort'))
        : sortOf(options.sort, { property: '--sort' }),
    groups: definition.groups.map(({ level, by, properties }) => {
      const place = {
        file: definition.file,
        ...properties.get('by')?.at,
        control: `group ${level}`,
      };
      const keys = by.filter((source) => source.trim() !== '');
      return {
        by: keys.flatMap((source) => expressions.compile(source, place) ?? []),
        sort: ownSort(readProperties(properties).text('sort'), place),
      };
    }),
    conceal: passwordMaskerOf(definition),
  };
}

export function passwordMaskerOf({ controls, columns }: Definition): RowPlan['conceal'] {
  const secrets = controls
    .filter((control) => boundColumn(control, columns))
    .filter((control) => readProperties(control.properties).flag('edit.password'))
    .map(columnIndexOf);
  if (secrets.length === 0) return undefined;
  return (row) =>
    row.map((value, index) => {
      if (value === null || !secrets.includes(index)) return value;
      return typeof value === 'string' ? '*'.repeat(value.length) : null;
    });
}
