import {
  checkMemory,
  declareHolding,
  heapLimit,
  heapUsed,
  type Holding,
  type Job,
  type Row,
  type SpillStore,
} from '@dw2doc/core';
import { PageWriter } from './page-format.js';
import { sizeOfRow } from './row-size.js';
import { SpilledRows } from './spilled-rows.js';

const KIBIBYTE = 1024;
const MEBIBYTE = 1024 * KIBIBYTE;
/** The rest of the heap is for the sort keys, the writer, and garbage. */
const HEAP_SHARE = 1 / 4;
/** Holding more than this is no quicker than a file, however large the heap is. */
const MAX_BUDGET = 256 * MEBIBYTE;
/** A page is the least that can be read, so it is small enough for rows to be read out of order. */
const MAX_PAGE_BYTES = 16 * KIBIBYTE;
const MIN_PAGES_PER_BUDGET = 16;
/** A growing list looks at its limits each time that it has grown by this much. */
const REVIEW_BYTES = 256 * KIBIBYTE;
/**
 * Rows go to a file early when the heap is this full. They can take more than their estimate, as
 * when short texts keep alive the long lines that they were cut from.
 */
const TIGHT_HEAP_SHARE = 0.6;

/** A list of numbers that goes with the rows may take this share of the budget. */
export const INDEX_LIST: ListSettings = { share: 1 / 16 };

/** Rows that are held in memory, or are in a file. */
export type RowList = readonly Row[] | SpilledRows;

export interface RowListWriter {
  add(row: Row): void;
  finish(): RowList;
}

export interface ListSettings {
  /** The list moves to a file when it outgrows this share of the budget. */
  readonly share?: number;
  /** It is named as a cause if memory runs out, once the list is of some size and cannot move. */
  readonly holding?: Holding;
  /** Makes a row smaller, for as long as the list is in memory. */
  compact?(row: Row): Row;
}

export function rowAt(rows: RowList, index: number): Row | undefined {
  return rows instanceof SpilledRows ? rows.at(index) : rows[index];
}

/** Makes lists of rows, and owns the files of those that outgrow memory. */
export class RowSpace {
  private readonly files = new Set<number>();

  /** Without a store, every list is held in memory. */
  constructor(
    readonly job: Job,
    readonly store?: SpillStore,
  ) {}

  /** This many bytes of rows may be held at once. */
  get budget(): number {
    return this.store?.budget ?? Math.min(MAX_BUDGET, heapLimit() * HEAP_SHARE);
  }

  /** Starts a list that is in memory until it outgrows the budget. */
  list({ share = 1, holding, compact }: ListSettings = {}): RowListWriter {
    const { job, store } = this;
    let held: Row[] = [];
    let file: RowFileWriter | undefined;
    let size = 0;
    const step = Math.min(REVIEW_BYTES, (store?.budget ?? Infinity) * share);
    let nextReview = step;

    const review = () => {
      nextReview = size + step;
      if (!store) {
        if (holding) declareHolding(job, holding);
        return checkMemory(job, { held: size });
      }
      if (size < this.budget * share && heapUsed() < heapLimit() * TIGHT_HEAP_SHARE) return;
      file = this.file(store);
      for (const row of held) file.add(row);
      held = [];
    };
    return {
      add(row) {
        if (file) return file.add(row);
        held.push(compact ? compact(row) : row);
        size += sizeOfRow(row);
        if (size >= nextReview) review();
      },
      finish: () => file?.finish() ?? held,
    };
  }

  /** Starts a list that is in a file from its first row. */
  file(store: SpillStore): RowFileWriter {
    const file = store.create();
    this.files.add(file);
    const pageBytes = Math.min(MAX_PAGE_BYTES, this.budget / MIN_PAGES_PER_BUDGET);
    return new RowFileWriter(file, pageBytes, store, this.job);
  }

  /** Frees a list's file, if it has one that this space made. */
  release(rows: RowList): void {
    if (!(rows instanceof SpilledRows)) return;
    if (this.files.delete(rows.extent.file)) this.store?.remove(rows.extent.file);
  }

  close(): void {
    for (const file of this.files) this.store?.remove(file);
    this.files.clear();
  }
}

export class RowFileWriter implements RowListWriter {
  length = 0;
  /** A page is larger than it should be when one of its rows is. */
  largestPage = 0;
  private readonly page = new PageWriter();
  private readonly offsets = [0];
  private readonly firstRows: number[] = [];

  constructor(
    private readonly file: number,
    private readonly pageBytes: number,
    private readonly store: SpillStore,
    private readonly job: Job,
  ) {}

  add(row: Row): void {
    this.page.add(row);
    this.length++;
    if (this.page.size >= this.pageBytes) this.flush();
  }

  finish(): SpilledRows {
    if (this.page.count > 0) this.flush();
    const { file, offsets, firstRows, length } = this;
    return new SpilledRows({ file, offsets, firstRows, length }, this.store, this.job);
  }

  private flush(): void {
    this.firstRows.push(this.length - this.page.count);
    const bytes = this.page.take();
    this.store.append(this.file, bytes);
    this.offsets.push((this.offsets.at(-1) ?? 0) + bytes.length);
    this.largestPage = Math.max(this.largestPage, bytes.length);
  }
}
