import { type Formula, formatValue, type Locale } from '@dw2doc/core';

export type PagePiece = string | { readonly fact: 'number' | 'count' };

/** A value such as "Page 1 of 9" as words and fields, unless Word has no fields that give it. */
export function pagePieces(formula: Formula, locale: Locale): PagePiece[] | undefined {
  if (formula.op === 'constant') return [formatValue(formula.value, undefined, locale)];
  if (formula.op === 'page') {
    if (formula.fact === 'across' || formula.fact === 'countAcross') return ['1'];
    return [{ fact: formula.fact === 'count' ? 'count' : 'number' }];
  }
  if (formula.op !== 'call') return undefined;
  const operands = formula.name === 'string' ? withoutPlainMask(formula.args) : formula.args;
  const keepsText = formula.name === 'concat' || (formula.name === 'string' && operands.length < 2);
  if (!keepsText) return undefined;
  const pieces = operands.map((operand) => pagePieces(operand, locale));
  return pieces.every((each) => each !== undefined) ? pieces.flat() : undefined;
}

const PLAIN_MASK = /^(\[general\]|[#,]*0?)$/i;

function withoutPlainMask(args: readonly Formula[]): readonly Formula[] {
  const [value, mask] = args;
  const isPlain = mask?.op === 'constant' && PLAIN_MASK.test(String(mask.value));
  return value?.op === 'page' && isPlain ? [value] : args;
}
