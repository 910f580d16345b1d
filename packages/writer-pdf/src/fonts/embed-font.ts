// A font is stored as a composite font whose codes are two bytes long (ISO 32000-1, 9.7).
import type { Font as Program } from 'fontkit';
import type { Document } from '../document/document.js';
import { type Dictionary, Text } from '../file/objects.js';
import { compressed, type Stream } from '../file/stream.js';
import { type Face, type Glyph, GLYPH_UNITS } from './face.js';
import { isCff, subsetOf } from './subset.js';
import { toUnicode } from './to-unicode.js';

const IDENTITY = { Registry: new Text('Adobe'), Ordering: new Text('Identity'), Supplement: 0 };
/** These are flags of a font descriptor (table 123). */
const [SYMBOLIC, ITALIC] = [4, 64];
/** PDF/A wants a character for every glyph. This stands for one that is only part of a letter. */
const ZERO_WIDTH_JOINER = '\u200d';

export function embedFont(face: Face, { file, conformance }: Document): void {
  const { program, glyphs } = face;
  const hasCff = isCff(program);
  const ids = glyphs.map(({ id }) => id);
  // TrueType glyphs are reached through a map, so they can be stored in one order whatever the
  // order of the text. More documents then have the same subset.
  if (!hasCff) ids.sort((a, b) => a - b);
  const subset = subsetOf(program, ids);
  const descriptor = file.write({
    Type: 'FontDescriptor',
    FontName: subset.name,
    ...measuresOf(program),
    [hasCff ? 'FontFile3' : 'FontFile2']: file.writeStream(subset.file),
    CIDSet: conformance.level === '1b' ? file.writeStream(codeSet(glyphs.length)) : undefined,
  });
  const descendant = file.write({
    Type: 'Font',
    Subtype: hasCff ? 'CIDFontType0' : 'CIDFontType2',
    BaseFont: subset.name,
    CIDSystemInfo: IDENTITY,
    FontDescriptor: descriptor,
    W: [0, glyphs.map(({ width }) => width * GLYPH_UNITS)],
    CIDToGIDMap: hasCff ? undefined : file.writeStream(glyphMap(glyphs, ids)),
  });
  const noText = conformance.level ? ZERO_WIDTH_JOINER : '';
  const font = {
    Type: 'Font',
    Subtype: 'Type0',
    BaseFont: subset.name,
    Encoding: 'Identity-H',
    DescendantFonts: [descendant],
    ToUnicode: file.writeStream(toUnicode(glyphs.map(({ text }) => text || noText))),
  };
  file.write(font, face.reference);
}

function measuresOf(program: Program): Dictionary {
  const { bbox, ascent, descent, capHeight, xHeight, italicAngle } = program;
  const scale = GLYPH_UNITS / program.unitsPerEm;
  return {
    Flags: SYMBOLIC | (italicAngle === 0 ? 0 : ITALIC),
    FontBBox: [bbox.minX, bbox.minY, bbox.maxX, bbox.maxY].map((length) => length * scale),
    ItalicAngle: italicAngle,
    Ascent: ascent * scale,
    Descent: descent * scale,
    CapHeight: (capHeight || ascent) * scale,
    XHeight: (xHeight || 0) * scale,
    StemV: 0,
  };
}

/** Gives, for each code, the place of its glyph among those that are stored. */
function glyphMap(glyphs: readonly Glyph[], storedIds: readonly number[]): Stream {
  const places = new Map(storedIds.map((id, place) => [id, place]));
  const map = new DataView(new ArrayBuffer(2 * glyphs.length));
  for (const { id, code } of glyphs) map.setUint16(2 * code, places.get(id) ?? 0);
  return compressed({}, new Uint8Array(map.buffer));
}

/** PDF/A-1 wants a bit set for each code that the font has. */
function codeSet(count: number): Stream {
  const bits = new Uint8Array(Math.ceil(count / 8)).fill(0xff);
  bits[bits.length - 1] = 0xff << (-count & 7);
  return compressed({}, bits);
}
