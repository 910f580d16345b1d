import type { Column, ControlContext, Definition, Scalar, Scope } from '@dw2doc/core';
import { asScalar } from '../../engine/binding.js';
import type { Test } from './row-index.js';

/** A criterion is a test whose operands depend on the parent's row. */
interface Criterion extends Omit<Test, 'operands'> {
  readonly operands: readonly ((scope: Scope) => Scalar)[];
}

const CELL =
  /^(?:(and|or)\s+)?(<>|!=|<=|>=|=|<|>|(?:not\s+)?(?:like|in)\b|is(?:\s+not)?\b)?\s*(.*)$/is;
const LIST_ITEM = /'[^']*'|"[^"]*"|[^,\s()][^,()]*/g;

/**
 * Real files store `criteria` as a grid with a cell for each column of the child. A row passes a
 * line if it passes all its cells. Lines are joined by OR, unless one starts with AND.
 */
export function planCriteria(child: Definition, context: ControlContext) {
  const lines: Criterion[][] = [];
  for (const line of context.designed.text('criteria').split(/\r\n?|\n/)) {
    let current: Criterion[] | undefined;
    const cells = line.split('\t');
    if (line.trim() !== '') checkFit(cells.length, child, context);
    for (const [position, cell] of cells.entries()) {
      const [, logic = '', operator = '=', operand = ''] = CELL.exec(cell.trim()) ?? [];
      const column = child.columns[position];
      if (operand === '' || !column) continue;
      if (/and/i.test(logic)) current ??= lines.at(-1);
      if (!current || /or/i.test(logic)) lines.push((current = []));
      current.push(criterionOf(column, operator.toLowerCase(), operand, context));
    }
  }
  return (scope: Scope): Test[][] =>
    lines.map((line) =>
      line.map((criterion) => ({
        ...criterion,
        operands: criterion.operands.map((read) => read(scope)),
      })),
    );
}

/**
 * The painter writes a cell for every column, so a different count means that the child has changed
 * since.
 */
function checkFit(cells: number, { name, columns }: Definition, context: ControlContext): void {
  if (cells === 1 || cells === columns.length) return;
  context.warn({
    code: 'stale-criteria',
    message: `The nested report's criteria were set for ${cells} columns, but ${name} has ${columns.length}, so they may test the wrong columns.`,
    remedy: 'Set the criteria again in the painter, or with --modify.',
  });
}

function criterionOf(
  { name }: Column,
  operator: string,
  operand: string,
  context: ControlContext,
): Criterion {
  const column = name.toLowerCase();
  const negated = /not|<>|!=/.test(operator);
  if (operator.startsWith('is')) return { column, negated, operator: 'null', operands: [] };
  const items = operator.endsWith('in') ? (operand.match(LIST_ITEM) ?? []) : [operand];
  const operands = items.map((item) => operandOf(item.trim(), context));
  if (operator.endsWith('like')) return { column, negated, operator: 'like', operands };
  const order = (['<', '<=', '>', '>='] as const).find((one) => one === operator);
  return { column, negated, operator: order ?? '=', operands };
}

/** `:name` is a column or argument of the parent. Anything else is a value, perhaps in quotes. */
function operandOf(text: string, context: ControlContext): (scope: Scope) => Scalar {
  if (!text.startsWith(':')) return () => text.replace(/^(['"])(.*)\1$/s, '$2');
  const { evaluate } = context.compile(text.slice(1), 'criteria');
  return (scope) => asScalar(evaluate(scope));
}
