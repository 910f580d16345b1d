interface Head<Item> {
  item: Item;
  readonly rest: Iterator<Item, undefined>;
  readonly ordinal: number;
}

/** Merges sorted sources. Of equal items, that of the earlier source comes first. */
export function* merged<Item>(
  sources: readonly Iterator<Item, undefined>[],
  compare: (a: Item, b: Item) => number,
): Generator<Item> {
  const order = (a: Head<Item>, b: Head<Item>) => compare(a.item, b.item) || a.ordinal - b.ordinal;
  const heads = sources.flatMap((rest, ordinal): Head<Item>[] => {
    const first = rest.next();
    return first.done ? [] : [{ item: first.value, rest, ordinal }];
  });
  // The heads are a binary heap, which a sorted array already is.
  heads.sort(order);
  for (let top = heads[0]; top; top = heads[0]) {
    yield top.item;
    const next = top.rest.next();
    if (!next.done) top.item = next.value;
    const moved = next.done ? heads.pop() : top;
    if (moved && heads.length > 0) sink(heads, moved, order);
  }
}

/** Puts the entry in place of the heap's top, and moves it down to where it belongs. */
function sink<Entry>(heap: Entry[], entry: Entry, order: (a: Entry, b: Entry) => number): void {
  let at = 0;
  for (let child = 1; child < heap.length; child = at * 2 + 1) {
    const hasRight = child + 1 < heap.length;
    if (hasRight && order(heap[child + 1] as Entry, heap[child] as Entry) < 0) child++;
    if (order(entry, heap[child] as Entry) < 0) break;
    heap[at] = heap[child] as Entry;
    at = child;
  }
  heap[at] = entry;
}
