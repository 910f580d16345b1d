import {
  type Job,
  keyOf,
  type Row,
  type RowRequest,
  type Rows,
  type RowSource,
} from '@dw2doc/core';
import { BATCH_SIZE } from '../records/record.js';
import { columnSeries } from './column-series.js';
import { conditionsOf } from './conditions.js';
import { hashOf } from './made-up.js';
import { planRepetition } from './repetition.js';
import { sampleArguments } from './sample-arguments.js';

const MOST_DROP_DOWN_ROWS = 12;
/** Each row of the parent brings this many, so they are kept few. */
const NESTED_ROW_COUNTS = [3, 2, 4];
const MOST_SHIFT = 23;

/** Makes up rows and arguments. The same definition always gets the same. */
export const sampleSource: RowSource = {
  name: 'sample',
  order: 50,
  open(request, job) {
    const { sample } = job.options;
    return sample === undefined ? undefined : sampleRows(request, sample, job);
  },
  supplyArguments: (definition, job) =>
    job.options.sample === undefined ? undefined : sampleArguments(definition),
};

async function sampleRows(request: RowRequest, sample: number, job: Job): Promise<Rows> {
  const { definition, columns, purpose } = request;
  const retrieved = purpose === 'nested' && definition.arguments.length > 0;
  const shift = retrieved ? hashOf([...request.arguments.values()].flat().map(keyOf).join()) : 0;
  const count = Math.min(sample, mostRows(request, retrieved, shift));
  const conditions = conditionsOf(request);
  const repetition = planRepetition(definition, columns, count);
  const makers: ((row: number) => Row[number])[] = [];
  for (const column of columns) {
    const series = await columnSeries(column, conditions.get(column) ?? [], request, job);
    const indexOf = repetition.get(column) ?? ((row: number) => row + (shift % MOST_SHIFT));
    makers.push((row) => series(indexOf(row)));
  }
  let made = 0;
  function* batches() {
    for (let start = 0; start < count; start += BATCH_SIZE) {
      const length = Math.min(BATCH_SIZE, count - start);
      made = start + length;
      yield Array.from({ length }, (_, at) => makers.map((make) => make(start + at)));
    }
  }
  return { batches, replayable: true, retrieved, fraction: () => made / (count || 1) };
}

function mostRows({ purpose }: RowRequest, retrieved: boolean, shift: number): number {
  if (purpose === 'dropDown') return MOST_DROP_DOWN_ROWS;
  return retrieved ? (NESTED_ROW_COUNTS[shift % NESTED_ROW_COUNTS.length] ?? 1) : Infinity;
}
