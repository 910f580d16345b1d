import { directionalRuns, isReordered, mirrored, needsShaping, SHAPED_WORD } from '@dw2doc/text';
import type { TextItem } from '@dw2doc/views';
import type { Face, Glyph } from './face.js';
import type { ShapedText } from './shape-word.js';

/** Neighbouring characters that one face draws. */
export interface GlyphRun {
  readonly face: Face;
  readonly text: string;
  /** The codes of the glyphs, or for shaped text the operators that show and place them. */
  readonly glyphs: readonly number[] | string;
  /** The run's width, in ems. */
  readonly width: number;
  /** True if the face is a fallback, which may be widened to the width of the real one. */
  readonly widens: boolean;
  /** True if the glyphs do not spell the text, so that a reader must be told what they say. */
  readonly isRespelled: boolean;
}

export interface GlyphSource {
  /** Gives null for a character that draws nothing. */
  find(character: string): Glyph | null;
  /** Shapes a word, and gives its parts in reading order, or undefined if a letter is missing. */
  shape(word: string, direction: 'ltr' | 'rtl'): { face: Face; shaped: ShapedText }[] | undefined;
}

/** Latin letters lie below this. They are never shaped or reordered unless other letters are. */
const END_OF_LATIN = 0x2ff;

/** The glyphs that draw one face and style of a report, gathered from any number of fonts. */
export class GlyphCache {
  readonly #fallback: Face | undefined;
  readonly #source: GlyphSource;
  readonly #glyphs = new Map<string, Glyph | null>();
  /** Those of the glyphs that are Latin, by their code points. */
  readonly #latin = new Array<Glyph | null | undefined>(END_OF_LATIN).fill(undefined);

  /** `fallback` is the bundled font, if that stands in for the report's face. */
  constructor(fallback: Face | undefined, source: GlyphSource) {
    this.#fallback = fallback;
    this.#source = source;
  }

  /**
   * Turns a line into glyphs, from left to right. As when Windows draws a DataWindow, there is no
   * kerning and there are no ligatures, unless the script needs them.
   */
  layOut(item: TextItem): GlyphRun[] {
    const { text, direction, font } = item;
    const latin = direction ? undefined : this.#latinRun(text);
    if (latin) return [latin];
    if (!isReordered(text, direction) && !needsShaping(text)) return this.#plainRuns(text);
    // A glyph is copied as the text that it was first met for, which should be its own letter.
    for (const character of charactersOf(item)) this.#glyphOf(character);
    return directionalRuns(text, direction).flatMap(({ text: part, isRightToLeft }) => {
      const words = part.split(SHAPED_WORD).map((word, index) => {
        const shaped = index % 2 === 1 && this.#shapedRuns(word, isRightToLeft, font.size);
        return shaped || this.#plainRuns(isRightToLeft ? reversed(mirrored(word)) : word);
      });
      return (isRightToLeft ? words.reverse() : words).flat();
    });
  }

  /** This is a quick `#plainRuns` for the commonest text: Latin letters, all from one font. */
  #latinRun(text: string): GlyphRun | undefined {
    const glyphs = new Array<number>(text.length);
    let face: Face | undefined;
    let width = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= END_OF_LATIN) return undefined;
      const glyph = (this.#latin[code] ??= this.#glyphOf(text.charAt(at)));
      if (!glyph || glyph.face !== (face ??= glyph.face)) return undefined;
      glyphs[at] = glyph.code;
      width += glyph.width;
    }
    const widens = face === this.#fallback;
    return face && { face, text, glyphs, width, widens, isRespelled: false };
  }

  #plainRuns(text: string): GlyphRun[] {
    const runs: GlyphRun[] = [];
    let run: (GlyphRun & { text: string; glyphs: number[]; width: number }) | undefined;
    for (const character of text) {
      const glyph = this.#glyphOf(character);
      if (!glyph) continue;
      const { face } = glyph;
      if (run?.face !== face) {
        const widens = face === this.#fallback;
        runs.push((run = { face, text: '', glyphs: [], width: 0, widens, isRespelled: false }));
      }
      run.text += character;
      run.glyphs.push(glyph.code);
      run.width += glyph.width;
    }
    return runs;
  }

  #shapedRuns(word: string, isRightToLeft: boolean, size: number): GlyphRun[] | undefined {
    const parts = this.#source.shape(word, isRightToLeft ? 'rtl' : 'ltr');
    const runs = parts?.map(({ face, shaped }) => {
      const { text, width, glyphs } = shaped;
      const spelled = String.fromCodePoint(...glyphs.flatMap(({ codePoints }) => codePoints));
      // PDF readers put right-to-left glyphs back in reading order themselves.
      const isRespelled = !isRightToLeft && spelled !== text;
      const operators = face.operatorsFor(shaped, size);
      return { face, text, glyphs: operators, width, widens: false, isRespelled };
    });
    return isRightToLeft ? runs?.reverse() : runs;
  }

  #glyphOf(character: string): Glyph | null {
    let glyph = this.#glyphs.get(character);
    if (glyph === undefined) this.#glyphs.set(character, (glyph = this.#source.find(character)));
    return glyph;
  }
}

/** Right-to-left text may need the mirror images of its brackets. */
export function charactersOf({ text, direction }: TextItem): string {
  return isReordered(text, direction) ? text + mirrored(text) : text;
}

function reversed(text: string): string {
  return [...text].reverse().join('');
}
