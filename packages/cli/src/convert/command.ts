import { fromLocalDate, ignoredOptions, refuseWarnings, toIsoText } from '@dw2doc/core';
import { type Inputs, openInputs } from '../inputs/open-inputs.js';
import type { Invocation } from '../settings/session.js';
import type { Settings } from '../settings/settings.js';
import { diagnosticOf, EXIT, exitStatusOf } from '../terminal/errors.js';
import { checkUsage, usageWarnings } from './check-usage.js';
import { execute } from './execute.js';
import { resolveExisting } from './existing.js';
import { RunReport } from './run-report.js';
import { type Piece, planDocuments, wholeReports } from './plan.js';
import { protectInputs } from './protect-inputs.js';
import { type Pieces, splitUntilInterrupted } from './split.js';
import { chooseTarget, type Target } from './target.js';
import { checkReportPath, writeReport } from './report-file.js';
import { randomName } from '../documents/temporary-files.js';

export default async function convert(given: Invocation): Promise<number> {
  // All the documents of a run show the same time, wherever and whenever each is written.
  const now = given.settings.now ?? toIsoText(fromLocalDate(new Date()));
  const invocation = { ...given, settings: { ...given.settings, now } };
  const { settings, terminal } = invocation;
  const runReport = new RunReport(terminal.stderr, settings);
  if (settings.report !== undefined) checkReportPath(settings.report, invocation);
  const status = await convertAll(invocation, runReport).catch((error: unknown) => {
    runReport.tell(diagnosticOf(error));
    return exitStatusOf(error);
  });
  runReport.pointToExplain();
  if (settings.report !== undefined) await writeReport(settings.report, runReport, invocation);
  return status;
}

async function convertAll(invocation: Invocation, runReport: RunReport): Promise<number> {
  const { settings, pipeline } = invocation;
  const inputs = await openInputs(invocation);
  const many = inputs.plural || settings.splitBy !== undefined;
  const target = chooseTarget(settings, many, pipeline, inputs.options);
  checkUsage(invocation, inputs, target);
  const warnings = [...inputs.warnings, ...usageWarnings(invocation, target)];
  runReport.tell(...warnings);
  refuseWarnings(warnings, settings);
  for (const error of inputs.errors) runReport.recordFailedInput(error.place?.file ?? '', [error]);
  // One file that lacks some of its reports would pass for whole.
  if (runReport.failed && target.kind !== 'folder') return EXIT.failed;

  const split: Pieces | number =
    settings.splitBy === undefined
      ? { pieces: wholeReports(inputs.sources) }
      : await splitUntilInterrupted(inputs, settings.splitBy, invocation, runReport);
  if (typeof split === 'number') return split;
  try {
    return await writePieces(split.pieces, { invocation, inputs, target, runReport });
  } finally {
    split.close?.();
  }
}

interface RunContext {
  readonly invocation: Invocation;
  readonly inputs: Inputs;
  readonly target: Target;
  readonly runReport: RunReport;
}

async function writePieces(pieces: readonly Piece[], context: RunContext): Promise<number> {
  const { invocation, inputs, target, runReport } = context;
  const planned = planDocuments(pieces, target, runReport);
  const refuseInput = protectInputs(invocation, inputs.files);
  const { documents, appendSheet } =
    target.kind === 'stream'
      ? { documents: planned, appendSheet: undefined }
      : await resolveExisting(planned, {
          invocation,
          writer: target.writer,
          runReport,
          refuseInput,
        });

  const run = {
    id: randomName(),
    settings: { ...runSettings(invocation, inputs, target), appendSheet },
  };
  const interruption = await execute({ run, documents }, target, invocation, runReport);
  runReport.summarise(target.path);
  return interruption ?? (runReport.failed ? EXIT.failed : EXIT.done);
}

function runSettings(invocation: Invocation, inputs: Inputs, { writer }: Target): Settings {
  const { settings, flags, declarations } = invocation;
  // A config file serves every format, so only an option that was typed is worth a warning.
  const ignored = ignoredOptions(writer, declarations, inputs.options);
  const dropped = ignored
    .filter((name) => flags[name] === undefined)
    .map((name) => [name, undefined]);
  // The parts of a split report bring their rows.
  const data = settings.splitBy === undefined ? settings.data : undefined;
  const chosen = { data, to: writer.format, library: inputs.libraries };
  return { ...settings, ...(Object.fromEntries(dropped) as Settings), ...chosen };
}
