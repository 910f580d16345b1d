import type { Pipeline } from '@dw2doc/core';
import { forBatches, nameOfPart, type OpenSplit, openSplit } from '@dw2doc/preset/batch';
import { labelOf, nameOf } from '../inputs/find-sources.js';
import type { Inputs } from '../inputs/open-inputs.js';
import { sourceOpener } from '../inputs/open-source.js';
import { letQueriesCancel } from '../runners/cancel-queries.js';
import type { Invocation } from '../settings/session.js';
import { diagnosticOf } from '../terminal/errors.js';
import { whenAborted } from '../terminal/terminal.js';
import type { RunReport } from './run-report.js';
import type { Piece } from './plan.js';

/** The rows of the pieces may be in temporary files, which `close` removes. */
export interface Pieces {
  readonly pieces: readonly Piece[];
  close?(): void;
}

/** Splitting runs the query, so Ctrl-C has to cancel that. It then gives the exit status. */
export async function splitUntilInterrupted(
  inputs: Inputs,
  expression: string,
  { settings, pipeline, terminal }: Invocation,
  runReport: RunReport,
): Promise<Pieces | number> {
  if (settings.db === undefined) return splitReports(inputs, expression, pipeline, runReport);
  const signal = terminal.catchInterrupt();
  const options = { ...inputs.options, signal };
  const work = splitReports({ ...inputs, options }, expression, pipeline, runReport);
  await Promise.race([work, whenAborted(signal)]);
  if (!signal.aborted) return work;
  await letQueriesCancel(settings, work);
  runReport.say('Interrupted.');
  return Number(signal.reason);
}

/** The parts of every report whose rows can be read. The others are recorded as failed. */
async function splitReports(
  inputs: Inputs,
  expression: string,
  plain: Pipeline,
  runReport: RunReport,
): Promise<Pieces> {
  const pipeline = forBatches(plain);
  const open = sourceOpener(inputs.libraries);
  const pieces: Piece[] = [];
  const splits: OpenSplit[] = [];
  for (const source of inputs.sources) {
    const watch = {
      onProgress: runReport.showRows.bind(runReport),
      onDiagnostic: runReport.tell.bind(runReport),
    };
    try {
      const { input, options } = open(source);
      const job = pipeline.startJob({ ...inputs.options, ...options, ...watch });
      const split = await openSplit(input, expression, job).finally(() => job.close());
      splits.push(split);
      for (const part of split.parts)
        pieces.push({ source, name: nameOfPart(nameOf(source), part), part });
    } catch (error) {
      if (inputs.options.signal?.aborted) break;
      runReport.recordFailedInput(labelOf(source), [diagnosticOf(error, labelOf(source))]);
    }
  }
  runReport.hideProgress();
  return { pieces, close: () => splits.forEach((split) => split.close()) };
}
