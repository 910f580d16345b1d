import type { ElementValue, Layout } from '@dw2doc/core';

export interface DataRecord {
  /** One per field of the Layout. */
  readonly values: readonly ElementValue[];
  /** The level of the outermost group that starts with it; infinite when none does. */
  readonly opens: number;
}

/** The records that a copy of the template, or one turn of a repeating section, is about. */
export interface Scope {
  readonly records: readonly DataRecord[];
  /** How many levels of groups it lies within. */
  readonly level: number;
}

/** What one copy of the template is made for. */
export type Unit = 'record' | 'group' | 'report';

/** There is always at least one, though it may have no records. */
export async function* copiesOf(layout: Layout, unit: Unit) {
  const level = unit === 'report' ? 0 : 1;
  let records: DataRecord[] = [];
  let opens = Infinity;
  for await (const batch of layout.bands) {
    for (const band of batch) {
      const template = layout.templates[band.template];
      if (template?.role === 'groupHeader') opens = Math.min(opens, template.level);
      for (const values of band.records ?? []) {
        const startsCopy = unit === 'record' || opens <= level;
        if (startsCopy && records.length > 0) {
          yield { scope: { records, level }, isLast: false };
          records = [];
        }
        records.push({ values, opens });
        opens = Infinity;
      }
    }
  }
  yield { scope: { records, level }, isLast: true };
}

export function* rowsIn({ records, level }: Scope): Generator<Scope> {
  for (const record of records) yield { records: [record], level };
}

export function* groupsIn({ records, level: outer }: Scope): Generator<Scope> {
  const level = outer + 1;
  let start = 0;
  for (let end = 1; end <= records.length; end++) {
    if ((records[end]?.opens ?? 0) > level) continue;
    yield { records: records.slice(start, end), level };
    start = end;
  }
}
