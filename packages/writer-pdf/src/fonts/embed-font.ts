// A font is stored as a composite font whose codes are two bytes long (ISO 32000-1, 9.7).
import type { Font as Program } from 'fontkit';
import type { Document } from '../document/document.js';
import { type Dictionary, Text } from '../file/objects.js';
import { compressed, type Stream } from '../file/stream.js';
import { type Face, type Glyph, GLYPH_UNITS } from './face.js';
import { isCff } from './font-file.js';
import { subsetOf } from './subset.js';

const IDENTITY = { Registry: new Text('Adobe'), Ordering: new Text('Identity'), Supplement: 0 };
/** These are flags of a font descriptor (table 123). */
const [SYMBOLIC, ITALIC] = [4, 64];
/** PDF/A wants a character for every glyph. This stands for one that is only part of a letter. */
const ZERO_WIDTH_JOINER = '\u200d';

export function embedFont(face: Face, { file, conformance }: Document): void {
  const { program } = face;
  const hasCff = isCff(program);
  const glyphs = [...face.glyphs.values()].sort((a, b) => a.code - b.code);
  const subset = subsetOf(program, glyphs, conformance.level ? ZERO_WIDTH_JOINER : '');
  const outlines = file.writeStream(subset.file);
  const descriptor = file.write({
    Type: 'FontDescriptor',
    FontName: subset.name,
    ...measuresOf(program),
    FontFile2: hasCff ? undefined : outlines,
    FontFile3: hasCff ? outlines : undefined,
    CIDSet: conformance.level === '1b' ? file.writeStream(codeSet(glyphs)) : undefined,
  });
  const descendant = file.write({
    Type: 'Font',
    Subtype: hasCff ? 'CIDFontType0' : 'CIDFontType2',
    BaseFont: subset.name,
    CIDSystemInfo: IDENTITY,
    FontDescriptor: descriptor,
    W: subset.widths,
    CIDToGIDMap: subset.glyphMap && file.writeStream(subset.glyphMap),
  });
  const font = {
    Type: 'Font',
    Subtype: 'Type0',
    BaseFont: subset.name,
    Encoding: 'Identity-H',
    DescendantFonts: [descendant],
    ToUnicode: file.writeStream(subset.toUnicode),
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

/** PDF/A-1 wants a bit set for each code that the font has. */
function codeSet(glyphs: readonly Glyph[]): Stream {
  const bits = new Uint8Array(((glyphs.at(-1)?.code ?? 0) >> 3) + 1);
  for (const { code } of glyphs) bits[code >> 3] = (bits[code >> 3] ?? 0) | (0x80 >> (code & 7));
  return compressed({}, bits);
}
