import type { Document } from '../document/document.js';
import type { Dictionary, Reference } from '../file/objects.js';
import { compressed } from '../file/stream.js';
import type { Image } from './image.js';
import { isJpeg, jpegImage } from './jpeg.js';
import { isPng } from './png-chunks.js';
import { pngImage } from './png.js';

/** The documents of a batch show the same logo, which is then decoded once. */
const images = new WeakMap<Uint8Array, Image>();

/** Stores a PNG or JPEG in the document. It throws if the picture is damaged. */
export function embedPicture(bytes: Uint8Array, document: Document): Reference {
  const { file, conformance } = document;
  const image = images.get(bytes) ?? imageOf(bytes);
  images.set(bytes, image);
  const { colors, palette } = image;
  const { ColorSpace, BitsPerComponent } = colors.dictionary;
  if (ColorSpace === 'DeviceCMYK') conformance.excludeAll('a picture is in CMYK colours');
  if (BitsPerComponent === 16) conformance.excludePartOne('pictures with 16 bits to a colour');
  const dictionary = {
    ...colors.dictionary,
    ...(palette && { ColorSpace: indexedSpace(palette, document) }),
    ...writeMask(image, document),
  };
  return file.writeStream({ dictionary, bytes: colors.bytes });
}

function imageOf(bytes: Uint8Array): Image {
  if (isPng(bytes)) return pngImage(bytes);
  if (isJpeg(bytes)) return jpegImage(bytes);
  throw new Error('it is neither a PNG nor a JPEG file');
}

function indexedSpace(palette: Uint8Array, { file }: Document) {
  const highest = Math.floor(palette.length / 3) - 1;
  return ['Indexed', 'DeviceRGB', highest, file.writeStream(compressed({}, palette))];
}

/** PDF/A-1 has no transparency, but pixels that are wholly clear can be left out by a stencil. */
function writeMask({ softMask, stencil }: Image, { file, conformance }: Document): Dictionary {
  if (!softMask) return {};
  if (stencil && conformance.level === '1b') return { Mask: file.writeStream(stencil) };
  conformance.excludePartOne('pictures that are partly transparent');
  return { SMask: file.writeStream(softMask) };
}
