import type { Row, RowSet, Scope, Value } from '@dw2doc/core';
import type { Total } from '../contract.js';
import type { Evaluate } from '../functions/builtin.js';
import { type Accumulator, firstOccurrenceTest } from './accumulators.js';

/** The results of this many ranges are kept, so that memory does not grow with the groups. */
const CACHED_RESULTS = 4096;
/** Fewer are kept of those that hold many values each. */
const CACHED_TALLIES = 16;
/** A running total keeps at least this many of its latest results, for rows that look back. */
const RECENT_RESULTS = 512;

/** What an aggregate reads from each row, and what it does with that. */
export interface AggregateSpec {
  readonly level: number;
  readonly value: Evaluate;
  /** The DISTINCT keys. Only the first row with each combination of them is counted. */
  readonly key?: Evaluate;
  readonly companion?: Evaluate;
  readonly rank?: Evaluate;
  start(): Accumulator;
}

export interface EvaluatedTotal extends Total {
  readonly evaluate: Evaluate;
}

export interface RangeTotal extends EvaluatedTotal {
  /** See `Compiler.follow`. */
  follow(scope: Scope): void;
}

/** A range that is being added up as its rows go by. */
interface Followed {
  readonly rows: RowSet;
  readonly start: number;
  readonly end: number;
  readonly tally: Tally;
}

/** An aggregate in progress, to which rows are added in order. */
interface Tally {
  readonly accumulator: Accumulator;
  lastIndex: number;
  add(scope: Scope): void;
}

interface Stream {
  readonly tally: Tally;
  answer: Evaluate | undefined;
}

/** An aggregate that is worked out once for each range of each RowSet. */
export function rangeTotal(spec: AggregateSpec): RangeTotal {
  const { rank } = spec;
  const answerOf = ({ accumulator }: Tally): Evaluate => {
    if (rank) return (scope) => accumulator.result(rank(scope));
    const value = accumulator.result();
    return () => value;
  };
  let open: Followed | undefined;
  /** The next group's first row goes by before this one's trailer is made. */
  let complete: Followed | undefined;
  const cached = rank ? CACHED_TALLIES : CACHED_RESULTS;
  const fromRows = perRange(spec.level, cached, (rows, start, end) => {
    if (complete?.rows === rows && complete.start === start) return answerOf(complete.tally);
    // A total in a header is worked out before its rows go by, and needs no following.
    if (open?.rows === rows && open.start === start) open = undefined;
    const tally = startTally(spec);
    const scope = movableScope(rows);
    for (let index = start; index < end; index++) tally.add(moveTo(scope, index));
    return answerOf(tally);
  });
  const streams = new WeakMap<RowSet, Stream>();
  return {
    follow(scope) {
      const { rows, index } = scope;
      if (open?.rows !== rows || open.tally.lastIndex !== index - 1) {
        const { start, end } = rows.range(spec.level, index);
        open = start === index ? { rows, start, end, tally: startTally(spec) } : undefined;
      }
      open?.tally.add(scope);
      if (open?.end !== index + 1) return;
      complete = open;
      open = undefined;
    },
    add(scope) {
      const stream = streamFor(streams, scope, spec);
      if (scope.index === stream.tally.lastIndex) return;
      stream.tally.add(scope);
      stream.answer = undefined;
    },
    evaluate(scope) {
      const stream = streams.get(scope.rows);
      if (!stream) return fromRows(scope)(scope);
      stream.answer ??= answerOf(stream.tally);
      return stream.answer(scope);
    },
  };
}

/** An aggregate over the rows behind a graph's data point, and over all rows elsewhere. */
export function pointTotal(spec: AggregateSpec): EvaluatedTotal {
  const whole = rangeTotal(spec);
  return {
    add: whole.add,
    evaluate(scope) {
      if (!scope.point) return whole.evaluate(scope);
      const tally = startTally(spec);
      const moved = movableScope(scope.rows);
      for (const index of scope.point) tally.add(moveTo(moved, index));
      return tally.accumulator.result(spec.rank?.(scope));
    },
  };
}

