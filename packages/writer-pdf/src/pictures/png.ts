import { decode } from 'fast-png';
import type { Dictionary } from '../file/objects.js';
import { compressed, type Stream } from '../file/stream.js';
import { type Image, imageEntries } from './image.js';
import { type Png, readPng } from './png-chunks.js';

const OPAQUE = 0xff;
/** This tells a reader that each row starts with the number of its PNG filter (ISO 32000-1, 7.4.4.4). */
const PNG_PREDICTOR = 15;

/** Gives the sample at a place in a row. */
type Samples = (row: number, index: number) => number;

/** PDF readers can undo PNG's compression, but not its interlacing, and want opacity apart. */
export function pngImage(bytes: Uint8Array): Image {
  const png = readPng(bytes);
  const { hasAlpha, isInterlaced, palette, transparency } = png;
  const hasOpacities = hasAlpha || (palette && transparency);
  if (!hasOpacities && !isInterlaced) return { colors: storedColors(png), palette };
  const samples = samplesOf(png);
  const colors = hasAlpha || isInterlaced ? decodedColors(png, samples) : storedColors(png);
  return { colors, palette, ...(hasOpacities && masksOf(png, opacitiesOf(png, samples))) };
}

function storedColors(png: Png): Stream {
  const { width, colors, depth } = png;
  const dictionary = {
    ...colorEntries(png, depth),
    Filter: 'FlateDecode',
    DecodeParms: {
      Predictor: PNG_PREDICTOR,
      Colors: colors,
      BitsPerComponent: depth,
      Columns: width,
    },
  };
  return { dictionary, bytes: png.data };
}

/** With an alpha channel, samples of 16 bits keep their high bytes alone. */
function decodedColors(png: Png, samples: Samples): Stream {
  const { width, height, colors, depth, hasAlpha } = png;
  const channels = colors + Number(hasAlpha);
  const isWide = depth === 16 && !hasAlpha;
  const bytes = new Uint8Array(width * height * colors * (isWide ? 2 : 1));
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      for (let color = 0; color < colors; color++) {
        const sample = samples(row, column * channels + color);
        bytes[at++] = sample >> (depth - 8);
        if (isWide) bytes[at++] = sample;
      }
    }
  }
  return compressed(colorEntries(png, isWide ? 16 : 8), bytes);
}

function colorEntries(png: Png, BitsPerComponent: number): Dictionary {
  const { width, height, colors, palette } = png;
  const entries = { ...imageEntries(width, height), BitsPerComponent };
  if (palette) return entries;
  const ColorSpace = colors === 3 ? 'DeviceRGB' : 'DeviceGray';
  return { ...entries, ColorSpace, Mask: clearRanges(png) };
}

/** Gives the colour that is clear, as the least and the greatest value of each sample. */
function clearRanges({ transparency, colors, depth, hasAlpha }: Png): number[] | undefined {
  if (hasAlpha || !transparency || transparency.length < 2 * colors) return undefined;
  const view = new DataView(transparency.buffer, transparency.byteOffset);
  const clear = Array.from({ length: colors }, (_, at) => view.getUint16(2 * at) % 2 ** depth);
  return clear.flatMap((sample) => [sample, sample]);
}

function samplesOf(png: Png): Samples {
  const { width, depth, colors, hasAlpha, isInterlaced } = png;
  // The decoder misreads these. The layout converts them, so only a plugin can bring one here.
  if (isInterlaced && depth < 8) throw new Error('it is interlaced, with under 8 bits to a pixel');
  const { data } = decode(png.bareFile());
  const rowLength = width * (colors + Number(hasAlpha));
  if (depth >= 8) return (row, index) => data[row * rowLength + index] ?? 0;
  const rowBytes = Math.ceil((rowLength * depth) / 8);
  return (row, index) => {
    const byte = data[row * rowBytes + ((index * depth) >> 3)] ?? 0;
    return (byte >> (8 - depth - ((index * depth) & 7))) & ((1 << depth) - 1);
  };
}

function opacitiesOf(png: Png, samples: Samples): Uint8Array {
  const { width, height, colors, depth, hasAlpha, transparency } = png;
  const opacities = new Uint8Array(width * height);
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      opacities[at++] = hasAlpha
        ? samples(row, column * (colors + 1) + colors) >> (depth - 8)
        : (transparency?.[samples(row, column)] ?? OPAQUE);
    }
  }
  return opacities;
}

function masksOf({ width, height }: Png, opacities: Uint8Array): Omit<Image, 'colors'> {
  const entries = imageEntries(width, height);
  const gray = { ...entries, BitsPerComponent: 8, ColorSpace: 'DeviceGray' };
  const softMask = compressed(gray, opacities);
  if (opacities.some((opacity) => opacity !== 0 && opacity !== OPAQUE)) return { softMask };
  const rowBytes = Math.ceil(width / 8);
  const bits = new Uint8Array(rowBytes * height);
  opacities.forEach((opacity, index) => {
    const column = index % width;
    const at = Math.floor(index / width) * rowBytes + (column >> 3);
    if (opacity === 0) bits[at] = (bits[at] ?? 0) | (0x80 >> (column & 7));
  });
  return { softMask, stencil: compressed({ ...entries, ImageMask: true }, bits) };
}
