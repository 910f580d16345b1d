// A page is a run of rows as bytes. It lives only as long as the process, so the format has no
// version and uses the machine's byte order.
//
//   header   the number of rows, the number of words, and whether the text is escaped
//   starts   for each row: its first word, its first character, and its number of values
//   words    for each value: a tag and a small number, and for some tags further words
//   text     all the strings and decimals of the page, joined, as UTF-8
//
// The text is joined because decoding it once and slicing it is far quicker than decoding each
// string. The starts let one row be read without those before it.
import type { Moment, Row, Value } from '@dw2doc/core';

const TAG_BITS = 3;
const TAG_MASK = 7;
const CONSTANT = 0;
const INTEGER = 1;
const DOUBLE = 2;
const STRING = 3;
const DECIMAL = 4;
const DATE = 5;
const MOMENT = 6;
const BINARY = 7;

const CONSTANTS = [null, false, true] as const;
const MOMENT_KINDS: readonly Moment['kind'][] = ['date', 'time', 'datetime'];
const HEADER_WORDS = 3;
const WORDS_PER_START = 3;
/** A moment takes the most: its tag and two doubles. */
const MAX_WORDS_PER_VALUE = 5;
const WORD_BYTES = 4;
const MAX_BYTES_PER_CHARACTER = 3;

const LONE_SURROGATE = /\p{Surrogate}/u;
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

/** Tells whether a number survives being stored beside a tag. Minus zero does not. */
function isSmall(number: number): boolean {
  return Object.is((number << TAG_BITS) >> TAG_BITS, number);
}

export class PageWriter {
  private starts: number[] = [];
  private words = new Int32Array(1024);
  private length = 0;
  private text = '';
  private output = new Uint8Array(0);

  get count(): number {
    return this.starts.length / WORDS_PER_START;
  }

  /** This is about how many bytes the page has so far. */
  get size(): number {
    return (this.starts.length + this.length) * WORD_BYTES + this.text.length;
  }

  add(row: Row): void {
    this.starts.push(this.length, this.text.length, row.length);
    this.reserve(row.length * MAX_WORDS_PER_VALUE);
    for (let at = 0; at < row.length; at++) this.addValue(row[at] ?? null, row.length);
  }

  /** Gives the page and starts a new one. The bytes are good until the next call. */
  take(): Uint8Array {
    // UTF-8 cannot hold half of a surrogate pair, and JSON can.
    const isEscaped = LONE_SURROGATE.test(this.text);
    const text = isEscaped ? JSON.stringify(this.text) : this.text;
    const firstWord = HEADER_WORDS + this.starts.length;
    const textStart = (firstWord + this.length) * WORD_BYTES;
    const most = textStart + text.length * MAX_BYTES_PER_CHARACTER;
    if (this.output.length < most) this.output = new Uint8Array(most * 2);
    const numbers = new Int32Array(this.output.buffer, 0, firstWord + this.length);
    numbers.set([this.count, this.length, Number(isEscaped)]);
    numbers.set(this.starts, HEADER_WORDS);
    numbers.set(this.words.subarray(0, this.length), firstWord);
    const { written } = encoder.encodeInto(text, this.output.subarray(textStart));
    this.starts = [];
    this.length = 0;
    this.text = '';
    return this.output.subarray(0, textStart + written);
  }

  private addValue(value: Value, rowLength: number): void {
    if (typeof value === 'string') this.addText(STRING, value);
    else if (typeof value === 'number') this.addNumber(value);
    else if (value === null || typeof value === 'boolean') {
      this.addWord(CONSTANT, CONSTANTS.indexOf(value));
    } else if (value.kind === 'decimal') this.addText(DECIMAL, value.digits);
    else if (value.kind === 'binary') this.addBinary(value.bytes, rowLength);
    else this.addMoment(value);
  }

  private addWord(tag: number, number: number): void {
    this.words[this.length++] = (number << TAG_BITS) | tag;
  }

