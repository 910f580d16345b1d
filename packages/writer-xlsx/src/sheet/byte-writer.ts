import { numberText } from './number-text.js';

// Rows are put straight into bytes. Joining strings and encoding them afterwards takes twice as
// long, most of it in the garbage collector.

const PIECE_BYTES = 256 * 1024;
/** Most sheets of a split report fit in this. */
const FIRST_PIECE_BYTES = 16 * 1024;
/** More than any number takes, and than the overshoot of writing eight bytes at a time. */
const SLACK = 32;
/** Markup up to this long is copied here sooner than the encoder can be called. */
const MAX_COPIED_LENGTH = 100;
const LARGEST_SMALL = 0x7fffffff;

const WORD_BYTES = 8;

const ZERO = 0x30;
const MINUS = 0x2d;
const POINT = 0x2e;
const SPACE = 0x20;
const AMPERSAND = 0x26;

const FIRST_OF_TWO_BYTES = 0x80;
const FIRST_OF_THREE_BYTES = 0x800;
/** Between these lie letters and signs, and no control character or surrogate. */
const FIRST_LETTER = 0xa0;
const LAST_LETTER = 0xd7ff;

/** The characters below 128 that a cell's text can hold as they are. `_` may start an escape. */
const IS_PLAIN = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[^\p{Cc}&<>_]/u.test(String.fromCharCode(code))),
);

const encoder = new TextEncoder();
const ENTITY = [...encoder.encode('&amp;')];
let scratch = new Uint8Array(0);

/**
 * Markup that is written again and again, ready to be copied eight bytes at a time. No eight bytes
 * of UTF-8 make a NaN, whose bits might change on the way.
 */
export interface Fragment {
  readonly words: readonly number[];
  readonly length: number;
}

export function fragment(markup: string): Fragment {
  const size = markup.length * 3 + WORD_BYTES;
  if (scratch.length < size) scratch = new Uint8Array(size);
  const { written: length } = encoder.encodeInto(markup, scratch.fill(0));
  const view = new DataView(scratch.buffer);
  const words: number[] = [];
  for (let at = 0; at < length; at += WORD_BYTES) words.push(view.getFloat64(at, true));
  return { words, length };
}

export class ByteWriter {
  private bytes: Uint8Array = new Uint8Array(0);
  private view: DataView = new DataView(this.bytes.buffer);
  private end = 0;
  private readonly full: Uint8Array[] = [];
  private spare: ArrayBufferLike | undefined;
  /** The digits of the current row's number, which fit in one word. */
  private rowWord = 0;
  private rowLength = 0;

  get hasFullPiece(): boolean {
    return this.full.length > 0;
  }

  /** The pieces that are full; with `all`, the rest too. */
  take(all = false): Uint8Array[] {
    if (all) this.startPiece(0);
    return this.full.splice(0);
  }

  /** Takes back a piece that has been used, to fill it again. */
  reuse({ buffer }: Uint8Array): void {
    if (buffer.byteLength === PIECE_BYTES) this.spare = buffer;
  }

  /** Writes the number of a row, and keeps it for `rowNumber`. */
  newRowNumber(row: number): void {
    this.reserve(0);
    const start = this.end;
    this.digits(row);
    this.rowLength = this.end - start;
    this.view.setFloat64(this.end, 0, true);
    this.rowWord = this.view.getFloat64(start, true);
  }

  /** Writes `start`, and then the number of the current row. */
  rowNumber(start: Fragment): void {
    this.fragment(start);
    this.view.setFloat64(this.end, this.rowWord, true);
    this.end += this.rowLength;
  }

  fragment({ words, length }: Fragment): void {
    this.reserve(length);
    const { view, end } = this;
    for (let word = 0; word < words.length; word++) {
      view.setFloat64(end + word * WORD_BYTES, words[word] ?? 0, true);
    }
    this.end = end + length;
  }

  markup(xml: string): void {
    this.reserve(xml.length * 3);
    if (xml.length <= MAX_COPIED_LENGTH && this.ascii(xml)) return;
    this.end += encoder.encodeInto(xml, this.bytes.subarray(this.end)).written;
  }

  /** Writes `start` and the text, unless that needs its blanks kept or any escape but `&amp;`. */
  plainText(start: Fragment, text: string): boolean {
    const { length } = text;
    if (text.charCodeAt(0) === SPACE || text.charCodeAt(length - 1) === SPACE) return false;
    this.reserve(start.length + length * ENTITY.length);
    const before = this.end;
    this.fragment(start);
    const { bytes } = this;
    let { end } = this;
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code < FIRST_OF_TWO_BYTES && IS_PLAIN[code] === 1) bytes[end++] = code;
      else if (code === AMPERSAND) for (const byte of ENTITY) bytes[end++] = byte;
      else if (code >= FIRST_LETTER && code <= LAST_LETTER) end = encodeLetter(code, bytes, end);
      else {
        this.end = before;
        return false;
      }
    }
    this.end = end;
    return true;
  }

  /** Whole numbers and amounts of money are spared the general, slow conversion. */
  number(value: number): void {
    const size = Math.abs(value);
    const hundredths = Math.round(size * 100);
    const isWhole = Number.isInteger(size);
    const isSimple = isWhole
      ? size <= LARGEST_SMALL
      : hundredths / 100 === size && hundredths <= LARGEST_SMALL;
    if (!isSimple) return this.markup(numberText(value));
    this.reserve(0);
    if (value < 0) this.bytes[this.end++] = MINUS;
    this.digits(size | 0);
    if (isWhole) return;
    const fraction = (hundredths | 0) % 100;
    this.bytes[this.end++] = POINT;
    this.bytes[this.end++] = ZERO + ((fraction / 10) | 0);
    if (fraction % 10 > 0) this.bytes[this.end++] = ZERO + (fraction % 10);
  }

  private ascii(text: string): boolean {
    const { bytes, end } = this;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= FIRST_OF_TWO_BYTES) return false;
      bytes[end + at] = code;
    }
    this.end = end + text.length;
    return true;
  }

  private digits(whole: number): void {
    let count = 1;
    for (let limit = 10; limit <= whole; limit *= 10) count++;
    const { bytes, end } = this;
    for (let at = count - 1, rest = whole; at >= 0; at--) {
      const next = (rest / 10) | 0;
      bytes[end + at] = ZERO + rest - next * 10;
      rest = next;
    }
    this.end = end + count;
  }

  private reserve(length: number): void {
    const needed = length + SLACK;
    if (this.end + needed > this.bytes.length) this.makeRoom(needed);
  }

  private makeRoom(needed: number): void {
    const usual = this.bytes.length === 0 ? FIRST_PIECE_BYTES : PIECE_BYTES;
    this.startPiece(Math.max(usual, needed));
  }

  private startPiece(size: number): void {
    if (this.end > 0) this.full.push(this.bytes.subarray(0, this.end));
    const spare = size === PIECE_BYTES ? this.spare : undefined;
    this.spare = undefined;
    this.bytes = spare ? new Uint8Array(spare) : new Uint8Array(size);
    this.view = new DataView(this.bytes.buffer);
    this.end = 0;
  }
}

/** Writes one character as UTF-8, and gives the position after it. */
function encodeLetter(code: number, bytes: Uint8Array, start: number): number {
  let at = start;
  if (code < FIRST_OF_THREE_BYTES) bytes[at++] = 0xc0 | (code >> 6);
  else {
    bytes[at++] = 0xe0 | (code >> 12);
    bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
  }
  bytes[at++] = 0x80 | (code & 0x3f);
  return at;
}
