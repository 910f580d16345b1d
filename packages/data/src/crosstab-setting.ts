import type { Definition } from '@dw2doc/core';

/** Empty for any other style. */
export function crosstabSetting(definition: Definition, key: string): string {
  const crosstab = definition.statements.find(({ kind }) => kind === 'crosstab');
  return crosstab?.properties.get(key)?.value ?? '';
}
