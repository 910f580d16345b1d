import { wrap } from 'comlink';
import type { Engine } from '../engine/worker.js';
import type { PluginFiles } from '../model/workspace.js';
import { getState } from './store.js';

/** Comlink's own type would make a union of promises out of a promised union. */
type RemoteEngine = {
  [Name in keyof Engine]: (
    ...args: Parameters<Engine[Name]>
  ) => Promise<Awaited<ReturnType<Engine[Name]>>>;
};

type Task<Result> = (engine: RemoteEngine) => Promise<Result>;

export interface EngineWorker {
  /** Rejects if the worker cannot load or is stopped. */
  run<Result>(task: Task<Result>): Promise<Result>;
  stop(): void;
}

/** A conversion cannot be interrupted from outside, so work is cancelled by ending its worker. */
export function startWorker(): EngineWorker {
  const worker = new Worker(new URL('../engine/worker.ts', import.meta.url), { type: 'module' });
  const engine: RemoteEngine = wrap<Engine>(worker);
  const running = new Set<(error: Error) => void>();
  let ended: Error | undefined;
  function end(reason: string): void {
    const error = (ended ??= new Error(reason));
    worker.terminate();
    for (const reject of running) reject(error);
  }
  let plugins: readonly PluginFiles[] = [];
  let pluginsReady: Promise<unknown> = Promise.resolve();
  async function withPlugins(): Promise<void> {
    const wanted = getState().plugins;
    if (wanted !== plugins) pluginsReady = pluginsReady.then(() => engine.usePlugins(wanted));
    plugins = wanted;
    await pluginsReady;
  }
  worker.addEventListener('error', ({ message }) => end(message || 'the worker did not load'));
  return {
    run: (task) =>
      new Promise((resolve, reject) => {
        if (ended) return reject(ended);
        running.add(reject);
        withPlugins()
          .then(() => task(engine))
          .then(resolve, reject)
          .finally(() => running.delete(reject));
      }),
    stop: () => end('the worker was stopped'),
  };
}

/** A task may keep a newer one waiting for this long. */
const MAX_WAIT_MILLISECONDS = 2000;

/** Makes a worker that does one task at a time. Of the tasks that wait, it runs only the latest. */
export function createTaskQueue() {
  let worker: EngineWorker | undefined;
  let current: Promise<unknown> | undefined;
  let waitTimer: ReturnType<typeof setTimeout> | undefined;
  let latest = 0;

  function abandon(): void {
    worker?.stop();
    worker = undefined;
  }

  return {
    /** Resolves to undefined when a newer task took this one's place. */
    async run<Result>(task: Task<Result>): Promise<Result | undefined> {
      const turn = ++latest;
      if (current) {
        waitTimer ??= setTimeout(abandon, MAX_WAIT_MILLISECONDS);
        await current;
        if (turn !== latest) return undefined;
      }
      const result = (worker ??= startWorker()).run(task);
      current = result.catch(abandon).finally(() => {
        clearTimeout(waitTimer);
        waitTimer = current = undefined;
      });
      return result.catch((error: unknown) =>
        turn === latest ? Promise.reject(error) : undefined,
      );
    },
    /** Asks about what the last task left in the worker. */
    ask: async <Result>(task: Task<Result>) => worker?.run(task).catch(() => undefined),
  };
}

/** This worker answers short questions about files. */
export const fileWorker = startWorker();
