import { checkMemory, type Job, type Row, type SpillStore } from '@dw2doc/core';
import { PageReader } from './page-format.js';

/** Enough for a row's neighbours, its group, and the totals that are being added up around it. */
const CACHED_PAGES = 8;

/** Says where some rows are in a store. It is plain data, so that another thread can read them. */
export interface RowExtent {
  readonly file: number;
  /** The position of each page in the file, and then the end of the last. */
  readonly offsets: readonly number[];
  /** The index of each page's first row. It is negative when the extent starts within the page. */
  readonly firstRows: readonly number[];
  readonly length: number;
}

interface CachedPage {
  readonly first: number;
  readonly reader: PageReader;
  readonly rows: (Row | undefined)[];
}

/** Rows in a file, any of which can be read at any time. Reading them in order is quickest. */
export class SpilledRows {
  readonly length: number;
  /** The page that was used last is first. */
  private readonly cache: CachedPage[] = [];

  constructor(
    readonly extent: RowExtent,
    private readonly store: SpillStore,
    private readonly job: Job,
  ) {
    this.length = extent.length;
  }

  at(index: number): Row | undefined {
    if (!(index >= 0 && index < this.length)) return undefined;
    const [latest] = this.cache;
    const { first, reader, rows } = latest && holds(latest, index) ? latest : this.turnTo(index);
    return (rows[index - first] ??= reader.row(index - first));
  }

  inOrder(): Iterable<Row> {
    return rowsIn(this.store, this.extent);
  }

  /** Gives the rows from `start` up to `end`, of which there must be some. */
  slice(start: number, end: number): RowExtent {
    const { file, offsets, firstRows } = this.extent;
    const [from, to] = [pageOf(firstRows, start), pageOf(firstRows, end - 1) + 1];
    return {
      file,
      offsets: offsets.slice(from, to + 1),
      firstRows: firstRows.slice(from, to).map((first) => first - start),
      length: end - start,
    };
  }

  private turnTo(index: number): CachedPage {
    const { cache } = this;
    const at = cache.findIndex((page) => holds(page, index));
    const page = (at >= 0 && cache.splice(at, 1)[0]) || this.load(index);
    if (cache.unshift(page) > CACHED_PAGES) cache.pop();
    return page;
  }

  private load(index: number): CachedPage {
    // Whatever gathers values from these rows, such as a median, comes by here.
    checkMemory(this.job);
    const number = pageOf(this.extent.firstRows, index);
    const reader = readPage(this.store, this.extent, number);
    const rows = new Array<Row | undefined>(reader.count);
    return { first: this.extent.firstRows[number] ?? 0, reader, rows };
  }
}

/** Reads the rows of an extent in order, and keeps none. */
export function* rowsIn(store: SpillStore, extent: RowExtent): Generator<Row, undefined> {
  for (const [number, first] of extent.firstRows.entries()) {
    const page = readPage(store, extent, number);
    const end = Math.min(page.count, extent.length - first);
    for (let index = Math.max(0, -first); index < end; index++) yield page.row(index);
  }
}

function holds({ first, reader }: CachedPage, index: number): boolean {
  return index >= first && index < first + reader.count;
}

function readPage(store: SpillStore, { file, offsets }: RowExtent, number: number): PageReader {
  const start = offsets[number] ?? 0;
  const bytes = new Uint8Array((offsets[number + 1] ?? start) - start);
  store.read(file, start, bytes);
  return new PageReader(bytes);
}

function pageOf(firstRows: readonly number[], index: number): number {
  let low = 0;
  let high = firstRows.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((firstRows[middle] ?? 0) <= index) low = middle;
    else high = middle;
  }
  return low;
}