  private addText(tag: number, text: string): void {
    this.addWord(tag, text.length);
    this.text += text;
  }

  private addNumber(number: number): void {
    if (isSmall(number)) return this.addWord(INTEGER, number);
    this.addWord(DOUBLE, 0);
    this.addDouble(number);
  }

  private addMoment({ kind, days, micros }: Moment): void {
    if (kind === 'date' && micros === 0 && isSmall(days)) return this.addWord(DATE, days);
    this.addWord(MOMENT, MOMENT_KINDS.indexOf(kind));
    this.addDouble(days);
    this.addDouble(micros);
  }

  private addDouble(number: number): void {
    double[0] = number;
    this.words[this.length++] = halves[0] ?? 0;
    this.words[this.length++] = halves[1] ?? 0;
  }

  private addBinary(bytes: Uint8Array, rowLength: number): void {
    const count = Math.ceil(bytes.length / WORD_BYTES);
    this.reserve(count + rowLength * MAX_WORDS_PER_VALUE);
    this.addWord(BINARY, 0);
    this.words[this.length++] = bytes.length;
    new Uint8Array(this.words.buffer).set(bytes, this.length * WORD_BYTES);
    this.length += count;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.words.length) return;
    const larger = new Int32Array((this.length + count) * 2);
    larger.set(this.words);
    this.words = larger;
  }
}

export class PageReader {
  readonly count: number;
  private readonly words: Int32Array;
  private readonly firstWord: number;
  private readonly text: string;

  /** The bytes must start at the start of their buffer. */
  constructor(private readonly bytes: Uint8Array) {
    this.words = new Int32Array(bytes.buffer, 0, Math.floor(bytes.length / WORD_BYTES));
    const [count = 0, length = 0, isEscaped] = this.words;
    this.count = count;
    this.firstWord = HEADER_WORDS + count * WORDS_PER_START;
    const text = decoder.decode(bytes.subarray((this.firstWord + length) * WORD_BYTES));
    this.text = isEscaped ? (JSON.parse(text) as string) : text;
  }

  row(index: number): Row {
    const { words, text } = this;
    const start = HEADER_WORDS + index * WORDS_PER_START;
    let at = this.firstWord + (words[start] ?? 0);
    let character = words[start + 1] ?? 0;
    const row = new Array<Value>(words[start + 2] ?? 0);
    for (let column = 0; column < row.length; column++) {
      const word = words[at++] ?? 0;
      const number = word >> TAG_BITS;
      switch (word & TAG_MASK) {
        case STRING:
          row[column] = text.slice(character, (character += word >>> TAG_BITS));
          break;
        case DECIMAL:
          row[column] = { kind: 'decimal', digits: text.slice(character, (character += number)) };
          break;
        case INTEGER:
          row[column] = number;
          break;
        case DATE:
          row[column] = { kind: 'date', days: number, micros: 0 };
          break;
        case DOUBLE:
          row[column] = this.doubleAt(at);
          at += 2;
          break;
        case MOMENT:
          row[column] = this.momentAt(at, MOMENT_KINDS[number] ?? 'datetime');
          at += 4;
          break;
        case BINARY: {
          const length = words[at++] ?? 0;
          const bytes = this.bytes.slice(at * WORD_BYTES, at * WORD_BYTES + length);
          row[column] = { kind: 'binary', bytes };
          at += Math.ceil(length / WORD_BYTES);
          break;
        }
        default:
          row[column] = CONSTANTS[number] ?? null;
      }
    }
    return row;
  }

  private momentAt(at: number, kind: Moment['kind']): Moment {
    return { kind, days: this.doubleAt(at), micros: this.doubleAt(at + 2) };
  }

  private doubleAt(at: number): number {
    halves[0] = this.words[at] ?? 0;
    halves[1] = this.words[at + 1] ?? 0;
    return double[0] ?? 0;
  }
}
