import { failure, type Font, type FontFiles, type Job, messageOf } from '@dw2doc/core';
import { SHAPED_WORD } from '@dw2doc/text';
import type { Font as Program } from 'fontkit';
import { readFallbackFont, readFallbackFontNow } from '#platform-fonts';
import { familiesFor } from './face-names.js';
import {
  type FallbackFont,
  fallbackFontOf,
  type FontFile,
  glyphIn,
  programsIn,
} from './font-file.js';
import type { FontIndex } from './font-index.js';
import { indexOfFolder, indexOfSystem } from './shared-indexes.js';
import { shape, type ShapedText } from './shape-word.js';

/** A symbol font keeps its characters from U+F000 on (OpenType, "Non-Standard (Symbol) Fonts"). */
const SYMBOL_PAGE = 0xf000;
const MAX_CACHED_WORDS = 20_000;

export const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

/** What has been found for one face, weight and slant. */
interface FoundStyle {
  readonly real: Program | undefined;
  /** The fonts found for characters that neither the face nor its bundled fallback has. */
  readonly others: Map<number, Program | undefined>;
  readonly words: Map<string, ShapedText[]>;
}

const bundledPrograms = new WeakMap<Uint8Array, Program>();
const styleKeys = new WeakMap<Font, string>();
const finders = new WeakMap<Job['options'], FontFinder>();

/** Measuring and drawing share one finder, so that they agree and open each file once. */
export function fontFinderOf(job: Job): FontFinder {
  let finder = finders.get(job.options);
  if (!finder) finders.set(job.options, (finder = new FontFinder(job)));
  return finder;
}

/** A finder holds its job, which would otherwise stay in memory until a full garbage collection. */
export function releaseFontFinder(job: Job): void {
  finders.delete(job.options);
}

/** Finds the font for a character: the real face, then a bundled fallback, then any that has it. */
export class FontFinder implements FontFiles {
  readonly #job: Job;
  readonly #own: FontIndex | undefined;
  readonly #system: FontIndex | undefined;
  readonly #fallbacks = new Map<FallbackFont, Program | undefined>();
  readonly #styles = new Map<string, FoundStyle>();
  readonly #warnOfFile = (file: FontFile) => warnOfFile(file, this.#job);

  constructor(job: Job) {
    const { fontDir, systemFonts } = job.options;
    this.#job = job;
    this.#own = fontDir && indexOfFolder(fontDir);
    this.#system = systemFonts === false ? undefined : indexOfSystem();
  }

  /** Gives the file of the face itself, if there is one. */
  realFace(font: Font): Program | undefined {
    return this.#styleOf(font).real;
  }

  /** Loads the bundled font that stands in for the face. In a browser it has to be fetched. */
  async fallback(font: Font): Promise<Program> {
    const name = fallbackFontOf(font);
    try {
      const program = this.fallbackNow(font) ?? bundledProgramIn(await readFallbackFont(name));
      this.#fallbacks.set(name, program);
      return program;
    } catch (error) {
      throw unreadableFallback(name, error);
    }
  }

  /** Gives that font if it takes no waiting. If it is damaged, `fallback` reports the fault. */
  fallbackNow(font: Font): Program | undefined {
    const name = fallbackFontOf(font);
    if (!this.#fallbacks.has(name)) {
      const given = this.#own?.findFile(`${name}.ttf`, this.#warnOfFile);
      this.#fallbacks.set(name, given ?? bundledProgramNow(name));
    }
    return this.#fallbacks.get(name);
  }

