const [SPACE, MINUS, POINT, ZERO] = [0x20, 0x2d, 0x2e, 0x30];
const [OPEN, CLOSE, BACKSLASH, RETURN, LETTER_R] = [0x28, 0x29, 0x5c, 0x0d, 0x72];

/** This is room for a short document, or a page that is not full. */
const FIRST_BYTES = 32 * 1024;
/** Below this, a number of thousandths is a 32-bit integer. */
const MAX_QUICK_NUMBER = 1e6;
/** A quick number takes at most a sign, seven digits, a point, three decimals and a space. */
const MAX_NUMBER_BYTES = 13;

/** Rounds to a thousandth. PDF numbers have no exponent form (ISO 32000-1, 7.3.3). */
export function number(value: number): number {
  return Math.abs(value) < 1e9 ? Math.round(value * 1000) / 1000 : 0;
}

/**
 * Collects PDF syntax as bytes. A long report has millions of numbers and strings, so they are
 * written in place, without becoming JavaScript strings first.
 */
export class ByteBuffer {
  #bytes = new Uint8Array(FIRST_BYTES);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  /** Gives the bytes and empties the buffer. They are valid only until it is next written to. */
  drain(): Uint8Array {
    const bytes = this.#bytes.subarray(0, this.#length);
    this.#length = 0;
    return bytes;
  }

  bytes(more: Uint8Array): void {
    this.#reserve(more.length).set(more, this.#length);
    this.#length += more.length;
  }

  /** Appends text in which each character stands for one byte. */
  text(text: string): void {
    const bytes = this.#reserve(text.length);
    let at = this.#length;
    for (let from = 0; from < text.length; from++) bytes[at++] = text.charCodeAt(from);
    this.#length = at;
  }

  /** Appends what `number` gives for the value, and a space. */
  number(value: number): void {
    if (!(Math.abs(value) < MAX_QUICK_NUMBER)) return this.text(`${number(value)} `);
    const bytes = this.#reserve(MAX_NUMBER_BYTES);
    let at = this.#length;
    let thousandths = Math.round(value * 1000) | 0;
    if (thousandths < 0) {
      bytes[at++] = MINUS;
      thousandths = -thousandths;
    }
    const whole = (thousandths / 1000) | 0;
    for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) at++;
    const units = at++;
    for (let rest = whole, to = units; to === units || rest > 0; rest = (rest / 10) | 0) {
      bytes[to--] = ZERO + (rest % 10);
    }
    let fraction = thousandths - 1000 * whole;
    if (fraction > 0) bytes[at++] = POINT;
    for (; fraction > 0; fraction = (fraction % 100) * 10) {
      bytes[at++] = ZERO + ((fraction / 100) | 0);
    }
    bytes[at++] = SPACE;
    this.#length = at;
  }

  /** Appends two-byte codes as a literal string (7.3.4.2), which is half the size of a hex one. */
  codes(codes: readonly number[]): void {
    const bytes = this.#reserve(4 * codes.length + 2);
    let at = this.#length;
    bytes[at++] = OPEN;
    for (const code of codes) {
      at = putEscaped(code >> 8, bytes, at);
      at = putEscaped(code & 0xff, bytes, at);
    }
    bytes[at++] = CLOSE;
    this.#length = at;
  }

  #reserve(count: number): Uint8Array {
    if (this.#length + count > this.#bytes.length) {
      const larger = new Uint8Array(2 * (this.#length + count));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return this.#bytes;
  }
}

/** Gives the position after the byte. A bare return would be read as a line feed. */
function putEscaped(byte: number, bytes: Uint8Array, at: number): number {
  if (byte !== OPEN && byte !== CLOSE && byte !== BACKSLASH && byte !== RETURN) {
    bytes[at] = byte;
    return at + 1;
  }
  bytes[at] = BACKSLASH;
  bytes[at + 1] = byte === RETURN ? LETTER_R : byte;
  return at + 2;
}
