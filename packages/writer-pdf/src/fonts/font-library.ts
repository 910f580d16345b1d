import type { Font, Job } from '@dw2doc/core';
import { isBarCodeFace, isSymbolFace } from '@dw2doc/text';
import type { TextItem } from '@dw2doc/views';
import type { Font as Program } from 'fontkit';
import type { Document } from '../document/document.js';
import { embedFont } from './embed-font.js';
import { Face, type Glyph } from './face.js';
import {
  codePointIn,
  type FontFinder,
  fontFinderOf,
  INVISIBLE,
  releaseFontFinder,
  styleKeyOf,
} from './font-finder.js';
import { charactersOf, GlyphCache } from './glyph-cache.js';

const MAX_CHARACTERS_NAMED = 8;
/** PDF/A forbids a font's own glyph for a missing character, so a square is drawn instead. */
const MISSING_SIGN = '\u25a1';

/** Embeds the fonts of one document, and keeps the glyphs that have been used. */
export class FontLibrary {
  readonly #document: Document;
  readonly #job: Job;
  readonly #finder: FontFinder;
  readonly #faces = new Map<Program, Face>();
  readonly #byStyle = new Map<string, GlyphCache>();
  /** The styles in which any character can be drawn without waiting for a file. */
  readonly #ready = new Map<string, GlyphCache>();
  readonly #missing = new Set<string>();

  constructor(document: Document, job: Job) {
    this.#document = document;
    this.#job = job;
    this.#finder = fontFinderOf(job);
  }

  /** Gives the item's glyph cache, unless a bundled font has to be loaded first. */
  ready(item: TextItem): GlyphCache | undefined {
    const { font } = item;
    const known = this.#ready.get(styleKeyOf(font));
    if (known) return known;
    const fallback = this.#finder.fallbackNow(font);
    const main = this.#finder.realFace(font) ?? fallback;
    if (!main || (!fallback && !hasAll(main, charactersOf(item)))) return undefined;
    const glyphCache = this.#styleOf(font, main);
    if (fallback) this.#ready.set(styleKeyOf(font), glyphCache);
    return glyphCache;
  }

  async load({ font }: TextItem): Promise<GlyphCache> {
    const fallback = await this.#finder.fallback(font);
    return this.#styleOf(font, this.#finder.realFace(font) ?? fallback);
  }

  /** Writes the fonts, once all text is drawn. */
  end(): void {
    const faces = [...this.#faces.values()].filter(({ isShown }) => isShown);
    for (const { glyphs } of faces) this.#document.conformance.checkGlyphCount(glyphs.size);
    for (const face of faces) embedFont(face, this.#document);
    releaseFontFinder(this.#job);
  }

  /** Warns, once, of the characters that no font had. */
  reportMissingGlyphs(job: Job): void {
    const missing = [...this.#missing];
    if (missing.length === 0) return;
    this.#missing.clear();
    const named = missing.slice(0, MAX_CHARACTERS_NAMED).map(describeCharacter).join(', ');
    const unnamed = missing.length - MAX_CHARACTERS_NAMED;
    const more = unnamed > 0 ? ` and ${unnamed} more` : '';
    job.warn({
      code: 'missing-glyphs',
      message: `No font has ${named}${more}, so the PDF shows boxes in their place.`,
      remedy:
        'Install a font that has them, such as Noto Sans CJK, or give its folder with --font-dir.',
    });
  }

  #styleOf(font: Font, program: Program): GlyphCache {
    const key = styleKeyOf(font);
    let glyphCache = this.#byStyle.get(key);
    if (!glyphCache) this.#byStyle.set(key, (glyphCache = this.#openStyle(font, program)));
    return glyphCache;
  }

  #openStyle(font: Font, program: Program): GlyphCache {
    const isFallback = !this.#finder.realFace(font);
    if (isFallback && standsForSymbols(font)) warnOfFace(font, this.#job);
    const main = this.#faceOf(program);
    return new GlyphCache(isFallback ? main : undefined, {
      find: (character) => this.#findGlyph(character, font, main),
      shape: (word, direction) =>
        this.#finder
          .shapeWord(word, font, direction)
          ?.map((shaped) => ({ face: this.#faceOf(shaped.program), shaped })),
    });
  }

  #findGlyph(character: string, font: Font, main: Face): Glyph | null {
    const own = codePointIn(main.program, character);
    // Some bar code fonts have a symbol at the soft hyphen, which text fonts do not print.
    const isSymbol = own !== undefined && character === '\u00ad' && standsForSymbols(font);
    if (INVISIBLE.test(character) && !isSymbol) return null;
    if (own !== undefined) return main.glyphOf(own, character);
    const program = this.#finder.programFor(character, font);
    if (program) return this.#faceOf(program).glyphOf(character.codePointAt(0) ?? 0, character);
    const fallback = this.#faceOf(this.#finder.fallbackNow(font) ?? main.program);
    if (/\s/.test(character)) return fallback.glyphOf(0x20, ' ');
    this.#missing.add(character);
    return fallback.glyphOf(MISSING_SIGN.charCodeAt(0), MISSING_SIGN);
  }

  #faceOf(program: Program): Face {
    let face = this.#faces.get(program);
    if (!face) this.#faces.set(program, (face = new Face(program, this.#document.file)));
    return face;
  }
}

function hasAll(program: Program, text: string): boolean {
  return [...text].every((one) => codePointIn(program, one) !== undefined || INVISIBLE.test(one));
}

/** No other font can take the place of such a face. */
function standsForSymbols({ face }: Font): boolean {
  return isSymbolFace(face) || isBarCodeFace(face);
}

function describeCharacter(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `${character} (U+${code})`;
}

function warnOfFace({ face }: Font, job: Job): void {
  job.warn({
    code: 'missing-font',
    message: `The font ${face.trim()} was not found, so its symbols appear as ordinary letters.`,
    remedy: 'Install it, or give its folder with --font-dir.',
  });
}
