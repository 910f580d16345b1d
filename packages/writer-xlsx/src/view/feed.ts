/** A stream of batches in which one can look ahead, and put back what was not used. */
export interface Feed<Item> {
  /** The next batch, which is empty only at the end. */
  next(): Promise<readonly Item[]>;
  peek(): Promise<readonly Item[]>;
  putBack(items: readonly Item[]): void;
  takeWhile(test: (item: Item) => boolean): Promise<Item[]>;
  /** All that is left. */
  rest(): AsyncIterable<readonly Item[]>;
  close(): Promise<void>;
}

export function createFeed<Item>(batches: AsyncIterable<readonly Item[]>): Feed<Item> {
  const source = batches[Symbol.asyncIterator]();
  let waiting: readonly Item[] = [];
  const feed: Feed<Item> = {
    async peek() {
      while (waiting.length === 0) {
        const result = await source.next();
        if (result.done) break;
        waiting = result.value;
      }
      return waiting;
    },
    async next() {
      const batch = await feed.peek();
      waiting = [];
      return batch;
    },
    putBack(items) {
      waiting = [...items, ...waiting];
    },
    async takeWhile(test) {
      const batch = await feed.next();
      if (batch.length === 0) return [];
      const end = batch.findIndex((item) => !test(item));
      if (end < 0) return [...batch, ...(await feed.takeWhile(test))];
      feed.putBack(batch.slice(end));
      return batch.slice(0, end);
    },
    async *rest() {
      while ((await feed.peek()).length > 0) yield await feed.next();
    },
    async close() {
      await source.return?.();
    },
  };
  return feed;
}
