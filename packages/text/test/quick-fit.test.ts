import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isSureToFit, quickFitTest } from '../src/index.js';

const plain = { family: 'sans', bold: false, italic: false, underline: false, strike: false };

it('agrees with the general test of what is sure to fit', () => {
  const fonts = ['Arial', 'Courier New', 'Unknown'].map((face) => ({ ...plain, face, size: 9 }));
  const texts = fc.string({ unit: fc.constantFrom(...'iWm 1.é漢\n\t'), maxLength: 12 });
  const widths = fc.integer({ min: 0, max: 100 });
  const property = fc.property(fc.constantFrom(...fonts), texts, widths, (font, text, width) => {
    expect(quickFitTest(font)(text, width)).toBe(isSureToFit(text, font, width));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
