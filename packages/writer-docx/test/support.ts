import { createPipeline, collect, write } from '@dw2doc/core';
import { builtInPlugins, convert } from '@dw2doc/preset';
import { faultsOf, readWord } from '@dw2doc/tooling/word';
import { expect } from 'vitest';

/** Two pixels by one. */
export const PNG = Uint8Array.from(
  atob(
    'iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAIAAAB7QOjdAAAADUlEQVR4nGP4zwAE/wEHAAH/4iOeWQAAAABJRU5ErkJggg==',
  ),
  (character) => character.charCodeAt(0),
);

function reopened(bytes, diagnostics) {
  const document = readWord(bytes);
  expect(faultsOf(document)).toEqual([]);
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  return { ...document, warnings, codes: warnings.map(({ code }) => code) };
}

export async function toWord(source, options = {}) {
  const { bytes, diagnostics } = await convert(source, { to: 'docx', ...options });
  return reopened(bytes, diagnostics);
}

export const FONT = {
  face: 'Arial',
  family: 'sans',
  size: 10,
  bold: false,
  italic: false,
  underline: false,
  strike: false,
};

export function textElement(x, y, width, height, more = {}) {
  const style = {
    font: FONT,
    color: '#000000',
    align: 'left',
    verticalAlign: 'top',
    wrap: false,
    rotation: 0,
  };
  return { kind: 'text', name: 'text', box: { x, y, width, height }, style, ...more };
}

/** Writes a Layout that is made by hand, on Letter paper. */
export async function layoutToWord({ page = {}, ...head }, bands) {
  const job = createPipeline(builtInPlugins).startJob({ to: 'docx' });
  const margins = { top: 36, right: 36, bottom: 36, left: 36 };
  async function* batches() {
    yield bands;
  }
  const layout = {
    name: 'layout',
    title: 'layout',
    locale: job.locale,
    fields: [],
    page: { width: 612, height: 792, margins, scale: 1, ...page },
    bands: batches(),
    ...head,
  };
  return reopened(await collect(write(layout, job)), job.diagnostics);
}
