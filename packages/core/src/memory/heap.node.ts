// Node's modules are taken when they are first needed, since a small conversion never asks.
import type { HeapMeter } from './heap-meter.js';

const MEBIBYTE = 1024 * 1024;
/** V8's limit includes the young generation, which has this size unless Node says otherwise. */
const YOUNG_MEGABYTES = 48;
const OLD_SPACE_FLAG = /--max[-_]old[-_]space[-_]size[= ](\d+)/g;

let limit: number | undefined;
let collect: (() => void) | undefined;

export const heap: HeapMeter = {
  limit: () => (limit ??= oldSpaceLimit()),
  used: () => process.getBuiltinModule('node:v8').getHeapStatistics().used_heap_size,
  collectGarbage: () => (collect ??= globalThis.gc ?? exposeCollector())(),
  remedy: (megabytes) =>
    `To give dw2doc more memory, set the environment variable NODE_OPTIONS=--max-old-space-size=${megabytes}.`,
};

function oldSpaceLimit(): number {
  const whole = process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const stated = Number([...flags.matchAll(OLD_SPACE_FLAG)].at(-1)?.[1]) * MEBIBYTE;
  if (stated > 0 && stated < whole) return stated;
  const { resourceLimits } = process.getBuiltinModule('node:worker_threads');
  const young = (resourceLimits.maxYoungGenerationSizeMb ?? YOUNG_MEGABYTES) * MEBIBYTE;
  return Math.max(whole - young, whole / 4);
}

/** V8 offers `gc` only to contexts that are made after the flag is set. */
function exposeCollector(): () => void {
  process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
  return process.getBuiltinModule('node:vm').runInNewContext('gc') as () => void;
}
