import { allowFlags, type Diagnostic, readDefinition, refusedWarnings } from '@dw2doc/core';
import { checkRows } from '@dw2doc/data';
import { forBatches } from '@dw2doc/preset/batch';
import { labelOf } from '../inputs/find-sources.js';
import { type Inputs, openInputs } from '../inputs/open-inputs.js';
import { sourceOpener } from '../inputs/open-source.js';
import type { Invocation } from '../settings/session.js';
import { describeDiagnostic, diagnosticOf, EXIT, printable } from '../terminal/errors.js';
import { printJson, printLines } from '../terminal/results.js';
import { counted } from '../terminal/words.js';
import { checkTemplate, type ListedPlaceholder, placeholderLines } from './check-template.js';

export default async function check(invocation: Invocation): Promise<number> {
  const { settings, terminal } = invocation;
  const inputs = await openInputs(invocation);
  const diagnostics: Diagnostic[] = [];
  const placeholders: ListedPlaceholder[] = [];
  const hasTemplate = inputs.options.template !== undefined;
  const counts = { error: 0, warning: 0, note: 0 };
  const refusedByCode = new Map<string, Diagnostic>();
  let withoutRows = 0;
  for await (const found of findings(inputs, invocation, placeholders)) {
    counts[found.severity]++;
    if (refusedWarnings([found], settings).length > 0) refusedByCode.set(found.code, found);
    if (found.code === 'no-rows') withoutRows++;
    if (settings.json) diagnostics.push(found);
    else if (found.severity === 'error' || !settings.quiet)
      terminal.stdout.write(describeDiagnostic(found));
  }
  const checkedNothing = withoutRows === inputs.sources.length;
  if (settings.json) printJson(terminal, { diagnostics, ...(hasTemplate && { placeholders }) });
  else if (!settings.quiet) {
    if (placeholders.length > 0) printLines(terminal, placeholderLines(placeholders));
    const verdict = `Found ${counted(counts.error, 'error')} and ${counted(counts.warning, 'warning')}.`;
    terminal.stderr.write(`${checkedNothing ? 'No rows were checked.' : verdict}\n`);
  }
  const refused = [...refusedByCode.values()];
  if (refused.length > 0 && !checkedNothing) {
    const advice = `--strict fails on warnings. To accept these, add ${allowFlags(refused)}`;
    terminal.stderr.write(`${printable(advice)}\n`);
  }
  const fails = checkedNothing || counts.error > 0 || refused.length > 0;
  return fails ? EXIT.failed : EXIT.done;
}

async function* findings(
  inputs: Inputs,
  invocation: Invocation,
  placeholders: ListedPlaceholder[],
): AsyncGenerator<Diagnostic> {
  const pipeline = forBatches(invocation.pipeline);
  const open = sourceOpener(inputs.libraries);
  yield* inputs.warnings;
  yield* inputs.errors;
  for (const source of inputs.sources) {
    try {
      const { input, options } = open(source);
      const all = { ...inputs.options, ...options };
      if (all.template) {
        yield* checkTemplate(pipeline, input, all, (use) =>
          placeholders.push({ report: labelOf(source), ...use }),
        );
        continue;
      }
      const job = pipeline.startJob(all);
      try {
        yield* checkRows(await readDefinition(input, job), job);
        yield* job.diagnostics;
      } finally {
        await job.close();
      }
    } catch (error) {
      yield diagnosticOf(error, labelOf(source));
    }
  }
}
