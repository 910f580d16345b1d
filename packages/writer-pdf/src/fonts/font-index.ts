import { baseName, type Font } from '@dw2doc/core';
import type { Font as Program } from 'fontkit';
import { fileNameStart, plainName } from './face-names.js';
import { type FontFile, programsIn, styleOf } from './font-file.js';

type OnUnusable = (file: FontFile) => void;
type Style = Pick<Font, 'bold' | 'italic'>;

/** What is remembered of a file, whose bytes are kept only once one of its fonts is chosen. */
interface Entry {
  readonly file: FontFile;
  readonly plainName: string;
  kept?: Program[];
  families?: string[];
  /** By region, since the fonts of a collection may differ. */
  readonly characters: Map<string, Set<number>>;
}

/** Files of wide coverage, which are opened before the rest when a character is sought. */
const BROAD_FONTS = [
  /^(dejavusans(bold)?|arial(bd)?|segoeuib?|seguisym)ttf$/,
  /^(notosanscjk|sourcehansans|notosans(sc|tc|kr|jp))/,
  /^(msyh|simsun|malgun|gulim|msgothic|pingfang|applesdgothic|hiragino)/,
  /^(wqy|droidsansfallback|nanumgothic|arialuni)/,
  /^notosans/,
];

/** A large family may have hundreds of files, and its plainest have the shortest names. */
const MAX_FILES_PER_FAMILY = 16;

/**
 * A set of font files, opened as sparingly as their names allow. Many jobs share it, so what a
 * search finds, and which unusable files it tells of, never depend on the searches before it.
 */
export class FontIndex {
  readonly #entries: readonly Entry[];
  readonly #thorough: boolean;
  /** The files in the order in which they are searched for a character, plain and bold. */
  readonly #ranked = new Map<boolean, readonly Entry[]>();

  /** A `thorough` index seeks a family inside every file, whatever its name. */
  constructor(files: readonly FontFile[], thorough: boolean) {
    this.#thorough = thorough;
    this.#entries = files.map((file) => ({
      file,
      plainName: plainName(file.name),
      characters: new Map(),
    }));
  }

  /** Tells whether these are the files that it was made from. */
  holds(files: readonly FontFile[]): boolean {
    const isSame = ({ file }: Entry, index: number) => file.path === files[index]?.path;
    return files.length === this.#entries.length && this.#entries.every(isSame);
  }

  /** Gives the first font of the file that has this name. */
  findFile(name: string, onUnusable?: OnUnusable): Program | undefined {
    const wanted = name.toLowerCase();
    const entry = this.#entries.find(({ file }) => baseName(file.name).toLowerCase() === wanted);
    const all = entry ? this.#open(entry, onUnusable) : [];
    if (entry && all.length > 0) entry.kept = all;
    return all[0];
  }

  findFamily(family: string, style: Style, onUnusable?: OnUnusable): Program | undefined {
    const candidates = this.#thorough ? this.#entries : this.#namedLike(family);
    const isOfFamily = (program: Program) => plainName(program.familyName ?? '') === family;
    const programs = candidates.flatMap((entry) => {
      if (entry.families?.length && !entry.families.includes(family)) return [];
      const all = this.#open(entry, onUnusable);
      entry.families = all.map((program) => plainName(program.familyName ?? ''));
      if (entry.families.includes(family)) entry.kept = all;
      return all.filter(isOfFamily);
    });
    return programs.sort((a, b) => mismatch(a, style) - mismatch(b, style))[0];
  }

  /**
   * Finds a font that has the character. `region` picks among the fonts of a CJK collection: `sc`,
   * `tc`, `jp` or `kr`.
   */
  findCharacter(
    codePoint: number,
    { bold }: Style,
    region: string,
    onUnusable?: OnUnusable,
  ): Program | undefined {
    for (const entry of this.#rankedFor(bold)) {
      const characters = entry.characters.get(region);
      if (characters && !characters.has(codePoint)) continue;
      const all = this.#open(entry, onUnusable);
      const regional = all.find(({ postscriptName }) => postscriptName?.includes(`CJK${region}`));
      const program = regional ?? all[0];
      if (program?.hasGlyphForCodePoint(codePoint)) {
        entry.kept = all;
        return program;
      }
      if (program && !characters) entry.characters.set(region, new Set(program.characterSet));
    }
    return undefined;
  }

  #rankedFor(bold: boolean): readonly Entry[] {
    const rank = ({ plainName: name }: Entry) => {
      const breadth = BROAD_FONTS.findIndex((pattern) => pattern.test(name));
      const isPlain = !/italic|oblique|light|thin|medium|black/.test(name);
      const suits = isPlain && /bold|bd/.test(name) === bold;
      return 2 * (breadth < 0 ? BROAD_FONTS.length : breadth) + (suits ? 0 : 1);
    };
    const ranked = this.#ranked.get(bold) ?? this.#entries.toSorted((a, b) => rank(a) - rank(b));
    this.#ranked.set(bold, ranked);
    return ranked;
  }

  #namedLike(family: string): Entry[] {
    const start = fileNameStart(family);
    const distance = ({ plainName: name }: Entry) => (name.startsWith(family) ? 0 : 1);
    return this.#entries
      .filter(({ plainName: name }) => name.startsWith(start) || name.startsWith(family))
      .sort((a, b) => distance(a) - distance(b) || a.plainName.length - b.plainName.length)
      .slice(0, MAX_FILES_PER_FAMILY);
  }

  #open(entry: Entry, onUnusable: OnUnusable | undefined): Program[] {
    const programs = entry.kept ?? readPrograms(entry);
    if (programs.length === 0) onUnusable?.(entry.file);
    return programs;
  }
}

/** A file that cannot be read is tried again later, but one that is read and unusable is not. */
function readPrograms(entry: Entry): Program[] {
  let bytes: Uint8Array | undefined;
  try {
    bytes = entry.file.read();
    const programs = bytes ? programsIn(bytes) : [];
    if (programs.length > 0) return programs;
  } catch {
    // A damaged file is as unusable as one whose fonts cannot be embedded.
  }
  if (bytes) entry.kept = [];
  return [];
}

/** A plain font can be thickened or slanted, but a bold or italic one cannot be made plain. */
function mismatch(program: Program, wanted: Style): number {
  const has = styleOf(program);
  const cost = (aspect: keyof Style) =>
    Number(has[aspect] !== wanted[aspect]) * (has[aspect] ? 4 : 1);
  return cost('bold') + cost('italic');
}
