import { lstatSync, realpathSync } from 'node:fs';
import { failure, type Writer } from '@dw2doc/core';
import type { Invocation } from '../settings/session.js';
import { STANDARD_STREAM } from '../settings/settings.js';
import { type Choice, askAboutExisting } from './ask.js';
import { failedOutcome } from '../documents/converter.js';
import type { RunReport } from './run-report.js';
import { statIfPossible } from './target.js';
import type { Document } from '../documents/work.js';

interface Context {
  readonly invocation: Invocation;
  readonly writer: Writer;
  readonly runReport: RunReport;
  readonly refuseInput: (path: string) => void;
}

/** The documents that may be written. The others are recorded as failed. */
export async function resolveExisting(planned: readonly Document[], context: Context) {
  const { invocation, runReport, writer, refuseInput } = context;
  const allowed = planned.filter((document) => {
    try {
      refuseInput(document.output);
      return true;
    } catch (error) {
      runReport.record(document, failedOutcome(document, error));
      return false;
    }
  });
  const existing = new Set(allowed.filter(({ output }) => statIfPossible(output)?.isFile()));
  const choice = await choose(
    [...existing].map(({ output }) => output),
    context,
  );
  const appendSheet = choice.action === 'append' ? choice.sheet : undefined;
  const documents = allowed.flatMap((document): Document[] => {
    if (!existing.has(document)) return [{ ...document, replaces: invocation.settings.overwrite }];
    if (choice.action !== 'refuse') {
      const appends = choice.action === 'append';
      return [{ ...document, output: behindLink(document.output), appends, replaces: !appends }];
    }
    runReport.record(document, failedOutcome(document, exists(document.output, writer)));
    return [];
  });
  return { documents, appendSheet };
}

async function choose(paths: readonly string[], { invocation, writer }: Context): Promise<Choice> {
  const { settings, terminal } = invocation;
  if (settings.appendSheet !== undefined) return { action: 'append', sheet: settings.appendSheet };
  if (settings.overwrite || paths.length === 0) return { action: 'overwrite' };
  const canAsk = settings.data !== STANDARD_STREAM && terminal.stderr.isTTY && terminal.stdin.isTTY;
  if (!canAsk) return { action: 'refuse' };
  return askAboutExisting(paths, Boolean(writer.appends) && settings.queue === undefined, terminal);
}

/** Renaming onto a link would replace the link, and leave the file that it stands for as it was. */
function behindLink(path: string): string {
  return lstatSync(path).isSymbolicLink() ? realpathSync(path) : path;
}

function exists(file: string, { appends }: Writer) {
  return failure({
    code: 'output-exists',
    message: 'This file already exists, so it was not written.',
    remedy: `Give --overwrite to replace it${appends ? ', or --append-sheet NAME to add to it' : ''}.`,
    place: { file },
  });
}
