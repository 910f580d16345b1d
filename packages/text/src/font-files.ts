import type { Font, FontFiles } from '@dw2doc/core';
import { type Metrics, metricsOf, setMetrics } from './measure.js';
import { isKnownFace } from './typefaces.js';

/**
 * Matches a word of a script that the width tables lack, and whose letters may join or change
 * places: Armenian, Hebrew, Arabic, and the scripts of South and South-East Asia. It also matches a
 * letter with accents that are stored apart from it.
 * @internal
 */
export const SHAPED_WORD =
  /([\u0530-\u10ff\u1200-\u1cff\ufb1d-\ufdff\ufe70-\ufefc](?:[\u0530-\u10ff\u1200-\u1cff\ufb1d-\ufdff\ufe70-\ufefc]|\p{M}|\u200c|\u200d)*|\P{M}[\u0300-\u036f]+)/u;

/** Tells whether the text has such a word. The first test rules most text out quickly. @internal */
export function needsShaping(text: string): boolean {
  return /[\u02ff-\ufefc]/.test(text) && SHAPED_WORD.test(text);
}

const MAX_CACHED_WORDS = 2000;

const measured = new WeakSet<Font>();

/**
 * From now on this font object is measured by font files wherever the width tables can only guess:
 * throughout, if they lack its face, and otherwise in the scripts that they lack.
 * @internal
 */
export function measureByFiles(font: Font, files: FontFiles): Font {
  if (measured.has(font)) return font;
  measured.add(font);
  const tables = metricsOf(font);
  const line = isKnownFace(font) ? undefined : files.lineOf(font);
  const advance = line ? advancesFromFile(font, files, tables) : tables.advance;
  setMetrics(font, {
    screenScale: line ? 1 : tables.screenScale,
    lineHeight: line ? (line.ascent + line.descent) * font.size : tables.lineHeight,
    ascent: line ? line.ascent * font.size : tables.ascent,
    advance,
    shapedAdvances: shapedMeasurer(font, files, advance),
  });
  return font;
}

function advancesFromFile(font: Font, files: FontFiles, tables: Metrics): Metrics['advance'] {
  const known = new Map<number, number>();
  return (codePoint) => {
    let advance = known.get(codePoint);
    if (advance === undefined) {
      const guess = tables.advance(codePoint);
      const isControl = guess === 0 || codePoint < 0x20;
      const ems = isControl ? undefined : files.widthOf(String.fromCodePoint(codePoint), font);
      known.set(codePoint, (advance = ems === undefined ? guess : ems * font.size));
    }
    return advance;
  };
}

/** Fitting measures a text several times, and reports repeat their words, so results are kept. */
function shapedMeasurer(font: Font, files: FontFiles, advance: Metrics['advance']) {
  const known = new Map<string, readonly number[]>();

  function guessed(letter: string): number {
    return advance(letter.codePointAt(0) ?? 0);
  }

  function ofWord(word: string): readonly number[] {
    const kept = known.get(word);
    if (kept) return kept;
    const ems = files.widthOf(word, font);
    // In a browser the font may yet be fetched, so a guess is not kept.
    if (ems === undefined) return byUnit(word, guessed);
    const own = byUnit(word, (letter) => {
      const width = guessed(letter) === 0 ? undefined : files.widthOf(letter, font);
      return width === undefined ? guessed(letter) : width * font.size;
    });
    // A shaped word has one width, which is shared among its letters in proportion to their own.
    const sum = own.reduce((a, b) => a + b, 0);
    const advances = sum === 0 ? own : own.map((width) => (width * ems * font.size) / sum);
    if (known.size >= MAX_CACHED_WORDS) known.clear();
    known.set(word, advances);
    return advances;
  }

  return (text: string): number[] | undefined => {
    if (!needsShaping(text)) return undefined;
    const advances: number[] = [];
    text.split(SHAPED_WORD).forEach((part, index) => {
      for (const each of index % 2 === 1 ? ofWord(part) : byUnit(part, guessed))
        advances.push(each);
    });
    return advances;
  };
}

/** Gives a width for each UTF-16 unit. The second unit of a letter has none. */
function byUnit(text: string, widthOf: (letter: string) => number): number[] {
  const widths: number[] = [];
  for (const letter of text) {
    widths.push(widthOf(letter));
    if (letter.length > 1) widths.push(0);
  }
  return widths;
}
