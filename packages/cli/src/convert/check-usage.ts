import { type Diagnostic, extensionOf, flagOf } from '@dw2doc/core';
import type { Inputs } from '../inputs/open-inputs.js';
import type { Invocation } from '../settings/session.js';
import { STANDARD_STREAM } from '../settings/settings.js';
import { wrongUsage } from '../terminal/errors.js';
import type { Target } from './target.js';

const INTO_FOLDER = 'Write into a folder, as with --output out/.';

/** Refuses the options that cannot go together, before anything is converted. */
export function checkUsage(
  { settings, terminal }: Invocation,
  inputs: Inputs,
  target: Target,
): void {
  const { overwrite, splitBy, queue, report } = settings;
  const { kind, path, writer } = target;
  const appends = settings.appendSheet !== undefined;
  const isStream = kind === 'stream';
  const toStdout = path === STANDARD_STREAM;
  const { data } = inputs.options;
  const readsOnce = data !== undefined && 'once' in data && data.once;
  const several = inputs.sources.length > 1;

  const rules: [broken: unknown, message: string, remedy: string][] = [
    [
      overwrite && appends,
      '--overwrite and --append-sheet contradict each other.',
      'Give only one of them.',
    ],
    [
      appends && !writer.appends,
      `A sheet cannot be added to a ${writer.format} file.`,
      'Leave out --append-sheet, or write a workbook.',
    ],
    [
      appends && isStream,
      '--append-sheet needs a workbook file, and the output is a stream.',
      'Name the workbook with --output.',
    ],
    [
      appends && queue !== undefined,
      '--append-sheet cannot go with --queue: a job that is tried again would add its sheet twice.',
      'Leave out one of them.',
    ],
    [
      splitBy !== undefined && kind !== 'folder',
      '--split-by makes many documents, and the output is not a folder.',
      INTO_FOLDER,
    ],
    [
      several && kind !== 'folder' && !writer.writeAll,
      `One ${writer.format} file cannot hold ${inputs.sources.length} reports.`,
      `${INTO_FOLDER} Or pick one with --name.`,
    ],
    [
      queue !== undefined && isStream,
      'With --queue, the output must be a file or a folder.',
      INTO_FOLDER,
    ],
    [
      readsOnce && (several || (queue !== undefined && splitBy === undefined)),
      'Rows from a pipe can be read only once, so not by several reports or through --queue.',
      'Save them to a file, and give --data FILE or --data-dir DIR.',
    ],
    [
      toStdout && report === STANDARD_STREAM,
      'The document and --report cannot both go to standard output.',
      'Give a file for one of them.',
    ],
    [
      toStdout && terminal.stdout.isTTY && !/^text\/|json|xml$/.test(writer.mediaType),
      `A terminal cannot show a ${writer.format} file.`,
      'Redirect standard output, or name a file with --output.',
    ],
  ];
  for (const [broken, message, remedy] of rules) if (broken) throw wrongUsage(message, remedy);
}

/** Lists what the user asked for and will not get, where the run can go on without it. */
export function usageWarnings({ flags, hiddenOptions }: Invocation, target: Target): Diagnostic[] {
  const warning = { severity: 'warning', code: 'ignored-option' } as const;
  const warnings = hiddenOptions
    .filter((name) => flags[name] !== undefined)
    .map((name): Diagnostic => ({
      ...warning,
      message: `${flagOf(name)} is an option of the command, so the plugin that declares it too does not get it.`,
      remedy: "Tell the plugin's author to give the option another name.",
    }));
  const to = flags.to?.toLowerCase();
  const { kind, path, writer } = target;
  // A template with macros makes `--to xlsx` write .xlsm, which is the same writer.
  if (kind === 'file' && to !== undefined && !target.formats.includes(to)) {
    warnings.push({
      ...warning,
      message: `--to ${flags.to} is overruled by the extension ${extensionOf(path)}, so the output is ${writer.format}.`,
      remedy: `Leave out --to, or end the output in .${to}.`,
      place: { file: path },
    });
  }
  return warnings;
}
