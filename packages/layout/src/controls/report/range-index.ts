// A k-d tree of rows. Each node knows the least and greatest value of each column below it, so it
// serves a range on one column, as in `day BETWEEN :from AND :to`, and also a range that the rows
// hold, as in `valid_from <= :day AND valid_to >= :day`.
import { type Row, type Scalar, typeOf, type Value } from '@dw2doc/core';
import { compareValues } from '@dw2doc/expression';

const ROWS_PER_LEAF = 8;

export interface RangeTest {
  readonly position: number;
  /** It is one of `=`, `<`, `<=`, `>` and `>=`, and one operand must satisfy it. */
  readonly operator: string;
  readonly operands: readonly Scalar[];
}

/** Gives the indexes of the rows that may pass all the tests. The caller still tests each. */
export type RangeIndex = (tests: readonly RangeTest[]) => readonly number[];

interface Bounds {
  readonly least: Value;
  readonly greatest: Value;
}

interface TreeNode {
  /** There is one for each indexed column. */
  readonly bounds: readonly Bounds[];
  readonly halves: readonly TreeNode[];
  /** Only a leaf has these. */
  readonly indexes: readonly number[];
}

/** Indexes the rows at `indexes` for tests on the columns at `positions`, each of which is tested. */
export function indexRanges(
  rows: readonly Row[],
  indexes: readonly number[],
  positions: readonly number[],
): RangeIndex {
  const valueAt = (index: number, position: number) => rows[index]?.[position] ?? null;
  // A comparison with null fails.
  const present = indexes.filter((index) => positions.every((at) => valueAt(index, at) !== null));
  const scales = positions.map(
    (at) => new Set(present.map((index) => scaleOf(valueAt(index, at)))),
  );
  // Values of different kinds have no steady order, so such a column is not indexed.
  const columns = positions.filter((_, at) => scales[at]?.size === 1);
  if (columns.length === 0) return () => present;

  function build(own: number[], depth: number): TreeNode {
    if (own.length <= ROWS_PER_LEAF) {
      const bounds = columns.map((at) => boundsOf(own.map((index) => valueAt(index, at))));
      return { bounds, halves: [], indexes: own };
    }
    const by = columns[depth % columns.length] ?? 0;
    if (depth === 0 || columns.length > 1) {
      own.sort((a, b) => compareValues(valueAt(a, by), valueAt(b, by)));
    }
    const middle = own.length >> 1;
    const halves = [own.slice(0, middle), own.slice(middle)].map((half) => build(half, depth + 1));
    const endsAt = (at: number) =>
      halves.flatMap(({ bounds }) => [bounds[at]?.least ?? null, bounds[at]?.greatest ?? null]);
    return { bounds: columns.map((_, at) => boundsOf(endsAt(at))), halves, indexes: [] };
  }

  const root = build(present, 0);
  return (tests) => {
    const found: number[] = [];
    function search({ bounds, halves, indexes: own }: TreeNode): void {
      if (!tests.every((test) => mayPass(test, bounds[columns.indexOf(test.position)]))) return;
      found.push(...own);
      halves.forEach(search);
    }
    search(root);
    return found;
  };
}

function boundsOf(values: Value[]): Bounds {
  values.sort(compareValues);
  return { least: values[0] ?? null, greatest: values.at(-1) ?? null };
}

function mayPass({ operator, operands }: RangeTest, bounds: Bounds | undefined): boolean {
  if (!bounds) return true;
  return operands.some((operand) => {
    if (operand === null) return false;
    if (scaleOf(operand) !== scaleOf(bounds.least)) return true;
    const [low, high] = [
      compareValues(bounds.least, operand),
      compareValues(bounds.greatest, operand),
    ];
    if (operator === '<') return low < 0;
    if (operator === '>') return high > 0;
    const reachesDown = operator === '>=' || low <= 0;
    const reachesUp = operator === '<=' || high >= 0;
    return reachesDown && reachesUp;
  });
}

/** Values on one scale are in one order, whichever two are compared. */
function scaleOf(value: Value): string | undefined {
  const type = typeOf(value);
  if (type === 'decimal') return 'number';
  return type === 'datetime' ? 'date' : type;
}
