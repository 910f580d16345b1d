import { type Failure, failure, nearestName } from '@dw2doc/core';
import type { Item } from '../syntax/items.js';
import { problemAt, type SourceText } from '../syntax/source.js';

/** Makes errors that point at one Modify statement. */
export interface ModifyErrors {
  invalid(message: string, remedy: string): Failure;
  /**
   * Makes the error for a name that does not exist. `what` is such as `control` or `property of
   * price`.
   */
  unknown(what: string, name: string, candidates: Iterable<string>): Failure;
}

export function errorsAt(source: SourceText, { at }: Item): ModifyErrors {
  const error = (code: string, message: string, remedy: string) =>
    failure(problemAt(source, at, { code, message, remedy }));
  return {
    invalid: (message, remedy) => error('invalid-modification', message, remedy),
    unknown(what, name, candidates) {
      const nearest = nearestName(name, candidates);
      const remedy = nearest
        ? `Did you mean ${nearest}?`
        : '"dw2doc inspect" lists the controls and columns, and the .srd file shows their properties.';
      return error('unknown-name', `There is no ${what} called ${JSON.stringify(name)}.`, remedy);
    },
  };
}
