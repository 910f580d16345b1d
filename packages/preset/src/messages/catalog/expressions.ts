import type { Explanation } from '@dw2doc/core';
import { LOSES_EXPRESSION } from './effects.js';

export const EXPRESSIONS: readonly Explanation[] = [
  {
    code: 'expression-syntax',
    severities: ['error', 'warning'],
    summary: 'An expression cannot be read.',
    details:
      'The message shows the place. It is also given when a function has the wrong number of arguments.',
    effect: LOSES_EXPRESSION,
    remedy:
      'Correct the expression. In a flag, put double quotes around the expression and single quotes around text, as in `--filter "region = \'West\'"`.',
  },
  {
    code: 'unknown-name',
    severities: ['error', 'warning'],
    summary: 'A name matches no column, computed field, argument, control or property.',
    details: 'It is in an expression, in a `--modify` statement or in an input field of rich text.',
    effect: LOSES_EXPRESSION,
    remedy:
      'Correct the name. `dw2doc inspect d_sales.srd` lists the names that the DataWindow has.',
  },
  {
    code: 'expression-cycle',
    severities: ['error', 'warning'],
    summary: 'Computed fields depend on each other in a circle.',
    effect: LOSES_EXPRESSION,
    remedy: 'Change one of the fields that the message lists, so that it does not use the next.',
  },
  {
    code: 'expression-too-complex',
    severities: ['error', 'warning'],
    summary: 'An expression is too long or too deeply nested.',
    details: 'The computed fields that it uses count towards its size.',
    effect: LOSES_EXPRESSION,
    remedy: 'Simplify it, or calculate the value in the query.',
  },
  {
    code: 'aggregate-in-filter',
    severities: ['error', 'warning'],
    summary: 'A filter uses an aggregate function, such as `Sum` or `Avg`.',
    details:
      'An aggregate is calculated from the rows that pass the filter, so the filter cannot depend on it.',
    effect:
      "If it is the DataWindow's own filter, this is a warning and all rows are kept. If it is `--filter`, no document is written.",
    remedy: 'Compare with a retrieval argument, or put the condition in the query.',
  },
  {
    code: 'ambiguous-not',
    severities: ['warning'],
    summary: 'An expression has `NOT` before an `AND` or `OR`, with no brackets.',
    details: "PowerBuilder's documentation gives both readings of `NOT a AND b`.",
    effect: 'It is read as `NOT (a AND b)`, which may not be what the author meant.',
    remedy: 'Add brackets: `(NOT a) AND b`, or `NOT (a AND b)`.',
  },
  {
    code: 'expression-fault',
    severities: ['warning'],
    summary: 'An expression could not be calculated for some rows.',
    details:
      'For example, it divides by zero, or gives a function a value that it cannot use. Each expression is reported once.',
    effect: 'The result is null in those rows, which usually shows as empty.',
    remedy: 'Correct the data, or test for the case, as in `If(qty = 0, 0, total / qty)`.',
  },
];
