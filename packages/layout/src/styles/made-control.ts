import type { Control } from '@dw2doc/core';
import { withValues } from './rewrite.js';

/** A control that the source does not have. A blank in its name keeps it from clashing with any. */
export function madeControl(
  kind: string,
  name: string,
  band: string,
  values: Record<string, string | number>,
): Control {
  return withValues(
    { kind, name, band, properties: new Map(), at: { line: 1, column: 1 } },
    values,
  );
}
