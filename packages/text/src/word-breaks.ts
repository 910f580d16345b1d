/** Thai, Lao, Burmese and Khmer are written without spaces between words. */
const UNSPACED_TEXT = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]+/g;

const NO_BREAKS: ReadonlySet<number> = new Set();

let segmenter: Intl.Segmenter | undefined;
/** A paragraph is asked about once for each of its lines. */
let last = { text: '', breaks: NO_BREAKS };

/** Finds where words meet in the scripts that need a dictionary for it. */
export function dictionaryBreaks(text: string): ReadonlySet<number> {
  if (text === last.text) return last.breaks;
  last = { text, breaks: text.search(UNSPACED_TEXT) < 0 ? NO_BREAKS : findBreaks(text) };
  return last.breaks;
}

function findBreaks(text: string): Set<number> {
  segmenter ??= new Intl.Segmenter('th', { granularity: 'word' });
  const breaks = new Set<number>();
  for (const stretch of text.matchAll(UNSPACED_TEXT)) {
    for (const { index, isWordLike } of segmenter.segment(stretch[0])) {
      if (index > 0 && isWordLike) breaks.add(stretch.index + index);
    }
  }
  return breaks;
}
