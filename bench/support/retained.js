// Imported into a process that has --expose-gc, as retained.js?to=FILE. It writes there the most
// megabytes that survived a full collection. Peak memory also counts garbage that is not yet swept.
import { writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers';

const PAUSE_MS = 200;

let most = 0;

function sample() {
  // Dead buffers are swept in the background, and count as in use until the next collection.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  most = Math.max(most, (heapUsed + external) / 2 ** 20);
  // The pause starts now, so that slow collections cannot crowd out the conversion.
  setTimeout(sample, PAUSE_MS).unref();
}

setTimeout(sample, PAUSE_MS).unref();

process.on('exit', () => writeFileSync(new URL(import.meta.url).searchParams.get('to'), `${most}`));
