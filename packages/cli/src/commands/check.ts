import { type Diagnostic, readDefinition } from '@dw2doc/core';
import { checkRows } from '@dw2doc/data';
import { forBatches } from '@dw2doc/preset/batch';
import { labelOf } from '../inputs/find-sources.js';
import { type Inputs, openInputs } from '../inputs/open-inputs.js';
import { sourceOpener } from '../inputs/open-source.js';
import type { Invocation } from '../settings/session.js';
import { describeDiagnostic, diagnosticOf, EXIT } from '../terminal/errors.js';
import { printJson } from '../terminal/results.js';
import { counted } from '../terminal/words.js';

export default async function check(invocation: Invocation): Promise<number> {
  const { settings, terminal } = invocation;
  const inputs = await openInputs(invocation);
  const diagnostics: Diagnostic[] = [];
  const counts = { error: 0, warning: 0, note: 0 };
  let withoutRows = 0;
  for await (const found of findings(inputs, invocation)) {
    counts[found.severity]++;
    if (found.code === 'no-rows') withoutRows++;
    if (settings.json) diagnostics.push(found);
    else if (found.severity === 'error' || !settings.quiet)
      terminal.stdout.write(describeDiagnostic(found));
  }
  const checkedNothing = withoutRows === inputs.sources.length;
  if (settings.json) printJson(terminal, { diagnostics });
  else if (!settings.quiet) {
    const verdict = `Found ${counted(counts.error, 'error')} and ${counted(counts.warning, 'warning')}.`;
    terminal.stderr.write(`${checkedNothing ? 'No rows were checked.' : verdict}\n`);
  }
  const fails = checkedNothing || counts.error > 0 || (settings.strict && counts.warning > 0);
  return fails ? EXIT.failed : EXIT.done;
}

async function* findings(inputs: Inputs, invocation: Invocation): AsyncGenerator<Diagnostic> {
  const pipeline = forBatches(invocation.pipeline);
  const open = sourceOpener(inputs.libraries);
  yield* inputs.errors;
  for (const source of inputs.sources) {
    try {
      const { input, options } = open(source);
      const job = pipeline.startJob({ ...inputs.options, ...options });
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
