import { unreadable } from '../../cells/cell.js';
import { startsWith } from '../../text/encoding-marks.js';

export interface FieldContext {
  decode(bytes: Uint8Array): string;
  /** The `.dbt` file, if it was found. */
  readonly memos: Uint8Array | undefined;
}

export const MEMO_BLOCK = 512;
const END_OF_MEMO = 0x1a;
/** dBase IV starts a memo with these, and then its length. */
const COUNTED_MEMO = [0xff, 0xff, 0x08, 0x00];
const COUNTED_MEMO_HEAD = 8;
const SPACE = 0x20;
const TEXT_TYPES = 'CNFLDM';

/** One field of a record, as a cell. */
export function readField(type: string, bytes: Uint8Array, context: FieldContext): unknown {
  if (type === 'I' && bytes.length === 4) return viewOf(bytes).getInt32(0, true);
  if (!TEXT_TYPES.includes(type)) return unreadable(`a dBase field of type ${type}`);
  const end = bytes.findLastIndex((byte) => byte !== SPACE && byte !== 0) + 1;
  if (end === 0) return null;
  const text = context.decode(bytes.subarray(0, end));
  if (type === 'C') return text;
  const bare = text.trim();
  if (type === 'L') return bare === '?' ? null : /^[TY]$/i.test(bare);
  if (type === 'D')
    return Number(bare) === 0 ? null : bare.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  if (type === 'M') return readMemo(Number(bare), context);
  // A number too wide for its field is written as asterisks.
  return /\d/.test(bare) ? { kind: 'numeral', text: bare.replace(',', '.') } : unreadable(bare);
}

function readMemo(block: number, { memos, decode }: FieldContext): unknown {
  if (block === 0) return null;
  const rest = block > 0 ? memos?.subarray(block * MEMO_BLOCK) : undefined;
  if (!rest?.length) return unreadable('a memo whose .dbt file is missing or cut short');
  if (rest.length >= COUNTED_MEMO_HEAD && startsWith(rest, COUNTED_MEMO)) {
    return decode(rest.subarray(COUNTED_MEMO_HEAD, viewOf(rest).getUint32(4, true)));
  }
  const end = rest.indexOf(END_OF_MEMO);
  return decode(end < 0 ? rest : rest.subarray(0, end));
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
