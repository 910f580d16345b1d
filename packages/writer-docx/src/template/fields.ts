import {
  type ElementValue,
  isDecimal,
  type Job,
  type LayoutHead,
  nearestName,
  type RecordField,
  scalarOf,
} from '@dw2doc/core';
import type { DataRecord } from './copies.js';
import type { Placeholder, Section } from './parse-story.js';

/** The names of the two sections that repeat. */
export const ROWS = 'rows';
export const GROUPS = 'groups';

export interface BoundField extends RecordField {
  /** Without a record, only an argument has a value. */
  valueIn(record: DataRecord | undefined): ElementValue;
}

/** By lower-case name or alias. */
export type Fields = ReadonlyMap<string, BoundField>;

export function bindFields({ fields }: LayoutHead, job: Job): Fields {
  const given = Object.entries(job.options.args ?? {});
  const bound = fields.map((field, index): BoundField => {
    const argument = given.find(([name]) => name.toLowerCase() === field.name)?.[1];
    const isPlain = typeof argument === 'string' || typeof argument === 'number';
    const withoutRows = field.origin === 'argument' && isPlain ? argument : null;
    return {
      ...field,
      valueIn: (record) => (record ? (record.values[index] ?? null) : withoutRows),
    };
  });
  // The last entry wins: a name beats an alias, and a column beats an argument.
  const lastFirst = bound.toReversed();
  return new Map([
    ...lastFirst.flatMap((field) =>
      field.aliases.map((name) => [name.toLowerCase(), field] as const),
    ),
    ...lastFirst.map((field) => [field.name, field] as const),
  ]);
}

export function repeats(tag: Placeholder | Section): boolean {
  return tag.kind === 'section' && (tag.name === ROWS || tag.name === GROUPS);
}

/** Whether a conditional section shows. */
export function holds(value: ElementValue): boolean {
  if (typeof value === 'object' && value?.kind === 'picture') return true;
  const scalar = scalarOf(value);
  if (typeof scalar === 'string') return !/^[\s☐▣]*$/.test(scalar);
  return isDecimal(scalar) ? Number(scalar.digits) !== 0 : Boolean(scalar);
}

export function reportUnknownTags(
  tags: readonly (Placeholder | Section)[],
  fields: Fields,
  job: Job,
  file: string,
): void {
  const listing = 'Run dw2doc inspect on the definition to list its names.';
  if (tags.length === 0) {
    job.warn({
      code: 'no-placeholders',
      message: 'The template has no placeholders, so it shows none of the data.',
      remedy: `Type names in braces, such as {${[...fields.keys()][0] ?? 'name'}}. ${listing}`,
      place: { file },
    });
  }
  for (const tag of tags) {
    if (repeats(tag) || fields.has(tag.name.toLowerCase())) continue;
    const isSection = tag.kind === 'section';
    const sign = isSection ? '#' : '';
    const nearest = nearestName(tag.name, [...fields.keys(), ...(isSection ? [ROWS, GROUPS] : [])]);
    const outcome = isSection ? 'Its content is shown once.' : 'It is left as it stands.';
    const hint = isSection ? 'To repeat it for each row, call it {#rows}. ' : '';
    job.warn({
      code: 'unknown-placeholder',
      message: `{${sign}${tag.name}} names no column, computed field or argument. ${outcome}`,
      remedy: `${nearest ? `Did you mean {${sign}${nearest}}? ` : hint}${listing}`,
      place: { file },
    });
  }
}
