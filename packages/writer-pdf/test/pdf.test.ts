import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { collect, filesInMemory, write } from '@dw2doc/core';
import { pdfText } from '@dw2doc/tooling/golden/pdf-text';
import { band, box, layoutOf, pageFact, template, textAt } from '@dw2doc/tooling/layouts';
import { readPdf } from '@dw2doc/tooling/pdf';
import { pdfPlugin } from '@dw2doc/writer-pdf';
import { describe, expect, it } from 'vitest';
import { inFont, oneBand, pdfOf, startJob, textsOf } from './documents.js';

const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==';
const image = {
  kind: 'image',
  name: 'logo',
  box: box([0, 0, 20, 20]),
  opacity: 1,
  description: 'logo.png',
};
const picture = (bytes) => ({
  kind: 'picture',
  id: 'p',
  mediaType: 'image/png',
  bytes,
  width: 1,
  height: 1,
});

describe('text', () => {
  it('can be selected, where the page view put it', async () => {
    const elements = [
      textAt([10, 20, 100, 12]),
      textAt([100, 50, 100, 12], { style: { align: 'right' } }),
      textAt([200, 70, 40, 12], { style: { rotation: 90 } }),
    ];
    const { pages } = await pdfOf(oneBand(elements, ['a (b) \\ c', 1234.5, 'up']));
    const [left, right, turned] = pages[0].texts;
    expect(pages).toMatchObject([{ width: 300, height: 100 }]);
    expect(left).toMatchObject({ text: 'a (b) \\ c', x: 10, y: 29.75 });
    expect(right.x + right.width).toBeCloseTo(200, 1);
    expect(turned).toMatchObject({ text: 'up', rotation: 90 });
  });

  it('that touches its neighbour is still read apart from it', async () => {
    const elements = [
      textAt([0, 0, 50, 12], { style: { align: 'right' } }),
      textAt([50, 0, 50, 12]),
    ];
    const { pages } = await pdfOf(oneBand(elements, ['120', '0345']));
    expect(textsOf(pages[0])).toEqual(['120', '0345']);
  });

  it('keeps every letter when a font has more codes than one byte holds', async () => {
    const ranges = [
      [0x100, 0x131],
      [0x21, 0x7e],
      [0xc0, 0xff],
      [0x410, 0x45f],
    ];
    const letters = ranges.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, at) => String.fromCharCode(first + at)),
    );
    const detail = template('detail', 12, [textAt([0, 0, 290, 12])]);
    const lines = letters.join('').match(/.{1,20}/g);
    const { pages } = await pdfOf(
      layoutOf(
        [detail],
        lines.map((line) => band(0, [line])),
      ),
    );
    expect(letters.length).toBeGreaterThan(256);
    expect(pages.flatMap(textsOf)).toEqual(lines);
  });

  it('knows the page count on the first page', async () => {
    const detail = template('detail', 100, [textAt([0, 0, 50, 12])]);
    const { pages } = await pdfOf(layoutOf([detail], Array(3).fill(band(0, [pageFact('count')]))));
    expect(pages.map(textsOf)).toEqual([['3'], ['3'], ['3']]);
  });
});

describe('fonts', () => {
  it('stands a twin in for each common face, with Greek and Cyrillic', async () => {
    const faces = [
      { bold: true },
      { face: 'Times New Roman', italic: true },
      { face: 'Courier New' },
    ];
    const words = ['Ελληνικά', 'Русский', 'Łódź€5'];
    const elements = faces.map((font, index) => inFont(font, 20 * index));
    const { pages, fonts, warnings } = await pdfOf(oneBand(elements, words));
    expect(textsOf(pages[0])).toEqual(words);
    expect(fonts).toEqual(['Arimo-Bold', 'Tinos-Italic', 'Cousine-Regular']);
    expect(warnings).toEqual([]);
  });

  it('puts a combining accent on its letter, among letters that need no shaping', async () => {
    const { pages } = await pdfOf(oneBand([inFont({}), inFont({}, 20)], ['qa', 'q\u0301a']));
    const [plain, accented] = [0, 20].map((y) =>
      pages[0].texts.filter((each) => each.y > y && each.y < y + 15),
    );
    const end = (texts) => texts.at(-1).x + texts.at(-1).width;
    expect(textsOf({ texts: accented }).join('')).toBe('q\u0301a');
    expect(end(accented)).toBeCloseTo(end(plain), 0);
  });

  it('warns once of the glyphs that no font has', async () => {
    const { warnings } = await pdfOf(
      oneBand([inFont({}), inFont({ bold: true }, 20)], ['中文', '中 한']),
    );
    expect(warnings).toMatchObject([
      { code: 'missing-glyphs', remedy: expect.stringContaining('--font-dir') },
    ]);
    expect(warnings[0].message).toContain('中 (U+4E2D), 文 (U+6587), 한 (U+D55C)');
  });

  it('takes the real face from the font folder, and names a damaged file there', async () => {
    const path = createRequire(import.meta.url).resolve(
      '@expo-google-fonts/tinos/700Bold/Tinos_700Bold.ttf',
    );
    const fontDir = filesInMemory([
      { name: 'any.ttf', bytes: readFileSync(path) },
      { name: 'broken.ttf', bytes: new Uint8Array(40) },
    ]);
    const { fonts, warnings } = await pdfOf(oneBand([inFont({ face: 'Tinos' })], ['x']), {
      fontDir,
    });
    expect(fonts).toEqual(['Tinos-Bold']);
    expect(warnings).toMatchObject([{ code: 'unusable-font', place: { file: 'broken.ttf' } }]);
  });
});

