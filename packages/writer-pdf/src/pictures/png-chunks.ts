import { ByteBuffer } from '../file/byte-buffer.js';

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
/** A chunk's length and type stand before its data, and its checksum after. */
const [BEFORE_DATA, AFTER_DATA] = [8, 4];
const HEADER_BYTES = 13;
/** The colour type is made of these bits (PNG specification, 11.2.2). */
const [PALETTE_BIT, COLOR_BIT, ALPHA_BIT] = [1, 2, 4];

export interface Png {
  readonly width: number;
  readonly height: number;
  /** The number of bits in a sample. */
  readonly depth: number;
  /** The number of samples in a pixel, not counting its alpha. */
  readonly colors: number;
  readonly hasAlpha: boolean;
  readonly isInterlaced: boolean;
  /** Three bytes for each colour, if the samples are indexes. */
  readonly palette: Uint8Array | undefined;
  /** The opacity of each colour of the palette, or else the one colour that is clear. */
  readonly transparency: Uint8Array | undefined;
  /** The rows, filtered and compressed. */
  readonly data: Uint8Array;
  /** Gives the file without the chunks that decoding does not need, which may be faulty. */
  bareFile(): Uint8Array;
}

export function isPng(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, at) => bytes[at] === byte);
}

export function readPng(bytes: Uint8Array): Png {
  const chunks = chunksOf(bytes);
  const named = (type: string) => chunks.filter((chunk) => chunk.type === type);
  const dataOf = (type: string) =>
    named(type).map(({ whole }) => whole.subarray(BEFORE_DATA, -AFTER_DATA));
  const [header] = dataOf('IHDR');
  if (header?.length !== HEADER_BYTES || named('IDAT').length === 0) {
    throw new Error('it holds no image');
  }
  const view = new DataView(header.buffer, header.byteOffset);
  const colorType = view.getUint8(9);
  const isIndexed = (colorType & PALETTE_BIT) !== 0;
  const palette = isIndexed ? dataOf('PLTE')[0] : undefined;
  if (isIndexed && !palette?.length) throw new Error('it has no palette');
  const needed = ['IHDR', 'IDAT', 'IEND'];
  return {
    width: view.getUint32(0),
    height: view.getUint32(4),
    depth: view.getUint8(8),
    colors: colorType & COLOR_BIT && !isIndexed ? 3 : 1,
    hasAlpha: (colorType & ALPHA_BIT) !== 0,
    isInterlaced: view.getUint8(12) === 1,
    palette,
    transparency: dataOf('tRNS')[0],
    data: joined(dataOf('IDAT')),
    bareFile: () => joined([SIGNATURE, ...needed.flatMap(named).map(({ whole }) => whole)]),
  };
}

function chunksOf(bytes: Uint8Array): { type: string; whole: Uint8Array }[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks = [];
  for (let at = SIGNATURE.length, type = ''; type !== 'IEND';) {
    const length = at + BEFORE_DATA <= bytes.length ? view.getUint32(at) : Infinity;
    const end = at + BEFORE_DATA + length + AFTER_DATA;
    if (end > bytes.length) throw new Error('it is cut short');
    type = String.fromCharCode(...bytes.subarray(at + 4, at + BEFORE_DATA));
    chunks.push({ type, whole: bytes.subarray(at, end) });
    at = end;
  }
  return chunks;
}

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const buffer = new ByteBuffer();
  for (const part of parts) buffer.bytes(part);
  return buffer.drain().slice();
}
