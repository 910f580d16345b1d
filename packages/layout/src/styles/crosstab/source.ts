import {
  type Column,
  declareHolding,
  type Definition,
  type Holding,
  type Job,
  type ReportInput,
  type RowRequest,
  type SourceRows,
  typeOf,
} from '@dw2doc/core';
import { holdRows } from '../../engine/rows/read-rows.js';
import { specificationOf } from './specification.js';

export const SOURCE_ROWS: Holding = {
  what: 'all the rows and cells of the crosstab',
  remedy: 'Add the rows up in the query, or make fewer cells with --split-by.',
};

export type SourceShape = Pick<RowRequest, 'columns' | 'typesGuessed'>;

/**
 * The definition's table describes the pivoted result, so it gives types only for those source
 * columns that are row keys.
 */
export function sourceShapeOf(definition: Definition): SourceShape {
  const { sourceNames, rows } = specificationOf(definition);
  const columns = sourceNames.map((name): Column => {
    const own = definition.columns[rows.findIndex((key) => isSameName(key, name))];
    if (own && isSameName(own.name, name)) return own;
    return { name, type: 'string', declaredType: 'string', properties: new Map() };
  });
  return { columns, typesGuessed: true };
}

export async function readSource(
  crosstab: Definition,
  shape: SourceShape,
  input: ReportInput,
  job: Job,
): Promise<SourceRows> {
  // Even a few rows can make a great many cells.
  declareHolding(job, SOURCE_ROWS);
  const rows = await holdRows(await input.rows(shape), job, SOURCE_ROWS);
  const columns = shape.columns.map((column, at): Column => {
    const type = typeOf(rows.find((row) => (row[at] ?? null) !== null)?.[at] ?? null);
    return type && type !== 'boolean' ? { ...column, type } : column;
  });
  const definition = { ...crosstab, columns, table: new Map(), controls: [], groups: [] };
  return { definition, rows };
}

function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
