import { ByteBuffer } from './byte-buffer.js';
import { type Dictionary, type Encrypt, Reference, syntaxOf } from './objects.js';
import type { Stream } from './stream.js';

/**
 * The structure of a file: a header, objects in any order, and a table of where they are
 * (ISO 32000-1, 7.5). Of an object that has been written, only its position is kept.
 */
export class PdfFile {
  readonly #encrypt: Encrypt | undefined;
  readonly #buffer = new ByteBuffer();
  readonly #offsets: number[] = [];
  #taken = 0;

  constructor(version: string, encrypt?: Encrypt) {
    this.#encrypt = encrypt;
    // The comment's high bytes tell programs that the file is binary.
    this.#buffer.text(`%PDF-${version}\n%\xff\xff\xff\xff\n`);
  }

  /** Numbers an object that will be written later. */
  reserve(): Reference {
    return new Reference(this.#offsets.push(0));
  }

  write(dictionary: Dictionary, reference = this.reserve()): Reference {
    return this.#writeObject(reference, dictionary, undefined, this.#encrypt);
  }

  writeStream({ dictionary, bytes }: Stream, reference = this.reserve()): Reference {
    return this.#writeObject(reference, dictionary, bytes, this.#encrypt);
  }

  /** Writes what must be readable without the password. */
  writeUnencrypted(dictionary: Dictionary, bytes?: Uint8Array): Reference {
    return this.#writeObject(this.reserve(), dictionary, bytes, undefined);
  }

  /** Ends the file. Every object that was reserved must have been written by now. */
  end(trailer: Dictionary): void {
    const buffer = this.#buffer;
    const start = this.#taken + buffer.length;
    const Size = this.#offsets.length + 1;
    buffer.text(`xref\n0 ${Size}\n0000000000 65535 f \n`);
    for (const offset of this.#offsets) {
      if (offset === 0) throw new Error('An object of the PDF was reserved and never written.');
      buffer.text(`${String(offset).padStart(10, '0')} 00000 n \n`);
    }
    buffer.text(`trailer\n${syntaxOf({ Size, ...trailer })}\nstartxref\n${start}\n%%EOF\n`);
  }

  /** Gives the bytes written since the last call. */
  take(): Uint8Array {
    this.#taken += this.#buffer.length;
    return this.#buffer.drain().slice();
  }

  #writeObject(
    reference: Reference,
    dictionary: Dictionary,
    stream: Uint8Array | undefined,
    encrypt: Encrypt | undefined,
  ): Reference {
    const buffer = this.#buffer;
    const stored = stream && encrypt ? encrypt(stream) : stream;
    const entries = stored ? { Length: stored.length, ...dictionary } : dictionary;
    this.#offsets[reference.id - 1] = this.#taken + buffer.length;
    buffer.text(`${reference.id} 0 obj\n${syntaxOf(entries, encrypt)}\n`);
    if (stored) {
      buffer.text('stream\n');
      buffer.bytes(stored);
      buffer.text('\nendstream\n');
    }
    buffer.text('endobj\n');
    return reference;
  }
}
