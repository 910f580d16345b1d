import type { Font as Program } from 'fontkit';
import { number } from '../file/byte-buffer.js';
import { hexCode, type Reference } from '../file/objects.js';
import type { PdfFile } from '../file/pdf-file.js';
import { glyphIn, isCff, styleOf } from './font-file.js';
import type { ShapedText } from './shape-word.js';

/** PDF gives glyph widths and adjustments in thousandths of an em. */
export const GLYPH_UNITS = 1000;

export interface Glyph {
  readonly face: Face;
  /** The glyph's number in the font file. */
  readonly id: number;
  /** The number by which this document shows it. */
  readonly code: number;
  /** The glyph's width, in ems. */
  readonly width: number;
  /** What a reader gets by copying the glyph. It is empty for a part of a letter. */
  readonly text: string;
}

/** A font as one document uses it. */
export class Face {
  readonly program: Program;
  readonly bold: boolean;
  readonly italic: boolean;
  /** By their ids. Glyph 0, the one for a missing character, must be in every font. */
  readonly glyphs = new Map<number, Glyph>();
  readonly #isCff: boolean;
  readonly #file: PdfFile;
  #reference: Reference | undefined;

  constructor(program: Program, file: PdfFile) {
    this.program = program;
    this.#file = file;
    this.#isCff = isCff(program);
    ({ bold: this.bold, italic: this.italic } = styleOf(program));
    this.#include(0, program.getGlyph(0).advanceWidth / program.unitsPerEm, '');
  }

  /** Asking for this is what has the font embedded. */
  get reference(): Reference {
    return (this.#reference ??= this.#file.reserve());
  }

  get isShown(): boolean {
    return this.#reference !== undefined;
  }

  /** `character` is what a reader gets by copying the glyph. */
  glyphOf(codePoint: number, character: string): Glyph {
    const { id, width } = glyphIn(this.program, codePoint);
    return this.#include(id, width, character);
  }

  /** Gives the operators that show shaped text at a size, in points. */
  operatorsFor({ glyphs }: ShapedText, size: number): string {
    let operators = '[';
    let rise = 0;
    for (const { id, codePoints, width, advance, right, up } of glyphs) {
      // A TJ array moves glyphs along the line only, so each vertical offset needs a new one.
      if (up !== rise) operators += `] TJ ${number((rise = up) * size)} Ts [`;
      const before = number(-right * GLYPH_UNITS);
      const after = number((width + right - advance) * GLYPH_UNITS);
      const { code } = this.#include(id, width, String.fromCodePoint(...codePoints));
      operators += `${before || ''}<${hexCode(code)}>${after || ''} `;
    }
    return `${operators}] TJ${rise === 0 ? '' : ' 0 Ts'}`;
  }

  #include(id: number, width: number, text: string): Glyph {
    let glyph = this.glyphs.get(id);
    if (glyph) return glyph;
    // A CFF subset is shown by the order of its glyphs. A TrueType one is reached through a map, so
    // its codes need not depend on the order of the text, and more documents have the same subset.
    const code = this.#isCff ? this.glyphs.size : id;
    this.glyphs.set(id, (glyph = { face: this, id, code, width, text }));
    return glyph;
  }
}
