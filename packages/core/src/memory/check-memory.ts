// V8 ends the process when its heap is full, and nothing can catch that. So whatever grows with the
// rows calls `checkMemory`, which stops the conversion while there is still room to clean up.
import { heap } from '#heap';
import { failure, type Failure } from '../diagnostics/diagnostic.js';
import type { Job } from '../plugin/contract.js';

const MEBIBYTE = 1024 * 1024;
/** What is in use may fill this much of the heap. From 80%, V8 may give up on its own. */
const MAX_SHARE = 0.7;
/** Garbage is collected before the heap is judged. The gap to `MAX_SHARE` keeps that rare. */
const COLLECT_AT_SHARE = 0.78;
/** The heap grows by about a megabyte in this time, at the most. */
const CHECK_EVERY_MS = 1;
/** A conversion that asks no more often than this is too small to be worth measuring. */
const FREE_CHECKS = 8;

/** Something that a conversion has to keep in memory, and that grows with its rows. @internal */
export interface Holding {
  /** It completes "It has to hold …". */
  readonly what: string;
  readonly remedy: string;
}

/** What the caller of `checkMemory` knows, in bytes. @internal */
export interface MemoryEstimate {
  /** It holds this much. That counts only where the heap cannot be measured. */
  readonly held?: number;
  /** It is about to take this much more, in one step. */
  readonly needed?: number;
}

const TEMPLATE: Holding = {
  what: 'what fills the template',
  remedy: 'Fill several documents with --split-by, or leave out --template.',
};

const holdings = new WeakMap<Job, Map<string, Holding>>();
let checks = 0;
let lastCheck = 0;

/** The most bytes that the heap may hold. @internal */
export function heapLimit(): number {
  return heap.limit();
}

/** The bytes that the heap holds now, garbage included, or 0 where that is not known. @internal */
export function heapUsed(): number {
  return heap.used();
}

/** Records what the job holds, so that the error can name it if memory runs out. @internal */
export function declareHolding(job: Job, holding: Holding): void {
  const known = holdings.get(job) ?? new Map<string, Holding>();
  holdings.set(job, known.set(holding.what, holding));
}

/** Throws a failure if the heap is nearly full. It is cheap enough to call for each row. @internal */
export function checkMemory(job: Job, estimate?: MemoryEstimate): void {
  const needed = estimate?.needed ?? 0;
  if (needed < MEBIBYTE && !isCheckDue()) return;
  const inUse = () => (heap.used() || (estimate?.held ?? 0)) + needed;
  if (inUse() < heap.limit() * COLLECT_AT_SHARE) return;
  heap.collectGarbage();
  if (inUse() > heap.limit() * MAX_SHARE) throw outOfMemory(job);
}

function isCheckDue(): boolean {
  const now = performance.now();
  if (now - lastCheck < CHECK_EVERY_MS) return false;
  lastCheck = now;
  return ++checks > FREE_CHECKS;
}

function outOfMemory(job: Job): Failure {
  const held = [
    ...(holdings.get(job)?.values() ?? []),
    ...(job.options.template ? [TEMPLATE] : []),
  ];
  const megabytes = Math.round(heap.limit() / MEBIBYTE);
  const list = new Intl.ListFormat('en').format(held.map(({ what }) => what));
  const cause = held.length > 0 ? `, since it has to hold ${list}` : '';
  const remedies = held.length > 0 ? held.map(({ remedy }) => remedy) : ['Give fewer rows.'];
  return failure({
    code: 'memory-limit',
    message: `The conversion needs more than the ${megabytes} MB of memory that it may use${cause}.`,
    remedy: [...new Set(remedies), heap.remedy(megabytes * 2)].join(' '),
  });
}
