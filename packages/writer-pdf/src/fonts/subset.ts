import { crc32 } from '@dw2doc/core';
import type { Font as Program } from 'fontkit';
import { compressed, type Stream } from '../file/stream.js';

/** A font file that holds only some glyphs. */
export interface Subset {
  /** The font's name, after the six capitals that mark a subset (ISO 32000-1, 9.6.4). */
  readonly name: string;
  readonly file: Stream;
}

/** The subsets that are kept of one font may take this much. */
const MAX_CACHED_BYTES = 4 * 2 ** 20;
const TAG_LETTERS = 6;

/**
 * The documents of a batch often use the very same glyphs. A subset is reused only for exactly
 * those that it was made from, so no file depends on another, or shows what another holds.
 */
const cache = new WeakMap<Program, { subsets: Map<string, Subset>; bytes: number }>();

/** Tells PostScript outlines from TrueType ones. */
export function isCff(program: Program): boolean {
  return 'CFF ' in program;
}

/** Gives a font file that has these glyphs, numbered in this order. The first must be glyph 0. */
export function subsetOf(program: Program, ids: readonly number[]): Subset {
  let kept = cache.get(program);
  if (!kept || kept.bytes > MAX_CACHED_BYTES) {
    cache.set(program, (kept = { subsets: new Map(), bytes: 0 }));
  }
  const key = ids.join();
  let subset = kept.subsets.get(key);
  if (subset) return subset;
  const name = `${tagFor(key)}+${program.postscriptName?.replaceAll(' ', '_') ?? 'Unnamed'}`;
  kept.subsets.set(key, (subset = { name, file: fileOf(program, ids) }));
  kept.bytes += subset.file.bytes.buffer.byteLength + key.length;
  return subset;
}

function fileOf(program: Program, ids: readonly number[]): Stream {
  const subset = program.createSubset();
  for (const id of ids) subset.includeGlyph(id);
  const bytes = subset.encode();
  const entries = isCff(program) ? { Subtype: 'CIDFontType0C' } : { Length1: bytes.length };
  const file = compressed(entries, bytes);
  // A copy lets go of the larger buffer that the compressor wrote into.
  return { ...file, bytes: new Uint8Array(file.bytes) };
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
