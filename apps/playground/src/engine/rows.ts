import {
  type Definition,
  isMoment,
  type Job,
  layOut,
  readDefinition,
  type Row,
  type RowRequest,
  toIsoText,
  type Value,
} from '@dw2doc/core';
import type { CellText } from '../model/edited-rows.js';
import type { FilterColumn } from '../model/filter.js';
import type { Request } from '../model/request.js';
import { openRequest } from './open-request.js';
import { attempt, type Outcome } from './outcome.js';
import { pipeline } from './pipeline.js';

export interface RowTable {
  readonly columns: readonly FilterColumn[];
  readonly count: number;
  /** The report has more rows than `count`. */
  readonly isCut: boolean;
}

const MAX_ROWS = 250_000;

let held: Row[] = [];

/** Reads the main report's rows as they come, before filter and sort, and holds them here. */
export function readRows(request: Request): Promise<Outcome<RowTable>> {
  return attempt(async () => {
    held = [];
    const { input, options } = openRequest(request);
    const job = pipeline.startJob(options);
    try {
      const asked = await rowRequestOf(await readDefinition(input, job), job);
      const rows = asked && (await job.openRows(asked));
      for await (const batch of rows?.batches() ?? []) {
        for (const row of batch) held.push(row);
        if (held.length > MAX_ROWS) break;
      }
      const columns = asked?.columns.map(({ name, type }) => ({ name, type })) ?? [];
      return { columns, count: Math.min(held.length, MAX_ROWS), isCut: held.length > MAX_ROWS };
    } finally {
      await job.close();
    }
  });
}

export function rowsBetween(start: number, end: number): CellText[][] {
  return held.slice(start, end).map((row) => row.map(textOfValue));
}

/** Only the style knows which columns it reads, so it is run once with no rows. */
async function rowRequestOf(definition: Definition, job: Job): Promise<RowRequest | undefined> {
  let asked: RowRequest | undefined;
  async function openRows(request: RowRequest) {
    asked ??= request;
    return { batches: () => [], replayable: true };
  }
  const { bands } = await layOut(definition, { ...job, openRows });
  const reading = bands[Symbol.asyncIterator]();
  await reading.next();
  await reading.return?.();
  return asked;
}

/** Writes a value so that a data file would give it back unchanged. */
function textOfValue(value: Value): CellText {
  if (value === null) return null;
  if (typeof value !== 'object') return String(value);
  if (isMoment(value)) return toIsoText(value);
  if (value.kind === 'decimal') return value.digits;
  return `0x${Array.from(value.bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
