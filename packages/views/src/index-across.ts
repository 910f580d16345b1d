// A crosstab has thousands of controls in one band, so whatever compares each control with the
// others asks this index for its neighbours.

/** A list this short is quicker to search than to index. */
const MAX_UNINDEXED = 32;

interface Span {
  readonly left: number;
  readonly right: number;
}

/**
 * Gives a function that finds the items which may come within `margin` of a span, from left to
 * right, in their original order. It may give others too, so the caller still tests each. @internal
 */
export function indexAcross<Item>(
  items: readonly Item[],
  spanOf: (item: Item) => { readonly left: number; readonly right: number },
): (span: { readonly left: number; readonly right: number }, margin?: number) => readonly Item[] {
  if (items.length <= MAX_UNINDEXED) return () => items;
  const spans = items.map((item) => ordered(spanOf(item)));
  const start = spans.reduce((least, { left }) => Math.min(least, left), Infinity);
  const end = spans.reduce((most, { right }) => Math.max(most, right), -Infinity);
  // The items are filed in strips that are as wide as one of them is on average.
  const total = spans.reduce((sum, { left, right }) => sum + right - left, 0);
  const width = Math.max(total, end - start) / items.length;
  if (!(width > 0 && width < Infinity)) return () => items;
  const stripAt = (x: number) => Math.floor((Math.min(end, Math.max(start, x)) - start) / width);
  const strips = Array.from({ length: stripAt(end) + 1 }, (): number[] => []);
  spans.forEach(({ left, right }, position) => {
    for (let strip = stripAt(left); strip <= stripAt(right); strip++) strips[strip]?.push(position);
  });
  return (span, margin = 0) => {
    const { left, right } = ordered(span);
    const found = new Set<number>();
    for (let strip = stripAt(left - margin); strip <= stripAt(right + margin); strip++) {
      for (const position of strips[strip] ?? []) found.add(position);
    }
    return [...found].sort((a, b) => a - b).map((position) => items[position] as Item);
  };
}

/** A line may be drawn from right to left. */
function ordered({ left, right }: Span): Span {
  return { left: Math.min(left, right), right: Math.max(left, right) };
}