/** An aggregate from the start of the range up to the current row. */
export function runningTotal(spec: AggregateSpec): EvaluatedTotal {
  const fromRows = perRange(spec.level, CACHED_TALLIES, (rows, start, end) =>
    runningResults(spec, rows, start, end),
  );
  const streams = new WeakMap<RowSet, Stream>();
  return {
    add(scope) {
      const { tally } = streamFor(streams, scope, spec);
      if (scope.index !== tally.lastIndex) tally.add(scope);
    },
    evaluate(scope) {
      const tally = streams.get(scope.rows)?.tally;
      if (!tally) return fromRows(scope)(scope.index);
      // A group's header is shown before its first row has been added.
      if (scope.index === tally.lastIndex + 1) tally.add(scope);
      return tally.accumulator.result();
    },
  };
}

/**
 * Gives a running total at any row of one range. Only the latest results are kept. An earlier row
 * starts the adding again, and doubles how many are kept, so that going back stays cheap.
 */
function runningResults(spec: AggregateSpec, rows: RowSet, start: number, end: number) {
  const scope = movableScope(rows);
  let tally = startTally(spec);
  let kept = RECENT_RESULTS;
  let results: Value[] = [];
  let added = 0;
  return (index: number): Value => {
    const offset = Math.min(index, end - 1) - start;
    if (offset < 0) return spec.start().result();
    if (offset < added - kept) [tally, kept, results, added] = [startTally(spec), kept * 2, [], 0];
    for (; added <= offset; added++) {
      tally.add(moveTo(scope, start + added));
      results[added % kept] = tally.accumulator.result();
    }
    return results[offset % kept] ?? null;
  };
}

export interface MovableScope {
  rows: RowSet;
  index: number;
  row: Row | undefined;
}

export function movableScope(rows: RowSet): MovableScope {
  return { rows, index: -1, row: undefined };
}

export function moveTo(scope: MovableScope, index: number): Scope {
  scope.index = index;
  scope.row = scope.rows.at(index);
  return scope;
}

/** Rows that are streamed a second time start a new tally. */
function streamFor(streams: WeakMap<RowSet, Stream>, scope: Scope, spec: AggregateSpec): Stream {
  const known = streams.get(scope.rows);
  if (known && scope.index >= known.tally.lastIndex) return known;
  const stream = { tally: startTally(spec), answer: undefined };
  streams.set(scope.rows, stream);
  return stream;
}

function startTally({ value, key, companion, start }: AggregateSpec): Tally {
  const isFirst = key && firstOccurrenceTest();
  return {
    accumulator: start(),
    lastIndex: -Infinity,
    add(scope) {
      this.lastIndex = scope.index;
      if (key && isFirst && !isFirst(key(scope))) return;
      this.accumulator.add(value(scope), companion?.(scope));
    },
  };
}

/** Caches the result of `work` for up to `most` ranges. The last is at hand for the next row. */
function perRange<Made>(
  level: number,
  most: number,
  work: (rows: RowSet, start: number, end: number) => Made,
): (scope: Scope) => Made {
  const byRows = new WeakMap<RowSet, Map<number, Made>>();
  let last: { rows: RowSet; start: number; end: number; made: Made } | undefined;
  return ({ rows, index }) => {
    if (last?.rows === rows && index >= last.start && index < last.end) return last.made;
    const { start, end } = rows.range(level, Math.max(0, index));
    let byStart = byRows.get(rows);
    if (!byStart) byRows.set(rows, (byStart = new Map()));
    const made = byStart.get(start) ?? work(rows, start, end);
    if (byStart.size >= most) byStart.clear();
    if (end > start) byStart.set(start, made);
    last = { rows, start, end, made };
    return made;
  };
}
