import { failure, LIMITS, messageOf } from '@dw2doc/core';
import { Inflate } from 'fflate';
import { crc32 } from './crc32.js';

interface Entry {
  readonly deflated: boolean;
  readonly data: Uint8Array;
  readonly size: number;
  readonly checksum: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const END_OF_DIRECTORY_64 = 0x06064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const EXTRA_64 = 1;
const SEE_64 = 0xffffffff;
/** Deflate packs at most about a thousand to one, so a step unpacks to at most 16 MiB. */
const STEP = 16 * 1024;

export function invalidWorkbook(reason: string, file: string, cause?: unknown) {
  const message = `This is not a whole .xlsx workbook: ${reason}.`;
  const remedy = 'Open it in a spreadsheet program and save it again as .xlsx, or as CSV.';
  return failure({ code: 'invalid-xlsx', message, remedy, place: { file } }, cause);
}

/** A zip whose parts unpack piece by piece. fflate's own reader does that only from local headers. */
export class Zip {
  private readonly entries: ReadonlyMap<string, Entry>;

  constructor(
    bytes: Uint8Array,
    readonly file: string,
  ) {
    try {
      this.entries = readDirectory(bytes);
    } catch (error) {
      throw invalidWorkbook('it is damaged or cut short', file, error);
    }
  }

  /** Empty when there is no such part. */
  text(path: string): string {
    return [...this.pieces(path, LIMITS.unpackedBytes / 2)].join('');
  }

  *pieces(path: string, limit = Infinity): Generator<string> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) return;
    if (entry.size > limit) {
      throw failure({
        code: 'limit-exceeded',
        message: `The workbook's part ${path} unpacks to more than the limit of ${limit} bytes.`,
        remedy: 'Save the rows as CSV.',
        place: { file: this.file },
      });
    }
    try {
      yield* unpack(entry);
    } catch (error) {
      throw invalidWorkbook(`${path} is damaged (${messageOf(error)})`, this.file, error);
    }
  }
}

function* unpack({ deflated, data, size, checksum }: Entry): Generator<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const unpacked: Uint8Array[] = [];
  const inflate = new Inflate((piece) => unpacked.push(piece));
  let length = 0;
  let crc = 0;
  for (let at = 0; at < data.length; at += STEP) {
    const step = data.subarray(at, at + STEP);
    if (deflated) inflate.push(step, at + STEP >= data.length);
    else unpacked.push(step);
    for (const piece of unpacked.splice(0)) {
      length += piece.length;
      if (length > size) throw new Error('longer than stated');
      crc = crc32(piece, crc);
      yield decoder.decode(piece, { stream: true });
    }
  }
  if (crc !== checksum) throw new Error('wrong checksum');
}

/** Throws a RangeError for any offset that leads outside the file. */
function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  const huge = (at: number) => Number(view.getBigUint64(at, true));
  const findLast = (signature: number) => {
    let at = bytes.length - 4;
    while (long(at) !== signature) at--;
    return at;
  };
  const start = long(findLast(END_OF_DIRECTORY) + 16);
  const entries = new Map<string, Entry>();
  let at = start === SEE_64 ? huge(findLast(END_OF_DIRECTORY_64) + 48) : start;
  while (long(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + short(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
    let wide = nameEnd;
    const widen = (value: number) => {
      if (value !== SEE_64) return value;
      if (wide === nameEnd) {
        while (short(wide) !== EXTRA_64) wide += 4 + short(wide + 2);
        wide -= 4;
      }
      return huge((wide += 8));
    };
    const [size = 0, packed = 0, local = 0] = [24, 20, 42].map((field) => widen(long(at + field)));
    const dataStart = local + 30 + short(local + 26) + short(local + 28);
    const data = bytes.subarray(dataStart, dataStart + packed);
    entries.set(name.replaceAll('\\', '/').toLowerCase(), {
      deflated: short(at + 10) !== 0,
      data,
      size,
      checksum: long(at + 16),
    });
    at = nameEnd + short(at + 30) + short(at + 32);
  }
  return entries;
}
