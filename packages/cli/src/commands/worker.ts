import { availableParallelism } from 'node:os';
import { failure } from '@dw2doc/core';
import { failedOutcome } from '../documents/converter.js';
import type { Outcome } from '../documents/work.js';
import { loadQueue, type QueuedTask } from '../runners/on-queue.js';
import { startThreads } from '../runners/threads.js';
import type { Invocation } from '../settings/session.js';
import { EXIT, printable, wrongUsage } from '../terminal/errors.js';
import { whenAborted } from '../terminal/terminal.js';
import { counted } from '../terminal/words.js';

/** These faults may pass, or be this machine's alone. A fault of the input would only come again. */
const WORTH_RETRYING =
  /^(un(read|writ)able-file|spill-failed|database-(unavailable|error)|plugin-(failed|missing))$/;

export default async function worker({ settings, pipeline, terminal }: Invocation) {
  const { queue, jobs = availableParallelism() } = settings;
  if (queue === undefined) {
    throw wrongUsage('A worker needs a queue.', 'Give --queue redis://host:6379.');
  }
  const say = (line: string) => settings.quiet || terminal.stderr.write(`${printable(line)}\n`);
  const { startWorker } = await loadQueue();
  // This thread stays free to show the queue that the worker is alive.
  const threads = await startThreads(jobs, settings.plugin);

  async function handle(task: QueuedTask): Promise<Outcome[]> {
    const lacking = task.plugins.find((name) => !pipeline.plugins.some((own) => own.name === name));
    const outcomes = lacking
      ? task.documents.map((document) => failedOutcome(document, pluginMissing(lacking)))
      : await threads.convert(task);
    const written = outcomes.filter((outcome) => outcome.written).length;
    say(
      `Wrote ${written} of ${counted(outcomes.length, 'document')}, from ${task.documents[0]?.output}`,
    );
    return outcomes;
  }

  const running = await startWorker({
    url: queue,
    concurrency: jobs,
    handle,
    shouldRetry,
    onNotice: say,
  });
  const interrupted = whenAborted(terminal.catchInterrupt());
  say('Waiting for documents.');
  await interrupted;
  say('Finishing the documents that have begun. Ctrl-C again stops at once.');
  await running.close();
  await threads.stop();
  return EXIT.done;
}

function shouldRetry(outcomes: readonly Outcome[]): boolean {
  const diagnostics = outcomes.flatMap((outcome) => outcome.diagnostics);
  return diagnostics.some(
    ({ severity, code }) => severity === 'error' && WORTH_RETRYING.test(code),
  );
}

/** A worker never loads code because a job names it. */
function pluginMissing(name: string) {
  return failure({
    code: 'plugin-missing',
    message: `The worker does not have the plugin "${name}".`,
    remedy: 'Start every worker with the same --plugin options as the conversion.',
  });
}
