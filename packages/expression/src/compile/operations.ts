import type { Node, Operation } from '../syntax/tree.js';
import { apply, applyToAll } from './apply.js';
import type { Site } from './site.js';
import type { Term } from './term.js';

export function compileOperation(node: Operation, site: Site): Term {
  const { operator } = node;
  const compile = (operand: Node) => site.compile(operand);
  if (operator !== 'and' && operator !== 'or') {
    return apply(operator, node.operands.map(compile), site);
  }
  // Programs write filters with thousands of ORs, which must not count as depth.
  return applyToAll(operator, operandsOfRun(node).map(compile), site);
}

/** The operands of `a OR b OR c`, in order. */
function operandsOfRun(run: Operation): Node[] {
  const operands: Node[] = [];
  const waiting: Node[] = [run];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.type !== 'operation' || node.operator !== run.operator) operands.push(node);
    else waiting.push(...node.operands.toReversed());
  }
  return operands;
}
