import { decodeAnsi } from '@dw2doc/expression';
import type { Bytes, Text } from './syntax.js';
import type { RtfFont, Tables } from './tables.js';

const LAST_ASCII = 0x7f;
const LAST_BYTE = 0xff;

/**
 * Gathers neighbouring text and escaped bytes, since the second byte of a double-byte character
 * may be written either way. With `isBytes`, characters beyond ASCII are bytes too.
 */
export function createTextDecoder(isBytes = false) {
  let pending: (Text | Bytes)[] = [];
  let toSkip = 0;

  return {
    push(node: Text | Bytes): void {
      pending.push(node);
    },
    /** Drops the next characters, which repeat a `\u`. */
    skip(count: number): void {
      toSkip = count;
    },
    take(font: RtfFont | undefined, tables: Tables): string {
      const units = pending.flatMap((node): (number | string)[] =>
        node.kind === 'text' ? Array.from(node.text, asUnit) : node.bytes,
      );
      const kept = units.slice(Math.max(0, toSkip));
      [pending, toSkip] = [[], 0];
      const codePage = font?.codePage ?? tables.codePage;
      const decode = (bytes: number[]) =>
        font?.isSymbolic
          ? bytes.map((byte) => String.fromCharCode(byte)).join('')
          : decodeAnsi(Uint8Array.from(bytes), codePage);
      let text = '';
      let bytes: number[] = [];
      for (const unit of kept) {
        if (typeof unit === 'number') bytes.push(unit);
        else [text, bytes] = [text + decode(bytes) + unit, []];
      }
      return kept.length === 0 ? '' : (text + decode(bytes)).replace(/[^\t\P{Cc}]/gu, '');
    },
  };

  function asUnit(character: string): number | string {
    const code = character.codePointAt(0) ?? 0;
    return code <= (isBytes ? LAST_BYTE : LAST_ASCII) ? code : character;
  }
}
