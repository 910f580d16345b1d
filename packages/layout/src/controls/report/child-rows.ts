import type {
  Arguments,
  Control,
  ControlContext,
  Definition,
  ReportInput,
  Row,
  Rows,
  Scope,
} from '@dw2doc/core';
import { heldRows } from '../../engine/rows/arrange.js';
import { createRowSet, scopeAt } from '../../engine/rows/row-set.js';
import { planCriteria } from './criteria.js';
import { planArguments } from './nest-arguments.js';
import { jointKey } from './row-index.js';
import { savedRowsOf } from './saved-rows.js';
import { openSupply, type Order, type Shape, type Supply } from './supply.js';

/** The rows and arguments of a nested report. */
export interface ChildRows {
  /** As they are before there is a row of the parent. */
  readonly fixedArguments: Arguments;
  /** For one row of the parent. The same key means the same rows and arguments. */
  at(scope: Scope): Pick<ReportInput, 'arguments' | 'rows'> & { readonly key: string };
  /** For a child whose templates must fit whatever it will be run with. */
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

  function orderAt(scope: Scope): Order {
    return {
      arguments: nestArguments.at(scope),
      criteria: criteriaAt(scope),
      savedAt: saved?.positionOf(scope) ?? 0,
    };
  }

  async function rowsFor(order: Order, shape: Shape = { columns: child.columns }) {
    const supply = supplies.get(shape.columns) ?? openSupply(plan, shape, order.arguments);
    supplies.set(shape.columns, supply);
    return (await supply)(order);
  }

  return {
    fixedArguments: nestArguments.at(scopeAt(createRowSet([], context.arguments), -1)),
    at(scope) {
      const order = orderAt(scope);
      const rows = async (shape?: Shape) => heldRows(await rowsFor(order, shape));
      return { key: keyOfOrder(order), arguments: order.arguments, rows };
    },
    async ofAllParents(shape) {
      const parents = await context.allRows();
      const byKey = new Map<string, readonly Row[]>();
      for (let index = Math.min(0, parents.count - 1); index < parents.count; index++) {
        const order = orderAt(scopeAt(parents, index));
        const key = keyOfOrder(order);
        if (!byKey.has(key)) byKey.set(key, await rowsFor(order, shape));
      }
      return { batches: () => byKey.values(), replayable: true };
    },
  };
}

function keyOfOrder({ arguments: args, criteria, savedAt }: Order): string {
  const operands = criteria.flat().flatMap((test) => test.operands);
  return jointKey([savedAt, ...[...args].flat(2), ...operands]);
}
