import { proxy } from 'comlink';
import { diagnosticOf } from '../engine/outcome.js';
import { choicesOf } from '../model/request.js';
import type { Report } from '../model/workspace.js';
import { save } from './download.js';
import { getState, setState } from './store.js';
import { startWorker } from './workers.js';

/** Writes these reports in the chosen format, and saves them as one zip. */
export async function downloadAll(reports: readonly Report[]): Promise<void> {
  const choices = choicesOf(getState());
  const worker = startWorker();
  let isOver = false;
  function end(): void {
    isOver = true;
    worker.stop();
    setState({ downloadAll: undefined });
  }
  function show(done: number): void {
    if (isOver) return;
    setState({ downloadAll: { stage: 'running', done, of: reports.length, cancel: end } });
  }

  show(0);
  try {
    const { blob, ...counts } = await worker.run((engine) =>
      engine.writeAll(choices, reports, proxy(show)),
    );
    end();
    const name = `reports-${choices.format}.zip`;
    save(name, blob);
    setState({ downloadAll: { stage: 'done', name, ...counts } });
  } catch (error) {
    if (isOver) return;
    end();
    setState({ refusals: [diagnosticOf(error)] });
  }
}
