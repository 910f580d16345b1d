import {
  type Column,
  type Definition,
  type Diagnostic,
  isFailure,
  type Job,
  type Place,
  type Problem,
  readProperties,
  type Row,
} from '@dw2doc/core';
import { controlsOf } from './column-controls.js';
import { crosstabSetting } from './crosstab-setting.js';
import type { AuditedRequest } from './records/record.js';

const REQUIRED_FLAGS = ['edit', 'editmask', 'ddlb', 'dddw'].map((style) => `${style}.required`);

/**
 * Reads the main report's rows without converting them. Gives an error for every value that is not
 * of its column's type and, as FindRequired does, for every null in a required column. A fault that
 * stops the reading comes last, and leaves rows near it unchecked.
 * Warnings about the data as a whole go to the job.
 */
export async function* checkRows(definition: Definition, job: Job): AsyncGenerator<Diagnostic> {
  const found: Problem[] = [];
  const taken = () => found.splice(0).map((one): Diagnostic => ({ ...one, severity: 'error' }));
  const shape = shapeOf(definition);
  const findMissing = missingFinder(definition, shape.columns);
  let audited = false;
  let count = 0;
  try {
    const request: AuditedRequest = {
      definition,
      ...shape,
      purpose: 'main',
      arguments: job.argumentsFor(definition),
      audit(row, place, problems) {
        audited = true;
        found.push(...problems, ...findMissing(row, place, problems));
      },
    };
    const rows = await job.openRows(request);
    if (!rows) return job.warn(noRows(definition));
    for await (const batch of rows.batches()) {
      // A database or a plugin's source gives rows that are already typed, and has no lines.
      for (const row of audited ? [] : batch) {
        found.push(...findMissing(row, { file: definition.file, row: ++count }, []));
      }
      yield* taken();
    }
  } catch (error) {
    if (!isFailure(error)) throw error;
    yield* taken();
    yield error.diagnostic;
  }
}

/** A crosstab's data has the columns of its query, whose types it does not state. */
function shapeOf(definition: Definition): Pick<AuditedRequest, 'columns' | 'typesGuessed'> {
  const names = crosstabSetting(definition, 'sourcenames').match(/[^,\s][^,\t]*/g);
  if (!names) return { columns: definition.columns };
  const untyped = { type: 'string', declaredType: 'string', properties: new Map() } as const;
  return { columns: names.map((name) => ({ ...untyped, name: name.trim() })), typesGuessed: true };
}

function missingFinder(definition: Definition, columns: readonly Column[]) {
  const isRequired = (column: Column) =>
    controlsOf(definition, column).some(({ properties }) =>
      REQUIRED_FLAGS.some((key) => readProperties(properties).flag(key)),
    );
  const required = [...columns.entries()].filter(([, column]) => isRequired(column));
  return (row: Row, place: Place, refused: readonly Problem[]): Problem[] =>
    required
      .filter(([at]) => row[at] === null)
      // A refused value, or one in a refused row, is null only for that reason.
      .filter(([, { name }]) => !refused.some((one) => (one.place?.field ?? name) === name))
      .map(([, { name }]) => ({
        code: 'missing-required',
        message: `${name} is required, and has no value.`,
        remedy: 'Give it a value in the data.',
        place: { ...place, field: name },
      }));
}

function noRows({ file }: Definition): Problem {
  return {
    code: 'no-rows',
    message: 'No rows were given for this report, so none were checked.',
    remedy: 'Give --data FILE, --data-dir DIR or --db URL.',
    place: { file },
  };
}
