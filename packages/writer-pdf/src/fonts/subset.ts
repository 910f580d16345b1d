import { crc32 } from '@dw2doc/core';
import type { Font as Program } from 'fontkit';
import { Prepared, type Value } from '../file/objects.js';
import { compressed, type Stream } from '../file/stream.js';
import { type Glyph, GLYPH_UNITS } from './face.js';
import { isCff } from './font-file.js';
import { toUnicode } from './to-unicode.js';

/** All that a document stores about the glyphs that it takes from one font. */
export interface Subset {
  /** The font's name, after the six capitals that mark a subset (ISO 32000-1, 9.6.4). */
  readonly name: string;
  /** A font file that holds only these glyphs. */
  readonly file: Stream;
  readonly widths: Prepared;
  readonly toUnicode: Stream;
  /** For TrueType outlines, the place in the file of the glyph for each code. */
  readonly glyphMap: Stream | undefined;
}

/** The subsets that are kept of one font may take about this much. */
const MAX_CACHED_BYTES = 4 * 2 ** 20;
const TAG_LETTERS = 6;

/**
 * The documents of a batch often use the very same glyphs. A subset is reused only for exactly
 * those that it was made from, so no file depends on another, or shows what another holds.
 */
const cache = new WeakMap<Program, { subsets: Map<string, Subset>; bytes: number }>();

/** The glyphs must be in the order of their codes. One that has no text is copied as `noText`. */
export function subsetOf(program: Program, glyphs: readonly Glyph[], noText: string): Subset {
  let kept = cache.get(program);
  if (!kept || kept.bytes > MAX_CACHED_BYTES) {
    cache.set(program, (kept = { subsets: new Map(), bytes: 0 }));
  }
  // No text holds a control character.
  const key = glyphs.map(({ id, text }) => `${id} ${text || noText}`).join('\n');
  const known = kept.subsets.get(key);
  if (known) return known;
  const subset = {
    name: `${tagFor(key)}+${program.postscriptName?.replaceAll(' ', '_') ?? 'Unnamed'}`,
    file: trimmed(fileOf(program, glyphs)),
    widths: new Prepared(widthsOf(glyphs)),
    toUnicode: trimmed(toUnicode(glyphs, noText)),
    glyphMap: isCff(program) ? undefined : trimmed(glyphMapOf(glyphs)),
  };
  kept.subsets.set(key, subset);
  kept.bytes += subset.file.bytes.length + subset.widths.syntax.length + 2 * key.length;
  return subset;
}

function fileOf(program: Program, glyphs: readonly Glyph[]): Stream {
  const subset = program.createSubset();
  for (const { id } of glyphs) subset.includeGlyph(id);
  const bytes = subset.encode();
  const entries = isCff(program) ? { Subtype: 'CIDFontType0C' } : { Length1: bytes.length };
  return compressed(entries, bytes);
}

/** Each run of codes is given as its first code and a list of widths (9.7.4.3). */
function widthsOf(glyphs: readonly Glyph[]): Value[] {
  const entries: Value[] = [];
  let run: number[] = [];
  let next: number | undefined;
  for (const { code, width } of glyphs) {
    if (code !== next) entries.push(code, (run = []));
    run.push(width * GLYPH_UNITS);
    next = code + 1;
  }
  return entries;
}

function glyphMapOf(glyphs: readonly Glyph[]): Stream {
  const map = new DataView(new ArrayBuffer(2 * ((glyphs.at(-1)?.code ?? 0) + 1)));
  glyphs.forEach(({ code }, place) => map.setUint16(2 * code, place));
  return compressed({}, new Uint8Array(map.buffer));
}

/** A copy lets go of the larger buffer that the compressor wrote into. */
function trimmed({ dictionary, bytes }: Stream): Stream {
  return { dictionary, bytes: new Uint8Array(bytes) };
}

/** Different subsets get different tags, so that programs which merge files keep them apart. */
function tagFor(key: string): string {
  let rest = crc32(new TextEncoder().encode(key));
  let tag = '';
  for (; tag.length < TAG_LETTERS; rest = Math.floor(rest / 26)) {
    tag += String.fromCharCode(0x41 + (rest % 26));
  }
  return tag;
}
