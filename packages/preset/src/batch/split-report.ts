import {
  type Input,
  type Options,
  readDefinition,
  refuseWarnings,
  type RunningJob,
  toIsoText,
} from '@dw2doc/core';
import { splitRows } from '@dw2doc/layout';
import { lookUpDropDowns } from './shared-drop-downs.js';

export interface Part {
  /** The value that its rows share, as text. */
  readonly key: string;
  /** Added to the job's, in a pipeline from `forBatches`, they convert just this part. */
  readonly options: Options;
}

/** Reads the rows once and divides them. The parts can be sent to other threads. */
export async function splitReport(input: Input, expression: string, job: RunningJob) {
  const definition = await readDefinition(input, job);
  const split = await splitRows(definition, expression, job);
  const dropDownRows = await lookUpDropDowns(definition, job);
  const place = { file: definition.file };
  if (split.length === 0) {
    const message = 'There are no rows to split, so there is no document.';
    job.warn({ code: 'no-parts', message, remedy: 'Check the data and the filter.', place });
  }
  refuseWarnings(job.diagnostics, job.options);
  const shared = { dropDownRows, now: toIsoText(job.now) };
  const parts = split.map(({ key, options }): Part => ({
    key,
    options: { ...shared, ...options },
  }));
  return { name: definition.name, parts };
}

/** What a part's file is to be called, before it is made safe and unique. */
export function nameOfPart(report: string, { key }: Part): string {
  return `${report}-${key.trim() || 'blank'}`;
}
