import { existsSync, realpathSync } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileFailure } from '@dw2doc/preset/node';
import type { Invocation } from '../settings/session.js';
import { STANDARD_STREAM } from '../settings/settings.js';
import { wrongUsage } from '../terminal/errors.js';
import type { RunReport } from './run-report.js';
import { protectInputs } from './protect-inputs.js';
import { statIfPossible } from './target.js';
import { randomName } from '../documents/temporary-files.js';
import { writeFile } from '../documents/write-file.js';

/** A report replaces the last one without asking, so it must not be aimed at anything else. */
export function checkReportPath(path: string, invocation: Invocation): void {
  if (path === STANDARD_STREAM) return;
  const { inputs, settings, pipeline } = invocation;
  const extensions = pipeline.parts.readers.flatMap((reader) => reader.extensions);
  const isDefinition = extensions.some((extension) => path.toLowerCase().endsWith(extension));
  if (isDefinition || resolve(path) === resolve(settings.output ?? '.')) {
    throw wrongUsage(
      `--report cannot be written to ${path}, which is a DataWindow or the output.`,
      'Give --report a .json file of its own.',
    );
  }
  protectInputs(invocation, inputs)(path);
}

export async function writeReport(
  path: string,
  runReport: RunReport,
  { terminal }: Invocation,
): Promise<void> {
  const text = `${JSON.stringify(runReport, undefined, 2)}\n`;
  if (path === STANDARD_STREAM) terminal.stdout.write(text);
  else if (statIfPossible(path)?.isFile() === false) await writeToDevice(path, text);
  else
    await writeFile(
      existsSync(path) ? realpathSync(path) : path,
      [Buffer.from(text)],
      randomName(),
      'anything',
    );
}

async function writeToDevice(path: string, text: string): Promise<void> {
  await appendFile(path, text).catch((error: unknown) => {
    throw fileFailure(error, path, 'written');
  });
}
