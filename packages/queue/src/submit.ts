import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Failure, failure, isFailure, messageOf } from '@dw2doc/core';
import { Queue, QueueEvents } from 'bullmq';
import { connect, QUEUE_NAME } from './connect.js';
import { pack } from './payload.js';

/** Only so many jobs of a run are in Redis at once, so that its memory and other runs have room. */
const MAX_QUEUED = 500;
/** Jobs are sent once they come to this many characters, so that few are in memory at once. */
const MAX_BULK_LENGTH = 2_000_000;
const TICK_MS = 50;
/** After this long with no result, the run looks whether anything is wrong. */
const SILENCE_MS = 3000;
const WITHDRAWAL_MS = 2000;

const JOB_OPTIONS = {
  attempts: 3,
  backoff: { type: 'exponential', delay: 500 },
  removeOnComplete: true,
  removeOnFail: true,
};

export interface Submission<Task, Result> {
  readonly url: string;
  /** Anything that can be sent to a thread. */
  readonly tasks: readonly Task[];
  /** Aborting withdraws the tasks that no worker has begun. */
  readonly signal: AbortSignal;
  /** Each task gets one call, of this or of `onFailure`. A result has been through JSON. */
  onResult(index: number, result: Result): void;
  onFailure(index: number, error: Failure): void;
  onNotice(line: string): void;
}

/** Puts the tasks on the queue, and waits until workers have done them all. */
export async function submit<Task, Result>(submission: Submission<Task, Result>): Promise<void> {
  const { url, tasks, signal, onNotice } = submission;
  const connection = await connect(url, onNotice);
  const queue = new Queue(QUEUE_NAME, { connection });
  // Events are read from the start of the stream, since a job may be done before the first read.
  const events = new QueueEvents(QUEUE_NAME, { connection, lastEventId: '0' });
  // The connection tells of its own loss, and the commands that fail reject.
  queue.on('error', () => undefined);
  events.on('error', () => undefined);

  const runId = randomUUID();
  const pending = new Map<string, number>();
  let next = 0;
  let lastResultAt = performance.now();
  let hasWarned = false;

  function settle(jobId: string, tell: (index: number) => void): void {
    const index = pending.get(jobId);
    if (index === undefined) return;
    pending.delete(jobId);
    lastResultAt = performance.now();
    tell(index);
  }
  events.on('completed', ({ jobId, returnvalue }) =>
    settle(jobId, (index) => submission.onResult(index, returnvalue as Result)),
  );
  events.on('failed', ({ jobId, failedReason }) =>
    settle(jobId, (index) => submission.onFailure(index, jobFailed(failedReason))),
  );

  /** BullMQ ignores a job whose id it holds already. */
  async function add(jobs: readonly [jobId: string, index: number][]): Promise<void> {
    const bulk = [];
    let length = 0;
    for (const [at, [jobId, index]] of jobs.entries()) {
      if (signal.aborted) return;
      const data = pack(tasks[index]);
      bulk.push({ name: 'convert', data, opts: { ...JOB_OPTIONS, jobId } });
      length += data.task.length;
      if (length < MAX_BULK_LENGTH && at < jobs.length - 1) continue;
      await queue.addBulk(bulk.splice(0));
      length = 0;
    }
  }

  async function checkForLostJobs(): Promise<void> {
    lastResultAt = performance.now();
    const states = await Promise.all(
      [...pending.keys()].map((jobId) =>
        queue.getJobState(jobId).then((state) => ({ jobId, state })),
      ),
    );
    // A job that has just ended is unknown too, so its result gets time to arrive.
    await sleep(TICK_MS);
    const lost = new Set(
      states.filter(({ state }) => state === 'unknown').map(({ jobId }) => jobId),
    );
    await add([...pending].filter(([jobId]) => lost.has(jobId)));
    if (hasWarned || (await queue.getWorkersCount().catch(() => 1)) > 0) return;
    hasWarned = true;
    onNotice('Waiting for a worker. Start one with "dw2doc worker" and the same --queue.');
  }

  async function feed(): Promise<void> {
    while (!signal.aborted && (next < tasks.length || pending.size > 0)) {
      const count = Math.min(MAX_QUEUED - pending.size, tasks.length - next);
      const jobs = Array.from({ length: count }, (): [string, number] => [
        `${runId}-${next}`,
        next++,
      ]);
      for (const [jobId, index] of jobs) pending.set(jobId, index);
      await add(jobs);
      if (performance.now() - lastResultAt > SILENCE_MS) await checkForLostJobs();
      await sleep(TICK_MS);
    }
  }

  async function withdraw(): Promise<void> {
    await Promise.allSettled([...pending.keys()].map((jobId) => queue.remove(jobId)));
    await Promise.allSettled([events.close(), queue.close()]);
  }

  try {
    await Promise.race([
      feed(),
      new Promise((resolve) => signal.addEventListener('abort', resolve)),
    ]);
  } catch (error) {
    if (isFailure(error)) throw error;
    const message = `Redis refused the jobs: ${messageOf(error)}`;
    throw failure(
      {
        code: 'queue-unavailable',
        message,
        remedy: 'Check that Redis has free memory, and that its user may write.',
      },
      error,
    );
  } finally {
    await Promise.race([withdraw(), sleep(WITHDRAWAL_MS, undefined, { ref: false })]);
    connection.disconnect();
  }
}

function jobFailed(reason: string): Failure {
  return failure({
    code: 'job-failed',
    message: `The workers gave up on this document: ${reason}`,
    remedy: 'Read what the workers printed, or convert it without --queue.',
  });
}
