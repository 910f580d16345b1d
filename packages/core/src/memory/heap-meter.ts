/** What a runtime can tell of its heap, in bytes. */
export interface HeapMeter {
  /** The most that long-lived objects may take. */
  limit(): number;
  /** This counts garbage too, and is 0 where it cannot be measured. */
  used(): number;
  collectGarbage(): void;
  /** Tells the user how to get a heap of this size. */
  remedy(megabytes: number): string;
}
