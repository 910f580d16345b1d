import { type Input, type Options, type Pipeline, readDefinition } from '@dw2doc/core';
import { describe } from '@dw2doc/parser';
import { inspect } from '@dw2doc/preset';
import { forBatches } from '@dw2doc/preset/batch';
import { labelOf } from '../inputs/find-sources.js';
import { type Inputs, openInputs } from '../inputs/open-inputs.js';
import { sourceOpener } from '../inputs/open-source.js';
import type { Invocation } from '../settings/session.js';
import { describeDiagnostic, diagnosticOf, EXIT } from '../terminal/errors.js';
import { createProgressBar } from '../terminal/progress-bar.js';
import { printJson, printLines } from '../terminal/results.js';
import { counted, grouped } from '../terminal/words.js';
import { detailsOf } from './details.js';
import { summarise, summaryLines } from './summary.js';

export default async function inspectCommand(invocation: Invocation): Promise<number> {
  const inputs = await openInputs(invocation);
  const { describe: request } = invocation.settings;
  const pipeline = forBatches(invocation.pipeline);
  const errors =
    request === undefined
      ? await showInspections(inputs, pipeline, invocation)
      : await showAnswers(request, inputs, pipeline, invocation);
  for (const error of errors) invocation.terminal.stderr.write(describeDiagnostic(error));
  return errors.length > 0 ? EXIT.failed : EXIT.done;
}

async function showInspections(inputs: Inputs, pipeline: Pipeline, invocation: Invocation) {
  const { settings, terminal } = invocation;
  const { results, errors } = await forEachSource(inputs, invocation, (input, options) =>
    inspect(input, { ...options, pipeline }),
  );
  const summary = summarise(results, errors.length);
  if (settings.json) printJson(terminal, { summary, dataWindows: results, errors });
  else if (inputs.plural) printLines(terminal, summaryLines(summary, results));
  else for (const inspection of results) printLines(terminal, detailsOf(inspection));
  return errors;
}

async function showAnswers(
  request: string,
  inputs: Inputs,
  pipeline: Pipeline,
  invocation: Invocation,
) {
  const { settings, terminal } = invocation;
  const { results, errors } = await forEachSource(inputs, invocation, async (input, options) => {
    const job = pipeline.startJob(options);
    const definition = await readDefinition(input, job).finally(() => job.close());
    return { name: definition.name, file: definition.file, answer: describe(definition, request) };
  });
  if (settings.json) printJson(terminal, { dataWindows: results, errors });
  for (const { name, answer } of settings.json ? [] : results) {
    printLines(terminal, inputs.plural ? [`${name}:`, answer, ''] : [answer]);
  }
  return errors;
}

async function forEachSource<Result>(
  { sources, libraries, options: shared, errors: unlisted }: Inputs,
  { terminal }: Invocation,
  work: (input: Input, options: Options) => Promise<Result>,
) {
  const open = sourceOpener(libraries);
  const bar = createProgressBar(terminal.stderr);
  const results: Result[] = [];
  const errors = [...unlisted];
  for (const [done, source] of sources.entries()) {
    bar.show(`${grouped(done)} of ${counted(sources.length, 'DataWindow')}`, done / sources.length);
    try {
      const { input, options } = open(source);
      results.push(await work(input, { ...shared, ...options }));
    } catch (error) {
      errors.push(diagnosticOf(error, labelOf(source)));
    }
  }
  bar.clear();
  return { results, errors };
}
