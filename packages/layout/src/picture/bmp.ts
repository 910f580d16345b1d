import { readerOf, startsWith } from './bytes.js';
import { HEADER_SIZES, readDibHeader } from './dib-header.js';
import { decodeDib } from './dib-pixels.js';
import type { Raster } from './raster.js';

const PIXEL_OFFSET_AT = 10;
const FILE_HEADER_SIZE = 14;

/** Plain text may begin with BM too, so the header's size must also be a real one. */
export function isBmp(bytes: Uint8Array): boolean {
  const hasSize = (size: number) =>
    startsWith(bytes, String.fromCharCode(size, 0, 0, 0), FILE_HEADER_SIZE);
  return startsWith(bytes, 'BM') && HEADER_SIZES.some(hasSize);
}

export function decodeBmp(bytes: Uint8Array): Raster {
  const reader = readerOf(bytes, 'BMP', 'little');
  return decodeDib(bytes, readDibHeader(reader, FILE_HEADER_SIZE, reader.uint32(PIXEL_OFFSET_AT)));
}
