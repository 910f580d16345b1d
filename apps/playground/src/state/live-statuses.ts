import { proxy } from 'comlink';
import { diagnosticOf } from '../engine/outcome.js';
import { choicesOf } from '../model/request.js';
import { getState, hasChanged, setState, type State, useStore } from './store.js';
import { type EngineWorker, startWorker } from './workers.js';

/** The survey waits for a pause in typing, and leaves the first moments to the preview. */
const MILLISECONDS_TO_WAIT = 700;

/** Keeps the status of each of the user's reports in step with the files and the edits. */
export function startLiveStatuses(): void {
  let worker: EngineWorker | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function survey(): Promise<void> {
    const state = getState();
    const own = state.reports.filter(({ file }) => file.origin !== 'example');
    if (own.length === 0) return;
    // The open report is the one that an edit has most likely changed.
    const reports = own.toSorted((a, b) => Number(b === state.report) - Number(a === state.report));
    const running = (worker = startWorker());
    const take = proxy((batch: State['statuses']) => {
      if (worker === running) setState(({ statuses }) => ({ statuses: { ...statuses, ...batch } }));
    });
    try {
      await running.run((engine) => engine.survey(choicesOf(state), reports, take));
    } catch (error) {
      if (worker === running) setState({ refusals: [diagnosticOf(error)] });
    }
    running.stop();
  }

  function restart(): void {
    worker?.stop();
    worker = undefined;
    clearTimeout(timer);
    timer = setTimeout(() => void survey(), MILLISECONDS_TO_WAIT);
  }

  useStore.subscribe((state, before) => {
    if (hasChanged(state, before, ['files', 'plugins']) || hasNewEdits(state, before)) restart();
  });
  restart();
}

/** Tells whether anything that a status depends on was changed in a setup. */
function hasNewEdits({ setups }: State, { setups: before }: State): boolean {
  if (setups === before) return false;
  return Object.entries(setups).some(([key, { source, options }]) => {
    const old = before[key];
    const differs = (name: string) => options[name] !== old?.options[name];
    return source !== old?.source || ['encoding', 'global', 'modify'].some(differs);
  });
}
