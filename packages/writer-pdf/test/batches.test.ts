// The documents of one process share fonts. None of them may show a trace of another.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { inflateSync } from 'node:zlib';
import { filesInMemory } from '@dw2doc/core';
import { codesShown } from '@dw2doc/tooling/golden/pdf-text';
import { create } from 'fontkit';
import { expect, it, vi } from 'vitest';
import { inFont, oneBand, pdfOf, textsOf } from './documents.js';

const TINOS = readFileSync(
  createRequire(import.meta.url).resolve('@expo-google-fonts/tinos/700Bold/Tinos_700Bold.ttf'),
);

const statement = (words: string) => oneBand([inFont({})], [words]);

it('writes the same bytes whatever was written before', async () => {
  for (const earlier of ['Zoë Quist', 'enola', 'q\u0301a']) await pdfOf(statement(earlier));
  const late = await pdfOf(statement('alone'));
  vi.resetModules();
  const first = await (await import('./documents.js')).pdfOf(statement('alone'));
  expect(late.source).toBe(first.source);
  expect(textsOf(late.pages[0])).toEqual(['alone']);
});

it("stores the glyphs of a document's own text, each under its code, and no others", async () => {
  await pdfOf(statement('Wim Quist'));
  const { source, bytes } = await pdfOf(statement('miW'));
  const streamOf = (key: string) => {
    const [, id] = new RegExp(`/${key} (\\d+) 0 R`).exec(source);
    const [, data] = new RegExp(`\\n${id} 0 obj\\n.*?stream\\n(.*?)\\nendstream`, 's').exec(source);
    return inflateSync(Buffer.from(data, 'latin1'));
  };
  const font = create(streamOf('FontFile2'));
  const map = streamOf('CIDToGIDMap');
  const codes = await codesShown(bytes);
  const widths = codes.map((code) => font.getGlyph(map.readUInt16BE(2 * code)).advanceWidth);
  expect(font.numGlyphs).toBe(4);
  // These are Arial's widths of m, i and W.
  expect(widths).toEqual([1706, 455, 1933]);
});

it('reads a font folder once, and tells each document of the damaged file there', async () => {
  const folder = filesInMemory([
    { name: 'any.ttf', bytes: TINOS },
    { name: 'broken.ttf', bytes: new Uint8Array(40) },
  ]);
  const find = vi.spyOn(folder, 'find');
  for (let count = 0; count < 3; count++) {
    const layout = oneBand([inFont({ face: 'Tinos' })], ['x']);
    const { fonts, warnings } = await pdfOf(layout, { fontDir: folder });
    expect(fonts).toEqual(['Tinos-Bold']);
    expect(warnings).toMatchObject([{ code: 'unusable-font', place: { file: 'broken.ttf' } }]);
  }
  expect(find).toHaveBeenCalledTimes(2);
});

it('sees a font that is added to the folder', async () => {
  const names: string[] = [];
  const fontDir = {
    list: (extension: string) => names.filter((name) => name.endsWith(extension)),
    find: (name: string) => (names.includes(name) ? { name, bytes: TINOS } : undefined),
  };
  const fontsUsed = async () =>
    (await pdfOf(oneBand([inFont({ face: 'Tinos' })], ['x']), { fontDir })).fonts;
  expect(await fontsUsed()).not.toEqual(['Tinos-Bold']);
  names.push('new.ttf');
  expect(await fontsUsed()).toEqual(['Tinos-Bold']);
});

it('tries again a font that could not be read', async () => {
  const fontDir = filesInMemory([{ name: 'any.ttf', bytes: TINOS }]);
  const written = () => pdfOf(oneBand([inFont({ face: 'Tinos' })], ['x']), { fontDir });
  const find = vi.spyOn(fontDir, 'find').mockReturnValue(undefined);
  expect((await written()).warnings).toMatchObject([{ code: 'unusable-font' }]);
  find.mockRestore();
  expect(await written()).toMatchObject({ fonts: ['Tinos-Bold'], warnings: [] });
});