  programFor(character: string, font: Font): Program | undefined {
    const { real, others } = this.#styleOf(font);
    const codePoint = character.codePointAt(0) ?? 0;
    if (real && codePointIn(real, character) !== undefined) return real;
    const fallback = this.fallbackNow(font);
    if (fallback?.hasGlyphForCodePoint(codePoint)) return fallback;
    if (!others.has(codePoint)) {
      const region = regionOf(font, this.#job.locale.tag);
      const own = this.#own?.findCharacter(codePoint, font, region, this.#warnOfFile);
      others.set(codePoint, own ?? this.#system?.findCharacter(codePoint, font, region));
    }
    return others.get(codePoint);
  }

  /** Shapes a word, in reading order. It gives undefined if no font has one of its letters. */
  shapeWord(word: string, font: Font, direction?: 'ltr' | 'rtl'): ShapedText[] | undefined {
    const { words } = this.#styleOf(font);
    const key = `${direction ?? ''} ${word}`;
    let shaped = words.get(key);
    if (shaped) return shaped;
    shaped = this.#splitByFont(word, font)?.map((part) => shape(...part, direction));
    if (words.size >= MAX_CACHED_WORDS) words.clear();
    if (shaped) words.set(key, shaped);
    return shaped;
  }

  lineOf(font: Font): ReturnType<FontFiles['lineOf']> {
    const program = this.realFace(font);
    if (!program) return undefined;
    // The ascent and descent are those that browsers use. Windows' own pair is often far taller in
    // fonts that stack marks, since it has to cover every glyph.
    const { ascent, descent, unitsPerEm } = program;
    return { ascent: ascent / unitsPerEm, descent: Math.abs(descent) / unitsPerEm };
  }

  widthOf(word: string, font: Font): number | undefined {
    if (SHAPED_WORD.test(word)) {
      return this.shapeWord(word, font)?.reduce((sum, { width }) => sum + width, 0);
    }
    const program = this.programFor(word, font);
    const codePoint = program && codePointIn(program, word);
    if (!program || codePoint === undefined) return undefined;
    return glyphIn(program, codePoint).width;
  }

  /** Letters join only within one font, so a font that has the whole word is preferred. */
  #splitByFont(word: string, font: Font): [text: string, program: Program][] | undefined {
    const letters = [...word].filter((letter) => !INVISIBLE.test(letter));
    const programs = letters.map((letter) => this.programFor(letter, font));
    const whole = [...new Set(programs)].find(
      (program) => program && letters.every((letter) => codePointIn(program, letter) !== undefined),
    );
    if (whole) return [[word, whole]];
    const parts: [string, Program][] = [];
    for (const [index, letter] of letters.entries()) {
      const [program, last] = [programs[index], parts.at(-1)];
      if (!program) return undefined;
      if (last?.[1] === program) last[0] += letter;
      else parts.push([letter, program]);
    }
    return parts;
  }

  #styleOf(font: Font): FoundStyle {
    const key = styleKeyOf(font);
    let style = this.#styles.get(key);
    if (style) return style;
    let real: Program | undefined;
    for (const family of familiesFor(font.face)) {
      real ??= this.#own?.findFamily(family, font, this.#warnOfFile);
      real ??= this.#system?.findFamily(family, font);
    }
    this.#styles.set(key, (style = { real, others: new Map(), words: new Map() }));
    return style;
  }
}

function bundledProgramNow(name: FallbackFont): Program | undefined {
  try {
    const bytes = readFallbackFontNow(name);
    return bytes && bundledProgramIn(bytes);
  } catch {
    // The fault is reported when the font is needed for drawing.
    return undefined;
  }
}

function bundledProgramIn(bytes: Uint8Array): Program {
  const program = bundledPrograms.get(bytes) ?? programsIn(bytes)[0];
  if (!program) throw new Error('it holds no font');
  bundledPrograms.set(bytes, program);
  return program;
}

/** The key is kept, since it is asked for at every word that is measured. */
export function styleKeyOf(font: Font): string {
  let key = styleKeys.get(font);
  if (key === undefined) {
    styleKeys.set(font, (key = `${font.face}\n${font.family} ${font.bold} ${font.italic}`));
  }
  return key;
}

/** Gives the code point under which the font keeps the character, if it has it. */
export function codePointIn(program: Program, character: string): number | undefined {
  const codePoint = character.codePointAt(0) ?? 0;
  if (program.hasGlyphForCodePoint(codePoint)) return codePoint;
  const symbol = SYMBOL_PAGE + codePoint;
  return codePoint <= 0xff && program.hasGlyphForCodePoint(symbol) ? symbol : undefined;
}

/** Chooses which country's forms of the shared CJK ideographs to prefer. */
function regionOf({ face }: Font, locale: string): string {
  if (/\p{sc=Hangul}|gulim|dotum|batang|malgun/iu.test(face) || locale.startsWith('ko'))
    return 'kr';
  if (/ms p?(gothic|mincho)|ｍｓ|meiryo/i.test(face) || locale.startsWith('ja')) return 'jp';
  return /mingliu|明體|正黑/i.test(face) || /^zh.*-(TW|HK|Hant)/.test(locale) ? 'tc' : 'sc';
}

function warnOfFile({ name }: FontFile, job: Job): void {
  job.warn({
    code: 'unusable-font',
    message: 'This font is damaged, has no outlines or forbids embedding, so it is not used.',
    remedy: 'Replace it with a TrueType or OpenType font that may be embedded.',
    place: { file: name },
  });
}

function unreadableFallback(name: FallbackFont, cause: unknown) {
  const message = `The font ${name}.ttf, which comes with dw2doc, cannot be read: ${messageOf(cause)}`;
  const remedy = 'Install dw2doc again, or give a folder that holds the font with --font-dir.';
  return failure({ code: 'missing-font', message, remedy }, cause);
}
