import { checkMemory, type Job, pause } from '@dw2doc/core';

const ROWS_PER_STEP = 1024;

/**
 * Long work over rows, which yields between its steps. It is a generator because the same work is
 * run with pauses, and also all at once in the dry runs for functions that wait.
 */
export type Steps<Result> = Generator<undefined, Result>;

/** Tells whether the work should yield after the row with this index. */
export function endsStep(index: number): boolean {
  return (index + 1) % ROWS_PER_STEP === 0;
}

/** Visits the indexes below `count`. V8 optimises the plain function far sooner than a generator. */
export function* forEachIndex(count: number, visit: (index: number) => void): Steps<void> {
  for (let start = 0; start < count; start += ROWS_PER_STEP) {
    if (start > 0) yield;
    visitRange(start, Math.min(count, start + ROWS_PER_STEP), visit);
  }
}

function visitRange(start: number, end: number, visit: (index: number) => void): void {
  for (let index = start; index < end; index++) visit(index);
}

/** Lets timers, sockets and an abort through between the steps. */
export async function runPaced<Result>(steps: Steps<Result>, job: Job): Promise<Result> {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    checkMemory(job);
    await pause(job.options.signal);
  }
}

export function runAtOnce<Result>(steps: Steps<Result>, job: Job): Result {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    checkMemory(job);
  }
}
