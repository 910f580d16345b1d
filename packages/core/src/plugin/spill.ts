/**
 * Temporary files for rows that are too many to hold. The methods do not wait, because an
 * expression may ask for any row, and evaluating one cannot wait.
 */
export interface SpillStore {
  /**
   * Rows go to a file once they take about this many bytes of memory. The default is a quarter of
   * the heap's limit, and at most 256 MB.
   */
  readonly budget?: number;
  /** Makes an empty file. Its number must also be good in the other threads of the process. */
  create(): number;
  /** The bytes are only lent for the call. */
  append(file: number, bytes: Uint8Array): void;
  /** Fills `target` with the bytes from this position on. */
  read(file: number, position: number, target: Uint8Array): void;
  remove(file: number): void;
}
