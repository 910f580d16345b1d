// Listing and parsing fonts takes far longer than writing a short document. So the jobs of a
// process share one index of the system's fonts, and one for each font folder.
import type { Files } from '@dw2doc/core';
import { systemFonts } from '#platform-fonts';
import { FONT_EXTENSIONS } from './font-file.js';
import { FontIndex } from './font-index.js';

/** The system's folders are listed again after this long, so that a service sees a new font. */
const LISTING_LIFE_MS = 2000;

const folders = new WeakMap<Files, FontIndex>();
let system: { index: FontIndex; listedAt: number } | undefined;

export function indexOfFolder(folder: Files): FontIndex {
  const files = FONT_EXTENSIONS.flatMap((extension) => folder.list(extension)).map((name) => ({
    path: name,
    name,
    read: () => folder.find(name)?.bytes,
  }));
  let index = folders.get(folder);
  if (!index?.holds(files)) folders.set(folder, (index = new FontIndex(files, true)));
  return index;
}

export function indexOfSystem(): FontIndex {
  if (system && performance.now() - system.listedAt < LISTING_LIFE_MS) return system.index;
  const files = systemFonts();
  const index = system?.index.holds(files) ? system.index : new FontIndex(files, false);
  system = { index, listedAt: performance.now() };
  return index;
}
