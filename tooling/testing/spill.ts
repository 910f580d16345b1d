/** A spill store in memory, which counts its files and refuses to use one that is gone. */
export function countingStore(budget: number) {
  const files = new Map<number, Map<number, Uint8Array>>();
  const ends = new Map<number, number>();
  const pagesOf = (file: number) => {
    const pages = files.get(file);
    if (!pages) throw new Error(`The file ${file} is not open.`);
    return pages;
  };
  const store = {
    budget,
    made: 0,
    open: () => files.size,
    create() {
      files.set(++store.made, new Map());
      return store.made;
    },
    append(file: number, bytes: Uint8Array) {
      const end = ends.get(file) ?? 0;
      pagesOf(file).set(end, bytes.slice());
      ends.set(file, end + bytes.length);
    },
    read: (file: number, position: number, target: Uint8Array) =>
      target.set(pagesOf(file).get(position) ?? []),
    remove(file: number) {
      pagesOf(file);
      files.delete(file);
    },
  };
  return store;
}
