import type { Font as Program } from 'fontkit';

/** One glyph of a shaped word. Lengths are in ems. */
export interface ShapedGlyph {
  readonly id: number;
  readonly codePoints: readonly number[];
  /** The width that the font gives the glyph, which a PDF reader moves on by. */
  readonly width: number;
  /** The distance to the next glyph once the word is shaped. */
  readonly advance: number;
  readonly right: number;
  readonly up: number;
}

/** The part of a word that one font draws. Its glyphs run from left to right. */
export interface ShapedText {
  readonly program: Program;
  readonly text: string;
  readonly glyphs: readonly ShapedGlyph[];
  /** The width is in ems. */
  readonly width: number;
}

const MAX_CACHED_WORDS = 20_000;

/** Shaping is slow, and the documents of a batch repeat most of their words. */
const cache = new WeakMap<Program, Map<string, ShapedText>>();

/** Joins, reorders and positions letters by the font's own tables. */
export function shape(text: string, program: Program, direction?: 'ltr' | 'rtl'): ShapedText {
  let words = cache.get(program);
  if (!words || words.size >= MAX_CACHED_WORDS) cache.set(program, (words = new Map()));
  const key = `${direction ?? ''} ${text}`;
  let shaped = words.get(key);
  if (!shaped) words.set(key, (shaped = shapeAnew(text, program, direction)));
  return shaped;
}

function shapeAnew(text: string, program: Program, direction?: 'ltr' | 'rtl'): ShapedText {
  const run = program.layout(text, [], undefined, undefined, direction);
  const em = program.unitsPerEm;
  const glyphs = run.glyphs.map(({ id, codePoints, advanceWidth }, index) => {
    const { xAdvance = advanceWidth, xOffset = 0, yOffset = 0 } = run.positions[index] ?? {};
    const place = { advance: xAdvance / em, right: xOffset / em, up: yOffset / em };
    return { id, codePoints, width: advanceWidth / em, ...place };
  });
  return { program, text, glyphs, width: glyphs.reduce((sum, { advance }) => sum + advance, 0) };
}
