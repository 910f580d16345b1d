import { BATCH_SIZE, type Batch } from '../database.js';
import { readRow, type ValueReader } from './typed-values.js';

interface Flow {
  pause(): void;
  resume(): void;
}

/** Takes the events of a driver that pushes its rows, and gives one result set in batches. */
export function createResultStream(wanted: number, flow: Flow) {
  let rows: (readonly unknown[])[] = [];
  let readers: readonly ValueReader[] = [];
  let setCount = 0;
  let outcome: { error?: unknown } | undefined;
  let wake: (() => void) | undefined;

  function finish(result: { error?: unknown }): void {
    if (!outcome?.error) outcome = result;
    wake?.();
  }

  return {
    startSet(columns: readonly ValueReader[]): void {
      if (++setCount === wanted) readers = columns;
    },
    addRow(row: readonly unknown[]): void {
      if (setCount !== wanted || rows.push(row) !== BATCH_SIZE) return;
      flow.pause();
      wake?.();
    },
    fail: (error: unknown) => finish({ error }),
    end: () => finish({}),
    async *batches(): AsyncGenerator<Batch> {
      while (!outcome || rows.length > 0) {
        if (!outcome && rows.length < BATCH_SIZE) await new Promise<void>((done) => (wake = done));
        if (outcome?.error) break;
        const batch = rows;
        rows = [];
        if (batch.length >= BATCH_SIZE) flow.resume();
        if (batch.length > 0) yield batch.map((row) => readRow(row, readers));
      }
      if (outcome?.error) throw outcome.error;
      if (setCount < wanted) throw new Error(`It gave no result set number ${wanted}.`);
    },
  };
}
