// A conversion is mostly computing, and promises alone never let timers or sockets run. So each
// stream that passes through the pipeline is paced here, and no plugin needs to think of it.
import type { Band } from '../layout/element.js';
import type { Layout } from '../layout/layout.js';
import { checkMemory } from '../memory/check-memory.js';
import { checkValueSizes } from '../memory/check-values.js';
import type { Job } from '../plugin/contract.js';
import type { Rows } from '../plugin/rows.js';
import type { Row } from '../values/value.js';

/** The event loop gets a turn about this often. */
const TURN_MS = 10;
/** After an abort, plugins get this long to release what they hold before the caller is told. */
const GRACE_MS = 20;
/**
 * A batch is cut into slices of about this many values, so that the slowest writer comes back soon.
 * The size is fixed, and not timed, so that equal input still gives equal bytes.
 */
const SLICE_VALUES = 1000;

let lastTurn = performance.now();

/**
 * Gives the event loop a turn if one is due, and then throws if the signal has aborted. A plugin
 * needs this only in a long loop that neither takes rows or bands nor yields anything.
 */
export async function pause(signal: AbortSignal | undefined): Promise<void> {
  if (performance.now() - lastTurn >= TURN_MS) {
    await nextTask();
    lastTurn = performance.now();
  }
  signal?.throwIfAborted();
}

/** Browsers lack setImmediate and hold timers back, so there a message takes its place. */
function nextTask(): Promise<unknown> {
  if (typeof setImmediate === 'function') return new Promise((resolve) => setImmediate(resolve));
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  }).finally(() => port1.close());
}

/** Waits for a clean-up, but after an abort only briefly, since it may be behind a stalled call. */
export async function cleanUp(work: unknown, signal: AbortSignal | undefined): Promise<void> {
  if (!signal?.aborted) return void (await work);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const grace = new Promise((resolve) => (timer = setTimeout(resolve, GRACE_MS)));
  await Promise.race([work, grace]).catch(() => undefined);
  clearTimeout(timer);
}

function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    if (signal.aborted) abort();
  });
}

/** Passes the items on with a pause before each, and stops at an abort even if the source stalls. */
export async function* paced<Item>(
  source: AsyncIterable<Item> | Iterable<Item>,
  signal: AbortSignal | undefined,
  slices: (item: Item) => Iterable<Item> = (item) => [item],
): AsyncGenerator<Item> {
  signal?.throwIfAborted();
  const items =
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  let isDone = false;
  try {
    for (;;) {
      const next = Promise.resolve(items.next());
      const step = await (signal ? unlessAborted(next, signal) : next);
      isDone = step.done === true;
      if (step.done) return;
      for (const slice of slices(step.value)) {
        await pause(signal);
        yield slice;
      }
    }
  } finally {
    if (!isDone) await cleanUp(items.return?.(), signal);
  }
}

export function pacedRows(rows: Rows, job: Job): Rows {
  // Making a row costs far less than writing it, so rows go in larger slices than bands.
  function slices(batch: readonly Row[]) {
    checkValueSizes(batch, job);
    return sliced(batch, (row) => row.length / 10, job);
  }
  return { ...rows, batches: () => paced(rows.batches(), job.options.signal, slices) };
}

export function pacedLayout(layout: Layout, job: Job): Layout {
  const slices = (batch: readonly Band[]) => sliced(batch, (band) => band.values.length + 1, job);
  return { ...layout, bands: paced(layout.bands, job.options.signal, slices) };
}

/** Whoever takes the slices may be keeping them, so memory is checked before each. */
function* sliced<Item>(batch: readonly Item[], sizeOf: (item: Item) => number, job: Job) {
  let start = 0;
  let size = 0;
  for (let at = 0; at < batch.length - 1; at++) {
    size += sizeOf(batch[at] as Item);
    if (size < SLICE_VALUES) continue;
    checkMemory(job);
    yield batch.slice(start, at + 1);
    [start, size] = [at + 1, 0];
  }
  checkMemory(job);
  yield start === 0 ? batch : batch.slice(start);
}
