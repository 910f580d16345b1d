import {
  checkMemory,
  declareHolding,
  type Definition,
  formatValue,
  type Holding,
  type Job,
  keyOf,
  mainInput,
  type Options,
  type RowSet,
  type Scope,
} from '@dw2doc/core';
import { asScalar } from './binding.js';
import { createExpressions } from './expressions.js';
import { arrange } from './rows/arrange.js';
import { openRowSpace, readRows } from './rows/read-rows.js';
import { planRows } from './rows/row-plan.js';
import { scopeAt } from './rows/row-set.js';
import { markTyped } from './rows/part-source.js';
import { INDEX_LIST, rowAt, type RowList, RowSpace } from './rows/row-space.js';
import { ascending, sortRows } from './rows/sort-rows.js';
import { SpilledRows } from './rows/spilled-rows.js';
import { forEachIndex, runPaced, type Steps } from './rows/steps.js';

/** What a part takes later on, for its options, its file's name and its outcome. */
const BYTES_PER_PART = 1200;
/** This many parts are named as a cause if memory runs out. */
const MANY_PARTS = 1000;

export interface RowsPart {
  /** This is the value that the part's rows share, as text. */
  readonly key: string;
  /**
   * With these options, the same input converts to this part alone. They can be sent to a worker.
   */
  readonly options: Options;
}

/** The parts of a report. Their rows may be in temporary files, which `close` removes. @internal */
export interface DividedRows {
  readonly parts: RowsPart[];
  close(): void;
}

/**
 * Reads, filters and sorts the rows once, and divides them by the value of an expression. Where the
 * style has `sourceRows` it divides those, and leaves the filter and the sort to act on each result.
 * A fault in the expression is reported at `flag`. The parts hold their rows in memory.
 */
export async function splitRows(
  designed: Definition,
  expression: string,
  job: Job,
  flag = '--split-by',
): Promise<RowsPart[]> {
  return divide(designed, expression, flag, new RowSpace(job));
}

/**
 * As `splitRows`, but rows beyond the budget stay in the job's `spill` store. Such a part converts
 * in any thread of this process that has the same kind of store. @internal
 */
export async function divideRows(
  designed: Definition,
  expression: string,
  job: Job,
  flag = '--split-by',
): Promise<DividedRows> {
  const space = openRowSpace(job);
  try {
    const parts = await divide(designed, expression, flag, space);
    const hasOwnColumns = !styleWithSourceRows(designed, job);
    if (hasOwnColumns) for (const { options } of parts) markTyped(options, designed.columns);
    return { parts, close: () => space.close() };
  } catch (error) {
    space.close();
    throw error;
  }
}

async function divide(designed: Definition, expression: string, flag: string, space: RowSpace) {
  const { job } = space;
  const input = mainInput(designed, job);
  const style = styleWithSourceRows(designed, job);
  const source = await style?.sourceRows?.(designed, input, job);
  const definition = source?.definition ?? designed;
  const all = source?.rows ?? (await readRows(await input.rows(), space));
  const expressions = await createExpressions(definition, input, job, { extraSource: expression });
  const { evaluate } = expressions.compiler.compile(expression, { property: flag });
  const plan = planRows(definition, expressions, source ? {} : job.options);
  const { rows, set } = await arrange(all, input.arguments, plan, space);

  const tallies = new Map<string, Tally>();
  function tallyAt(scope: Scope): Tally {
    const value = asScalar(evaluate(scope));
    const identity = keyOf(typeof value === 'string' ? value.trimEnd() : value);
    let tally = tallies.get(identity);
    if (!tally) {
      const key = formatValue(value, undefined, job.locale);
      tallies.set(identity, (tally = { key, ordinal: tallies.size, count: 0 }));
      if (tallies.size === MANY_PARTS) declareHolding(job, listOfParts(flag));
      checkMemory(job, { needed: tallies.size * BYTES_PER_PART });
    }
    return tally;
  }
  const gathered = await runPaced(gather(rows, set, tallyAt, space), job);

  const settled = source ? {} : { filter: '', sort: '' };
  let end = 0;
  return Array.from(tallies.values(), ({ key, count }): RowsPart => {
    end += count;
    return { key, options: { ...rowOptions(gathered, end - count, end), ...settled } };
  });
}

function styleWithSourceRows(definition: Definition, { parts }: Job) {
  return parts.styles.findLast((each) => each.sourceRows && each.accepts(definition));
}

interface Tally {
  readonly key: string;
  /** The parts are in the order of their first rows. */
  readonly ordinal: number;
  count: number;
}

/** Counts the rows of each part, and brings them together unless they already are. */
function* gather(
  rows: RowList,
  set: RowSet,
  tallyAt: (scope: Scope) => Tally,
  space: RowSpace,
): Steps<RowList> {
  const ordinals = space.list(INDEX_LIST);
  let isGathered = true;
  let previous = 0;
  yield* forEachIndex(set.count, (index) => {
    const tally = tallyAt(scopeAt(set, index));
    tally.count++;
    ordinals.add([tally.ordinal]);
    isGathered &&= tally.ordinal >= previous;
    previous = tally.ordinal;
  });
  const byRow = ordinals.finish();
  const keys = [ascending(({ index }) => rowAt(byRow, index)?.[0] as number)];
  const gathered = isGathered ? rows : yield* sortRows({ rows, set, keys }, space);
  space.release(byRow);
  return gathered;
}

function rowOptions(rows: RowList, start: number, end: number): Options {
  if (!(rows instanceof SpilledRows)) return { data: rows.slice(start, end) };
  return { data: [], spilledRows: rows.slice(start, end) };
}

function listOfParts(flag: string): Holding {
  return {
    what: 'the list of parts',
    remedy: `Give ${flag} an expression with fewer values, or convert some of the values at a time with --filter.`,
  };
}
