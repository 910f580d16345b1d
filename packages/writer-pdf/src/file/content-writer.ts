import { deflateInBackground } from '#deflate';
import type { Dictionary, Reference } from './objects.js';
import type { PdfFile } from './pdf-file.js';
import { compressed } from './stream.js';

/** Pages repeat themselves so much that higher levels cost far more time than they save space. */
const LEVEL = 4;
/** For less than this, a trip to another thread costs more than it saves. */
const MIN_BACKGROUND_BYTES = 32 * 1024;
/** zlib needs a few turns of the event loop for each stream, so several are under way at once. */
const MAX_WAITING = 12;

/** Writes the streams of pages and forms. A large one is compressed while the next are drawn. */
export class ContentWriter {
  readonly #file: PdfFile;
  readonly #waiting: { reference: Reference; entries: Dictionary; packed: Promise<Uint8Array> }[] =
    [];

  constructor(file: PdfFile) {
    this.#file = file;
  }

  /**
   * `operators` may be overwritten once this has resolved. The order of the objects depends on
   * their sizes alone, so equal input gives equal bytes.
   */
  async write(reference: Reference, entries: Dictionary, operators: Uint8Array): Promise<void> {
    await this.flush(MAX_WAITING - 1);
    if (operators.length < MIN_BACKGROUND_BYTES) {
      this.#file.writeStream(compressed(entries, operators, LEVEL), reference);
      return;
    }
    const packed = deflateInBackground(operators.slice(), LEVEL);
    // If the conversion is abandoned, nothing waits for this. Otherwise `flush` gets its error.
    packed.catch(() => undefined);
    this.#waiting.push({ reference, entries, packed });
  }

  /** Writes the streams that are being compressed, but for the latest `kept` of them. */
  async flush(kept = 0): Promise<void> {
    const due = this.#waiting.splice(0, Math.max(0, this.#waiting.length - kept));
    for (const { reference, entries, packed } of due) {
      const dictionary = { ...entries, Filter: 'FlateDecode' };
      this.#file.writeStream({ dictionary, bytes: await packed }, reference);
    }
  }
}
