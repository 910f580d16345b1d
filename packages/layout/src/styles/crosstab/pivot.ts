import {
  type Arguments,
  checkMemory,
  type Column,
  formatValue,
  type Job,
  type Locale,
  type ReportInput,
  type Row,
  type Scalar,
  type Scope,
  type SourceRows,
  typeOf,
} from '@dw2doc/core';
import { parseCode, parseFormat, toNumber } from '@dw2doc/expression';
import { asScalar } from '../../engine/binding.js';
import { createExpressions } from '../../engine/expressions.js';
import { createRowSet, scopeAt } from '../../engine/rows/row-set.js';
import { createKeyTree, type KeyNode, nodeAt, nodesAt, sortKeys } from './key-tree.js';
import type { Specification } from './specification.js';

/**
 * These are the columns of a crosstab's result: its row keys, and then its values for each column
 * key.
 */
export interface Result {
  readonly columns: readonly Column[];
  /**
   * Gives the first column for this key, if it has any. The columns of the other values follow it.
   */
  firstColumnOf(path: readonly Scalar[]): number | undefined;
}

export interface Pivot {
  /** Answers the calls that have to wait. It comes before the other methods get the same rows. */
  prefetch(rows: readonly Row[], args: Arguments): Promise<void>;
  /** Gives the column keys that occur, in ascending order. */
  columnKeys(rows: readonly Row[], args: Arguments): KeyNode;
  /** Pivots the source rows into one row for each row key that occurs. */
  pivotRows(rows: readonly Row[], args: Arguments, result: Result): Row[];
}

type Reader = (scope: Scope) => Scalar;

export async function createPivot(
  specification: Specification,
  { definition }: SourceRows,
  input: ReportInput,
  job: Job,
): Promise<Pivot> {
  const extraSource = [specification.rows, specification.columns, specification.values]
    .flat()
    .join('\n');
  const expressions = await createExpressions(definition, input, job, { extraSource });
  const readersOf = (property: 'rows' | 'columns' | 'values') =>
    specification[property].map((source): Reader => {
      const expression = expressions.compile(source, { ...specification.place, property });
      return (scope) => asScalar(expression?.evaluate(scope) ?? null);
    });
  const [down, across, values] = [readersOf('rows'), readersOf('columns'), readersOf('values')];
  const pathAt = (readers: Reader[], scope: Scope) => readers.map((read) => read(scope));

  /** Groups the source rows by cell: first by the row's key, and then by the column's. */
  function gather(rows: readonly Row[], args: Arguments) {
    const all = createRowSet(rows, args);
    const [rowKeys, columnKeys] = [createKeyTree(), createKeyTree()];
    const lines = new Map<KeyNode, Map<KeyNode, Row[]>>();
    rows.forEach((row, index) => {
      checkMemory(job);
      const scope = scopeAt(all, index);
      const line = nodeAt(rowKeys, pathAt(down, scope));
      const column = nodeAt(columnKeys, pathAt(across, scope));
      const cells = lines.get(line) ?? new Map<KeyNode, Row[]>();
      const behind = cells.get(column) ?? [];
      behind.push(row);
      lines.set(line, cells.set(column, behind));
    });
    return { lines, order: rows.length > 0 ? nodesAt(rowKeys, down.length) : [] };
  }

  return {
    prefetch: (rows, args) => expressions.compiler.prefetch(() => createRowSet(rows, args)),
    columnKeys(rows, args) {
      const all = createRowSet(rows, args);
      const root = createKeyTree();
      rows.forEach((_, index) => {
        checkMemory(job);
        nodeAt(root, pathAt(across, scopeAt(all, index)));
      });
      // With no rows, one column without a key keeps the headings in their places.
      if (rows.length === 0) nodeAt(root, new Array<Scalar>(across.length).fill(null));
      sortKeys(root);
      return root;
    },
    pivotRows(rows, args, { columns, firstColumnOf }) {
      const { lines, order } = gather(rows, args);
      const places = new Map<KeyNode, number | undefined>();
      return order.map((line) => {
        checkMemory(job);
        const row = columns.map(({ type }, at) => asType(line.path[at] ?? null, type, job.locale));
        for (const [key, behind] of lines.get(line) ?? []) {
          if (!places.has(key)) places.set(key, firstColumnOf(key.path));
          const first = places.get(key);
          if (first === undefined) continue;
          pathAt(values, scopeAt(createRowSet(behind, args), 0)).forEach((value, offset) => {
            const column = columns[first + offset];
            if (column) row[first + offset] = asType(value, column.type, job.locale);
          });
        }
        return row;
      });
    },
  };
}

/** Gives the text that a heading shows for a key. */
export function labelOf(value: Scalar, locale: Locale): string {
  if (value === null || typeof value === 'string') return value?.trimEnd() ?? '';
  const isMidnight = typeof value === 'object' && value.kind === 'datetime' && value.micros === 0;
  return formatValue(value, parseFormat('', isMidnight ? 'date' : typeOf(value), locale), locale);
}

function asType(value: Scalar, type: Column['type'], locale: Locale): Scalar {
  if (value === null || typeOf(value) === type) return value;
  if (type === 'string') return labelOf(value, locale);
  if (typeof value === 'string') return parseCode(value, type);
  return type === 'number' ? (toNumber(value) ?? value) : value;
}