describe('pictures and shapes', () => {
  it('stores a picture once', async () => {
    const rows = (count) => Array(count).fill(band(0, [picture(Buffer.from(PNG, 'base64'))]));
    const images = async (count) =>
      (await pdfOf(layoutOf([template('detail', 60, [image])], rows(count)))).source.match(
        /\/Subtype \/Image/g,
      );
    expect(await images(5)).toEqual(await images(1));
    expect(await images(1)).not.toBeNull();
  });

  it('leaves out a damaged picture, and says so', async () => {
    const { pages, warnings } = await pdfOf(
      oneBand([image, inFont({})], [picture(new Uint8Array(9)), 'kept']),
    );
    expect(textsOf(pages[0])).toEqual(['kept']);
    expect(warnings).toMatchObject([{ code: 'unreadable-picture' }]);
  });

  it('draws shapes as vectors', async () => {
    const stroke = { color: '#FF0000', width: 1, dash: 'dot' };
    const line = {
      kind: 'shape',
      shape: 'line',
      name: 'l',
      box: box([1, 2, 30, 40]),
      stroke,
      rising: true,
    };
    const { bytes } = await pdfOf(oneBand([line], [null]));
    expect(await pdfText(bytes)).toContain('stroke M1 42 L31 2 stroke=#ff0000 width=1 dash=1 2 0');
  });
});

describe('a setting', () => {
  const line = (y, stroke) => ({
    kind: 'shape',
    shape: 'line',
    name: `line_${y}`,
    box: box([0, y, 30, 0]),
    stroke: { color: '#000000', width: 1, dash: 'solid', ...stroke },
  });

  it('does not reach what is drawn after it', async () => {
    const elements = [
      line(1, { color: '#FF000080', width: 3, dash: 'dash' }),
      line(2, { dash: 'dot' }),
      line(3),
      textAt([0, 10, 50, 12], { style: { color: '#0000FF80' } }),
      textAt([0, 30, 20, 12], { style: { color: '#00FF00' } }),
      textAt([0, 50, 50, 12]),
    ];
    const { bytes } = await pdfOf(
      oneBand(elements, [null, null, null, 'a', 'too long to fit', 'c']),
    );
    const painted = (await pdfText(bytes)).trimEnd().split('\n');
    expect(painted.slice(2).filter((each) => !each.startsWith('clip'))).toEqual([
      'stroke M0 1 L30 1 stroke=#ff0000 width=3 dash=18 9 0 CA=0.5',
      'stroke M0 2 L30 2 stroke=#000000 width=1 dash=1 2 0',
      'stroke M0 3 L30 3 stroke=#000000 width=1 dash=0',
      'text 0 19.75 "a" Arimo-Regular 10 fill=#0000ff ca=0.5 mode=0',
      'text 0 39.75 "too long to fit" Arimo-Regular 10 fill=#00ff00 mode=0 clipped=yes',
      'text 0 59.75 "c" Arimo-Regular 10 fill=#000000 mode=0',
    ]);
  });
});

describe('the document', () => {
  it('keeps its large pages in order, which are compressed in the background', async () => {
    const detail = template('detail', 12, [textAt([0, 0, 90, 12])]);
    const sizes = [1000, 1000, 3, 1000];
    const bands = sizes.flatMap((size, page) =>
      Array.from({ length: size }, (_, row) => ({
        ...band(0, [`Page ${page} row ${row}`]),
        breakBefore: row === 0 ? 'page' : undefined,
      })),
    );
    const tall = { page: { height: 13_000 } };
    const layout = () => layoutOf([detail], bands, tall);
    const { pages, source } = await pdfOf(layout());
    expect(pages.map((page) => textsOf(page).at(-1))).toEqual(
      sizes.map((size, page) => `Page ${page} row ${size - 1}`),
    );
    expect((await pdfOf(layout())).source).toBe(source);
  });

  it('has its properties, links and nested bookmarks', async () => {
    const heading = (level) => template('groupHeader', 12, [textAt([0, 0, 90, 12])], { level });
    const detail = template('detail', 12, [
      textAt([0, 0, 90, 12], { link: 'https://example.com/ä' }),
    ]);
    const bands = [band(0, ['North']), band(1, ['Tromsø']), band(2, ['site'])];
    const { info, bookmarks, pages } = await pdfOf(
      layoutOf([heading(1), heading(2), detail], bands, { title: 'Ventes (é) 中' }),
    );
    expect(info).toMatchObject({
      Title: 'Ventes (é) 中',
      Language: 'en-US',
      CreationDate: 'D:20240301093000Z',
    });
    expect(bookmarks).toEqual(['North', 'North > Tromsø']);
    expect(pages[0].links).toEqual(['https://example.com/%C3%A4']);
  });

  it('holds several reports, each with its paper and a bookmark', async () => {
    async function* reports() {
      for (const [title, width] of [
        ['One', 200],
        ['Two', 400],
      ]) {
        const detail = template('detail', 12, [textAt([0, 0, 90, 12])]);
        yield {
          layout: layoutOf([detail], [band(0, [title])], { title, page: { width } }),
          job: startJob(),
        };
      }
    }
    const { pages, bookmarks } = await readPdf(
      await collect(pdfPlugin.writers[0].writeAll(reports())),
    );
    expect(pages.map(({ width }) => width)).toEqual([200, 400]);
    expect(bookmarks).toEqual(['One', 'Two']);
  });

  it('is the same for the same input', async () => {
    const once = async () => (await pdfOf(oneBand([inFont({})], ['x']))).source;
    expect(await once()).toBe(await once());
  });

  it('gives its first page before the later rows are read', async () => {
    let read = 0;
    async function* bands() {
      while (read++ < 100) yield [band(0, [pageFact('count')])];
    }
    const layout = layoutOf([template('detail', 100, [inFont({})])], [], { bands: bands() });
    await write(layout, startJob()).next();
    expect(read).toBeLessThan(5);
  });
});
