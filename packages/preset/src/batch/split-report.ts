import {
  type Definition,
  type Input,
  type Options,
  readDefinition,
  refuseWarnings,
  type RunningJob,
  toIsoText,
} from '@dw2doc/core';
import { divideRows, type RowsPart, splitRows } from '@dw2doc/layout';
import { lookUpDropDowns } from './shared-drop-downs.js';

export interface Part {
  /** The value that its rows share, as text. */
  readonly key: string;
  /** Added to the job's, in a pipeline from `forBatches`, they convert just this part. */
  readonly options: Options;
}

export interface OpenSplit {
  readonly name: string;
  readonly parts: Part[];
  /** Removes the temporary files. Call it when the last part has been converted. */
  close(): void;
}

/** Reads the rows once and divides them. The parts hold their rows, and can be sent anywhere. */
export async function splitReport(input: Input, expression: string, job: RunningJob) {
  const definition = await readDefinition(input, job);
  const parts = await completed(await splitRows(definition, expression, job), definition, job);
  return { name: definition.name, parts };
}

/**
 * As `splitReport`, but rows beyond the budget stay in the job's `spill` store, which outlasts the
 * job. The parts convert in any thread of this process, given the `spill` option again.
 */
export async function openSplit(
  input: Input,
  expression: string,
  job: RunningJob,
): Promise<OpenSplit> {
  const definition = await readDefinition(input, job);
  const { parts, close } = await divideRows(definition, expression, job);
  try {
    return { name: definition.name, parts: await completed(parts, definition, job), close };
  } catch (error) {
    close();
    throw error;
  }
}

/** Adds what all the parts share to the options of each. */
async function completed(split: readonly RowsPart[], definition: Definition, job: RunningJob) {
  const dropDownRows = await lookUpDropDowns(definition, job);
  const place = { file: definition.file };
  if (split.length === 0) {
    const message = 'There are no rows to split, so there is no document.';
    job.warn({
      code: 'no-parts',
      message,
      remedy: 'Check the data, the retrieval arguments and the filter.',
      place,
    });
  }
  refuseWarnings(job.diagnostics, job.options);
  const shared = { dropDownRows, now: toIsoText(job.now) };
  return split.map(({ key, options }): Part => ({
    key,
    options: { ...shared, ...options },
  }));
}

/** What a part's file is to be called, before it is made safe and unique. */
export function nameOfPart(report: string, { key }: Part): string {
  return `${report}-${key.trim() || 'blank'}`;
}
