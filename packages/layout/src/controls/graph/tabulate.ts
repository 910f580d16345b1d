import { type ControlExpression, keyOf, type RowSet, type Scalar, type Scope } from '@dw2doc/core';
import { compareValues, toNumber } from '@dw2doc/expression';
import { asScalar } from '../../engine/binding.js';
import { scopeAt } from '../../engine/rows/row-set.js';
import type { GraphPlan, Measure } from './plan.js';

/** This is what a graph plots, before it is given labels and colours. */
export interface GraphTable {
  readonly categories: readonly Heading[];
  readonly series: readonly SeriesRow[];
  /** There were more series than `MAX_SERIES`. */
  readonly isCut: boolean;
}

/** A heading is one category or one series. */
export interface Heading {
  /** The key has one value for each expression that defines the heading. */
  readonly key: readonly Scalar[];
  /** This is the index of the last row that belongs to the heading. */
  row: number;
}

export interface SeriesRow extends Heading {
  readonly measure: Measure;
  readonly overlay: boolean;
  readonly values: readonly (number | null)[];
  readonly xValues?: readonly number[];
}

interface OpenSeries extends Heading {
  /** These are the indexes of the rows behind each data point. */
  readonly points: Map<Heading, number[]>;
}

/**
 * This limits the series of one measure. Each series has a value for every category, so it bounds
 * the work.
 */
export const MAX_SERIES = 255;

/**
 * Real files start an overlay series with `@overlay` and a tab, which is sometimes still written as
 * `~t`.
 */
const OVERLAY_MARK = /^@overlay(\t|~t)/i;

export function tabulate(
  plan: GraphPlan,
  rows: RowSet,
  { start, end }: { start: number; end: number },
  onGrowth: (points: number) => void,
): GraphTable {
  const found = new Map<string, Heading>();
  const tallies = plan.measures.map((measure) => ({
    measure,
    open: new Map<string, OpenSeries>(),
  }));
  let pointCount = 0;
  for (let row = start; row < end; row++) {
    const scope = scopeAt(rows, row);
    const key = keyAt(plan.categories, scope);
    const category = plan.scatters === 'rows' ? { key, row } : enter(found, { key, row });
    for (const { measure, open } of tallies) {
      const { points } = enter(open, { key: keyAt(measure.series, scope), row, points: new Map() });
      const point = points.get(category);
      if (point) point.push(row);
      else points.set(category, [row]);
      if (!point) pointCount++;
    }
    onGrowth(pointCount);
  }
  const categories = plan.scatters ? [] : ordered([...found.values()], plan.categoryOrder);
  const seriesCount = tallies.reduce((sum, { open }) => sum + Math.min(open.size, MAX_SERIES), 0);
  onGrowth(Math.max(pointCount, seriesCount * categories.length));
  const series = tallies.flatMap(({ measure, open }) =>
    ordered([...open.values()], plan.seriesOrder)
      .slice(0, MAX_SERIES)
      .map(({ key, row, points }): SeriesRow => {
        const valueOf = (category: Heading) => valueAt(measure.value, rows, points.get(category));
        const plotted = plan.scatters
          ? scattered([...points.keys()], valueOf)
          : { values: categories.map(valueOf) };
        const overlay = plan.allowsOverlay && key.some((part) => unmarked(part) !== part);
        return { key: key.map(unmarked), row, measure, overlay, ...plotted };
      }),
  );
  return { categories, series, isCut: tallies.some(({ open }) => open.size > MAX_SERIES) };
}

/** Fixed-width columns pad their text with blanks. */
function keyAt(expressions: readonly ControlExpression[], scope: Scope): Scalar[] {
  return expressions.map(({ evaluate }) => {
    const value = asScalar(evaluate(scope));
    return typeof value === 'string' ? value.trimEnd() : value;
  });
}

function enter<Kind extends Heading>(known: Map<string, Kind>, heading: Kind): Kind {
  const id = heading.key.map(keyOf).join('\0');
  const entry = known.get(id) ?? heading;
  entry.row = heading.row;
  known.set(id, entry);
  return entry;
}

function ordered<Kind extends Heading>(headings: Kind[], direction: number): Kind[] {
  if (direction === 0) return headings;
  return headings.sort((a, b) => {
    const orders = a.key.map((part, index) => compareParts(part, b.key[index] ?? null));
    return direction * (orders.find((order) => order !== 0) ?? 0);
  });
}

function compareParts(a: Scalar, b: Scalar): number {
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  return compareValues(a, b);
}

/**
 * An expression that is not an aggregate is evaluated on the point's last row. This is inferred.
 */
function valueAt({ evaluate }: ControlExpression, rows: RowSet, point: number[] | undefined) {
  const last = point?.at(-1);
  return last === undefined ? null : finite(asScalar(evaluate({ ...scopeAt(rows, last), point })));
}

function scattered(headings: readonly Heading[], valueOf: (heading: Heading) => number | null) {
  const pairs = headings.flatMap((heading) => {
    const [x, y] = [finite(heading.key[0] ?? null), valueOf(heading)];
    return x === null || y === null ? [] : [{ x, y }];
  });
  return { xValues: pairs.map(({ x }) => x), values: pairs.map(({ y }) => y) };
}

function finite(value: Scalar): number | null {
  const number = value === null ? null : toNumber(value);
  return typeof number === 'number' && Number.isFinite(number) ? number : null;
}

function unmarked(part: Scalar): Scalar {
  return typeof part === 'string' ? part.replace(OVERLAY_MARK, '') : part;
}
