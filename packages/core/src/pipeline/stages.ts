import type { Arguments, Definition } from '../definition/definition.js';
import { failure } from '../diagnostics/diagnostic.js';
import { nearestName } from '../diagnostics/nearest-name.js';
import type { Layout } from '../layout/layout.js';
import type { SourceFile } from '../plugin/files.js';
import type { DefinitionEntry, Job, ReportInput } from '../plugin/contract.js';
import type { Rows } from '../plugin/rows.js';
import type { Row } from '../values/value.js';
import { named } from './catalog.js';
import { checkInput } from './check-input.js';
import type { RunningJob } from './start-job.js';

/** A file that holds a definition, its source text, or one that is already parsed. */
export type Input = SourceFile | string | Definition;

/** Reads the input's definition, or the one that `options.name` picks, and transforms it. */
export async function readDefinition(input: Input, job: RunningJob): Promise<Definition> {
  let definition = await load(input, job);
  for (const step of job.parts.definitionTransforms) {
    definition = await step.transform(definition, job);
  }
  return definition;
}

/** Opens the rows, lays them out and transforms the result. Rows are read as its bands are. */
export async function layOut(definition: Definition, job: Job): Promise<Layout> {
  const input = mainInput(definition, job);
  const report = await job.prepare(definition, input);
  let layout: Layout = { ...report.head, bands: report.run(input) };
  for (const step of job.parts.transforms) layout = await step.transform(layout, job);
  return layout;
}

async function load(input: Input, job: RunningJob): Promise<Definition> {
  checkInput(input);
  if (typeof input !== 'string' && 'controls' in input) return input;
  const file =
    typeof input === 'string'
      ? { name: job.options.name ?? 'report', bytes: new TextEncoder().encode(`\uFEFF${input}`) }
      : input;
  return pick(await job.readEntries(file), file.name, job.options.name).load();
}

function pick(entries: readonly DefinitionEntry[], file: string, name?: string): DefinitionEntry {
  const only = entries.length === 1 ? entries[0] : undefined;
  const entry = name === undefined ? only : named(entries, name.replace(/\.srd$/i, ''));
  if (entry) return entry;
  const names = entries.map((candidate) => candidate.name);
  const suggestion = nearestName(name ?? '', names) ?? names[0];
  throw failure({
    code: 'unknown-entry',
    message: `This file holds ${names.length} DataWindows${name ? `, and none is called ${name}` : ''}.`,
    remedy: suggestion ? `Pick one, as in --name ${suggestion}.` : 'Give another file.',
    place: { file },
  });
}

/** The arguments and the rows that the job has for its main report. */
export function mainInput(definition: Definition, job: Job): ReportInput {
  const args = job.argumentsFor(definition);
  warnOfUnknownArguments(definition, job);
  return {
    arguments: args,
    ancestors: [],
    rows: (shape) => openMainRows(definition, args, shape, job),
  };
}

async function openMainRows(
  definition: Definition,
  args: Arguments,
  shape: Parameters<ReportInput['rows']>[0],
  job: Job,
): Promise<Rows> {
  const { columns } = definition;
  const request = { definition, columns, ...shape, purpose: 'main', arguments: args } as const;
  const rows = await job.openRows(request);
  if (rows) return { ...rows, batches: () => watch(rows, job) };
  const hasQuery = ['retrieve', 'procedure'].some((key) => definition.table.get(key)?.value.trim());
  job.warn({
    code: 'no-rows',
    message: 'No rows were given for this report, so it is empty.',
    remedy: hasQuery
      ? 'Give --data FILE, --data-dir DIR or --db URL, or try it with --sample 10.'
      : 'It has no query to run, so give --data FILE or --data-dir DIR, or try it with --sample 10.',
    place: { file: definition.file },
  });
  return { batches: () => [], replayable: true };
}

async function* watch(rows: Rows, { options }: Job): AsyncGenerator<readonly Row[]> {
  let count = 0;
  for await (const batch of rows.batches()) {
    count += batch.length;
    options.onProgress?.({ rows: count, fraction: rows.fraction?.() });
    yield batch;
  }
}

function warnOfUnknownArguments(definition: Definition, job: Job): void {
  const declared = definition.arguments.map((argument) => argument.name);
  for (const name of Object.keys(job.options.args ?? {})) {
    if (named(definition.arguments, name)) continue;
    job.warn({
      code: 'unknown-argument',
      message: `The report has no retrieval argument called ${name}, so that value is not used.`,
      remedy:
        declared.length > 0
          ? `Its arguments are ${declared.join(', ')}.`
          : 'It has none, so leave out --arg.',
      place: { file: definition.file },
    });
  }
}
