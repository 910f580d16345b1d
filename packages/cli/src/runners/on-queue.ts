import { resolve } from 'node:path';
import { failure, type Job } from '@dw2doc/core';
import { withRowsHeld } from '@dw2doc/preset/batch';
import { temporaryFiles } from '@dw2doc/preset/node';
import { failedOutcome } from '../documents/converter.js';
import type { Document, Outcome, OutcomeListener, Task } from '../documents/work.js';
import { withAbsolutePaths } from '../inputs/report-source.js';
import type { Toolkit } from '../settings/session.js';
import { mapPaths } from '../settings/settings.js';

const MAX_PER_JOB = 25;
/** A run is cut into at least this many jobs, where it can be, so that every worker gets some. */
const MIN_JOBS = 100;

export interface QueuedTask extends Task {
  /** The names of the plugins that the worker must have. */
  readonly plugins: readonly string[];
}

export async function loadQueue() {
  return import('@dw2doc/queue').catch((error: unknown) => {
    const message = 'The package @dw2doc/queue cannot be loaded.';
    throw failure(
      {
        code: 'missing-queue',
        message,
        remedy: 'Install it where dw2doc is installed, or leave out --queue.',
      },
      error,
    );
  });
}

/** Workers read and write the same paths as this machine would. */
export async function convertOnQueue(
  { run, documents }: Task,
  { pipeline, declarations }: Toolkit,
  listener: OutcomeListener,
  watch: { readonly signal: AbortSignal; onNotice(line: string): void },
): Promise<void> {
  const { submit } = await loadQueue();
  const { queue: url = '', ...given } = run.settings;
  const settings = mapPaths(given, declarations, (path) => resolve(path));
  const plugins = pipeline.plugins.map(({ name }) => name);
  const batches = inBatches(documents);
  const job = pipeline.startJob({ spill: temporaryFiles() });
  await submit<QueuedTask, Outcome[]>({
    ...watch,
    url,
    tasks: batches.map((batch) => ({
      run: { ...run, settings },
      plugins,
      // Rows that are in a temporary file are read only as their task is sent.
      get documents() {
        return batch.map((document) => forWorker(document, job));
      },
    })),
    onResult(index, outcomes) {
      batches[index]?.forEach((document, at) => listener(document, outcomes[at] as Outcome));
    },
    onFailure(index, error) {
      batches[index]?.forEach((document) => listener(document, failedOutcome(document, error)));
    },
  });
}

function inBatches(documents: readonly Document[]): Document[][] {
  const size = Math.min(MAX_PER_JOB, Math.ceil(documents.length / MIN_JOBS)) || 1;
  const length = Math.ceil(documents.length / size);
  return Array.from({ length }, (_, batch) => documents.slice(batch * size, (batch + 1) * size));
}

function forWorker(document: Document, job: Job): Document {
  const part = document.part && {
    ...document.part,
    options: withRowsHeld(document.part.options, job),
  };
  const sources = document.sources.map(withAbsolutePaths);
  return { ...document, sources, part, output: resolve(document.output) };
}
