import type { FieldReference } from '@dw2doc/core';

export type HasCell = (field: FieldReference) => boolean;

interface Remembered<Result> {
  readonly result: Result;
  readonly answers: readonly (readonly [FieldReference, boolean])[];
}

/**
 * Keeps the translation of each formula or list of rules, for the workbooks of a split report. It
 * serves again only where the same fields have cells.
 */
export function createTranslationCache<Source extends object, Result>() {
  const known = new WeakMap<Source, Remembered<Result>>();
  return (source: Source, hasCell: HasCell, translate: (hasCell: HasCell) => Result): Result => {
    const earlier = known.get(source);
    if (earlier?.answers.every(([field, answer]) => hasCell(field) === answer))
      return earlier.result;
    const answers: [FieldReference, boolean][] = [];
    const result = translate((field) => {
      const answer = hasCell(field);
      answers.push([field, answer]);
      return answer;
    });
    known.set(source, { result, answers });
    return result;
  };
}
