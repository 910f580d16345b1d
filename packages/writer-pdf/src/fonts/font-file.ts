import type { Font } from '@dw2doc/core';
import { familyOf } from '@dw2doc/text';
import { create, type Font as Program } from 'fontkit';

export interface FontFile {
  /** Tells the file from all others in its set. */
  readonly path: string;
  /** The file's name, without its folder. */
  readonly name: string;
  read(): Uint8Array | undefined;
}

export const FONT_EXTENSIONS = ['.ttf', '.otf', '.ttc', '.otc'];

const FALLBACK_FAMILIES = { sans: 'Arimo', serif: 'Tinos', mono: 'Cousine' } as const;

/** A font that comes with the package, by the name of its file. */
export type FallbackFont =
  `${(typeof FALLBACK_FAMILIES)[Font['family']]}_${'400Regular' | '700Bold'}${'' | '_Italic'}`;

export function fallbackFontOf(font: Font, family = familyOf(font)): FallbackFont {
  const weight = font.bold ? '700Bold' : '400Regular';
  return `${FALLBACK_FAMILIES[family]}_${weight}${font.italic ? '_Italic' : ''}`;
}

/**
 * Lists the fonts in a file that have outlines and allow embedding. It throws if the file is
 * damaged.
 */
export function programsIn(bytes: Uint8Array): Program[] {
  const parsed = create(bytes);
  return ('fonts' in parsed ? parsed.fonts : [parsed]).filter(
    (program) =>
      ('glyf' in program || isCff(program)) &&
      !['sbix', 'COLR', 'CBDT'].some((colorTable) => colorTable in program) &&
      !program['OS/2']?.fsType.noEmbedding &&
      program.numGlyphs > 0,
  );
}

/** Tells PostScript outlines from TrueType ones. */
export function isCff(program: Program): boolean {
  return 'CFF ' in program;
}

export function styleOf(program: Program): Pick<Font, 'bold' | 'italic'> {
  const { bold = false, italic = false } = program['OS/2']?.fsSelection ?? {};
  return { bold, italic };
}

/** fontkit takes long to look a character up, and every document asks for much the same ones. */
const knownGlyphs = new WeakMap<Program, Map<number, FontGlyph>>();

export interface FontGlyph {
  /** It is 0 if the font lacks the character. */
  readonly id: number;
  /** The width is in ems. */
  readonly width: number;
}

export function glyphIn(program: Program, codePoint: number): FontGlyph {
  let glyphs = knownGlyphs.get(program);
  if (!glyphs) knownGlyphs.set(program, (glyphs = new Map()));
  let glyph = glyphs.get(codePoint);
  if (!glyph) {
    const { id, advanceWidth } = program.glyphForCodePoint(codePoint);
    glyphs.set(codePoint, (glyph = { id, width: advanceWidth / program.unitsPerEm }));
  }
  return glyph;
}
