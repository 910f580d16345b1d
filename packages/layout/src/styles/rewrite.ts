import type { Position, Properties } from '@dw2doc/core';

const NOWHERE: Position = { line: 1, column: 1 };

/** A copy of a control, band or column with these values. Their expressions stay. */
export function withValues<Item extends { readonly properties: Properties }>(
  item: Item,
  values: Readonly<Record<string, string | number>>,
): Item {
  const properties = new Map(item.properties);
  for (const [key, value] of Object.entries(values)) {
    properties.set(key, { key, at: NOWHERE, ...properties.get(key), value: String(value) });
  }
  return { ...item, properties };
}
