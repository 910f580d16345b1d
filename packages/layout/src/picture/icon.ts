import { packedValue, readerOf, startsWith } from './bytes.js';
import { HEADER_SIZES, readDibHeader } from './dib-header.js';
import { decodeDib, startOfRow, strideOf } from './dib-pixels.js';
import { isPng } from './png-parse.js';
import { CLEAR, type Raster } from './raster.js';

const COUNT_AT = 4;
const DIRECTORY_AT = 6;
const ENTRY = { width: 0, height: 1, offset: 12, size: 16 };
const DIB_DEPTH_AT = 14;
/** A side of 256 pixels is written as 0. */
const LONGEST_SIDE = 256;

/** An icon or a cursor. Their mark is a weak one, so the first image must be there too. */
export function isIcon(bytes: Uint8Array): boolean {
  const isMarked = startsWith(bytes, '\0\0\x01\0') || startsWith(bytes, '\0\0\x02\0');
  if (!isMarked || bytes.length < DIRECTORY_AT + ENTRY.size) return false;
  const reader = readerOf(bytes, 'ICO', 'little');
  const first = bytes.subarray(reader.uint32(DIRECTORY_AT + ENTRY.offset));
  return reader.uint16(COUNT_AT) > 0 && (isPng(first) || HEADER_SIZES.includes(first[0] ?? 0));
}

/** Of images of the same size, the one with most colours. */
export function largestIconImage(bytes: Uint8Array): Uint8Array {
  const reader = readerOf(bytes, 'ICO', 'little');
  const images = Array.from({ length: reader.uint16(COUNT_AT) }, (_, index) => {
    const at = DIRECTORY_AT + index * ENTRY.size;
    const side = (field: number) => reader.uint8(at + field) || LONGEST_SIDE;
    const data = bytes.subarray(reader.uint32(at + ENTRY.offset));
    const depth = isPng(data) ? 32 : (data[DIB_DEPTH_AT] ?? 0);
    return { data, depth, area: side(ENTRY.width) * side(ENTRY.height) };
  });
  return images.reduce((best, image) =>
    (image.area - best.area || image.depth - best.depth) > 0 ? image : best,
  ).data;
}

/** The colours, then a one-bit mask of the clear pixels. The header's height counts both. */
export function decodeIconImage(image: Uint8Array): Raster {
  const reader = readerOf(image, 'ICO', 'little');
  const both = readDibHeader(reader, 0);
  const header = { ...both, height: Math.floor(both.height / 2) };
  const raster = decodeDib(image, header);
  if (raster.hasAlpha) return raster;
  const { width, height, depth, pixelsAt } = header;
  const maskAt = pixelsAt + strideOf(width, depth) * height;
  const stride = strideOf(width, 1);
  for (let y = 0; y < height; y++) {
    const mask = reader.slice(maskAt + y * stride, stride);
    for (let x = 0; x < width; x++) {
      if (packedValue(mask, x, 1)) raster.pixels[startOfRow(header, y) + x] = CLEAR;
    }
  }
  return raster;
}
