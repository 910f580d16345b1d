import { isMoment, toIsoText, type Value } from '@dw2doc/core';

/** Unformatted, and the same in every locale. */
export function valueText(value: Value): string {
  if (value === null) return '';
  if (typeof value !== 'object') return String(value);
  if (isMoment(value)) return toIsoText(value);
  return value.kind === 'decimal' ? value.digits : '';
}
