// Imported into a process that has --expose-gc, as retained.js?to=FILE. It writes there the most
// megabytes that survived a full collection. Peak memory also counts garbage that is not yet swept.
import { writeFileSync } from 'node:fs';
import { setInterval } from 'node:timers';

let most = 0;

setInterval(() => {
  // Dead buffers are swept in the background, and count as in use until the next collection.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  most = Math.max(most, (heapUsed + external) / 2 ** 20);
}, 200).unref();

process.on('exit', () => writeFileSync(new URL(import.meta.url).searchParams.get('to'), `${most}`));
