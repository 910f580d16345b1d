// The objects that a PDF is made of, and their syntax (ISO 32000-1, 7.3).

/** Points to an indirect object, which may be written before or after what refers to it. */
export class Reference {
  readonly id: number;

  constructor(id: number) {
    this.id = id;
  }
}

/** A string for people to read, such as a title. It is encrypted in a protected file. */
export class Text {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** A value that is turned into syntax once, for use in many files. It must hold no `Text`. */
export class Prepared {
  readonly syntax: string;

  constructor(value: Value) {
    this.syntax = syntaxOf(value);
  }
}

/** A JavaScript string is written as a name. Bytes are written as a string, and never encrypted. */
export type Value =
  | boolean
  | number
  | string
  | Text
  | Uint8Array
  | Reference
  | Prepared
  | readonly Value[]
  | Dictionary;

/** An entry that is undefined is left out. */
export interface Dictionary {
  readonly [key: string]: Value | undefined;
}

export type Encrypt = (bytes: Uint8Array) => Uint8Array;

/** White space, delimiters and all that is not ASCII have to be escaped in a name (7.3.5). */
const IRREGULAR = /[^!-~]|[#%()/<>[\]{}]/gu;
const PRINTABLE_ASCII = /^[ -~]*$/;

export function syntaxOf(value: Value, encrypt?: Encrypt): string {
  if (typeof value === 'string') return `/${value.replace(IRREGULAR, escapedInName)}`;
  if (typeof value === 'number') return numberSyntax(value);
  if (typeof value === 'boolean') return String(value);
  if (value instanceof Reference) return `${value.id} 0 R`;
  if (value instanceof Prepared) return value.syntax;
  if (value instanceof Text) return textSyntax(value.text, encrypt);
  if (value instanceof Uint8Array) return `<${hexOf(value)}>`;
  if (isArray(value)) return `[${value.map((item) => syntaxOf(item, encrypt)).join(' ')}]`;
  let entries = '';
  for (const key in value) {
    const entry = value[key];
    if (entry !== undefined) entries += ` /${key} ${syntaxOf(entry, encrypt)}`;
  }
  return `<<${entries} >>`;
}

/** Gives a two-byte code in hexadecimal. */
export function hexCode(code: number): string {
  return code.toString(16).padStart(4, '0');
}

/** Gives text in UTF-16, high byte first, in hexadecimal. */
export function hexUnits(text: string): string {
  let hex = '';
  for (let at = 0; at < text.length; at++) hex += hexCode(text.charCodeAt(at));
  return hex;
}

function isArray(value: readonly Value[] | Dictionary): value is readonly Value[] {
  return Array.isArray(value);
}

/** JavaScript would give a very small or very large number an exponent, which PDF does not have. */
function numberSyntax(value: number): string {
  return String(Math.abs(value) < 1e15 ? Math.round(value * 1e6) / 1e6 : 0);
}

/** Text is either ASCII, or UTF-16 after a byte order mark (7.9.2.2). */
function textSyntax(text: string, encrypt: Encrypt | undefined): string {
  const isAscii = PRINTABLE_ASCII.test(text);
  if (isAscii && !encrypt) return `(${text.replace(/[()\\]/g, '\\$&')})`;
  const bytes = isAscii ? new TextEncoder().encode(text) : utf16Of(`\ufeff${text}`);
  return `<${hexOf(encrypt ? encrypt(bytes) : bytes)}>`;
}

function utf16Of(text: string): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at));
  return new Uint8Array(view.buffer);
}

function escapedInName(character: string): string {
  return hexOf(new TextEncoder().encode(character)).replace(/../g, '#$&');
}

function hexOf(bytes: Uint8Array): string {
  let hex = '';
  for (const byte of bytes) hex += byte.toString(16).padStart(2, '0');
  return hex;
}
