import { type Image, imageEntries } from './image.js';

const MARKER = 0xff;
/** These markers start a frame, whose header gives the picture's size (ITU-T T.81, table B.1). */
const FRAMES = [0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const FRAME_HEADER_BYTES = 10;
const COLOR_SPACES: Readonly<Record<number, string>> = {
  1: 'DeviceGray',
  3: 'DeviceRGB',
  4: 'DeviceCMYK',
};
/** Adobe's programs, which make most CMYK files, store each ink inverted. */
const INVERTED_INKS = [1, 0, 1, 0, 1, 0, 1, 0];

export function isJpeg(bytes: Uint8Array): boolean {
  return bytes[0] === MARKER && bytes[1] === 0xd8;
}

/** PDF readers decode JPEG themselves, so the file is stored as it is. */
export function jpegImage(bytes: Uint8Array): Image {
  const frame = frameHeader(bytes);
  const ColorSpace = COLOR_SPACES[frame.getUint8(9)];
  if (!ColorSpace) throw new Error('it is not grey, RGB or CMYK');
  const dictionary = {
    ...imageEntries(frame.getUint16(7), frame.getUint16(5)),
    BitsPerComponent: frame.getUint8(4),
    ColorSpace,
    Decode: ColorSpace === 'DeviceCMYK' ? INVERTED_INKS : undefined,
    Filter: 'DCTDecode',
  };
  return { colors: { dictionary, bytes } };
}

function frameHeader(bytes: Uint8Array): DataView {
  let at = bytes.indexOf(MARKER, 2);
  while (at >= 0 && at + FRAME_HEADER_BYTES <= bytes.length) {
    const segment = new DataView(bytes.buffer, bytes.byteOffset + at, FRAME_HEADER_BYTES);
    const code = segment.getUint8(1);
    if (FRAMES.includes(code)) return segment;
    // Any number of fill bytes may stand before a marker.
    at = code === MARKER ? at + 1 : bytes.indexOf(MARKER, at + 2 + segment.getUint16(2));
  }
  throw new Error('it holds no image');
}
