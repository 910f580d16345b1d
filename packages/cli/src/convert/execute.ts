import type { Invocation } from '../settings/session.js';
import { convertHere } from '../runners/here.js';
import { createConverter } from './converter.js';
import type { Ledger } from './ledger.js';
import type { Target } from './target.js';
import { toStream } from './to-stream.js';
import type { OutcomeListener, Task } from './work.js';
import { prepareTidying } from './write-file.js';

/** Converts the documents and leaves nothing else. If interrupted, gives the exit status. */
export async function execute(
  task: Task,
  target: Target,
  invocation: Invocation,
  ledger: Ledger,
): Promise<number | undefined> {
  const { run, documents } = task;
  const { terminal } = invocation;
  const signal = terminal.catchInterrupt();
  const listener: OutcomeListener = (document, outcome) => {
    if (outcome.written || !signal.aborted) ledger.record(document, outcome);
  };
  const toFile = createConverter(run, invocation, terminal);
  const convert = target.kind === 'stream' ? toStream(toFile, terminal) : toFile;
  const outputs = target.kind === 'stream' ? [] : documents.map(({ output }) => output);
  const tidy = prepareTidying(outputs, run.id);
  ledger.expect(documents.length);
  process.once('exit', tidy);
  try {
    if (run.settings.queue === undefined) {
      await convertHere(task, convert, listener, {
        signal,
        onProgress: (rows) => ledger.showRows(rows),
      });
    } else {
      const { convertOnQueue } = await import('../runners/on-queue.js');
      await convertOnQueue(task, invocation, listener, {
        signal,
        onNotice: (line) => ledger.say(line),
      });
    }
  } finally {
    process.off('exit', tidy);
    tidy();
  }
  if (!signal.aborted) return undefined;
  ledger.say('Interrupted.');
  return Number(signal.reason);
}
