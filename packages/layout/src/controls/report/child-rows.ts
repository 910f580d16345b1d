import {
  type Arguments,
  checkMemory,
  type Control,
  type ControlContext,
  type Definition,
  type ReportInput,
  type Row,
  type Rows,
  type Scope,
} from '@dw2doc/core';
import { sourceOf } from '../../engine/rows/read-rows.js';
import { createRowSet, scopeAt } from '../../engine/rows/row-set.js';
import { planCriteria } from './criteria.js';
import { planArguments } from './nest-arguments.js';
import { jointKey } from './row-index.js';
import { savedRowsOf } from './saved-rows.js';
import { openSupply, type ChildRequest, type Shape, type Supply } from './supply.js';

/** This supplies the rows and arguments of a nested report. */
export interface ChildRows {
  /** These are the arguments that are known before the parent has a row. */
  readonly fixedArguments: Arguments;
  /**
   * Gives the rows and arguments for one row of the parent. Equal keys mean equal rows and
   * arguments.
   */
  at(scope: Scope): Pick<ReportInput, 'arguments' | 'rows'> & { readonly key: string };
  /**
   * Gives the child's rows for all rows of the parent, for a child whose templates depend on its
   * data.
   */
  ofAllParents(shape?: Shape): Promise<Rows>;
}

export function planChildRows(
  child: Definition,
  control: Control,
  context: ControlContext,
): ChildRows {
  const nestArguments = planArguments(child, control, context);
  const criteriaAt = planCriteria(child, context);
  const saved = savedRowsOf(child, context);
  const plan = { child, context, saved, varying: nestArguments.varying };
  const supplies = new Map<Shape['columns'], Promise<Supply>>();

  function requestAt(scope: Scope): ChildRequest {
    return {
      arguments: nestArguments.at(scope),
      criteria: criteriaAt(scope),
      savedAt: saved?.positionOf(scope) ?? 0,
    };
  }

  async function rowsFor(request: ChildRequest, shape: Shape = { columns: child.columns }) {
    const supply = supplies.get(shape.columns) ?? openSupply(plan, shape, request.arguments);
    supplies.set(shape.columns, supply);
    return (await supply)(request);
  }

  return {
    fixedArguments: nestArguments.at(scopeAt(createRowSet([], context.arguments), -1)),
    at(scope) {
      const request = requestAt(scope);
      const rows = async (shape?: Shape) => sourceOf(await rowsFor(request, shape));
      return { key: keyOfRequest(request), arguments: request.arguments, rows };
    },
    async ofAllParents(shape) {
      const parents = await context.allRows();
      const byKey = new Map<string, readonly Row[]>();
      for (let index = Math.min(0, parents.count - 1); index < parents.count; index++) {
        const request = requestAt(scopeAt(parents, index));
        const key = keyOfRequest(request);
        checkMemory(context.job);
        if (!byKey.has(key)) byKey.set(key, await rowsFor(request, shape));
      }
      return { batches: () => byKey.values(), replayable: true };
    },
  };
}

function keyOfRequest({ arguments: args, criteria, savedAt }: ChildRequest): string {
  const operands = criteria.flat().flatMap((test) => test.operands);
  return jointKey([savedAt, ...[...args].flat(2), ...operands]);
}
