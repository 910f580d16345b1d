import type { Font } from '@dw2doc/core';
import { isSureToFit } from './fit.js';
import { MAX_HEADROOM } from './headroom.js';
import { metricsOf } from './measure.js';

const SPACE = 0x20;
const LAST_ASCII = 0x7e;

type FitTest = (text: string, width: number) => boolean;

const known = new WeakMap<Font, FitTest>();

/** Gives `isSureToFit` for one font, with a table of its ASCII letters for long runs of cells. @internal */
export function quickFitTest(font: Font): FitTest {
  let test = known.get(font);
  if (!test) known.set(font, (test = createTest(font)));
  return test;
}

function createTest(font: Font): FitTest {
  const { size } = font;
  const { advance } = metricsOf(font);
  // Each is looked up when it is first met, since a font file may have to be opened for it.
  const advances = new Float64Array(LAST_ASCII + 1).fill(NaN);

  function learn(text: string, width: number): boolean {
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= SPACE && code <= LAST_ASCII) advances[code] = advance(code);
    }
    return isSureToFit(text, font, width);
  }

  return (text, width) => {
    let sum = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < SPACE || code > LAST_ASCII) return isSureToFit(text, font, width);
      sum += advances[code] as number;
    }
    if (Number.isNaN(sum)) return learn(text, width);
    return text.length * size < width || sum * MAX_HEADROOM <= width;
  };
}
