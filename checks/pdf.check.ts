// PDF with what a unit test lacks: the bundled command, a browser, installed fonts and a renderer.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { collect, createPipeline, write } from '@dw2doc/core';
import { convert } from '@dw2doc/preset';
import { band, box, layoutOf, template } from '@dw2doc/tooling/layouts';
import { readPdf } from '@dw2doc/tooling/pdf';
import { column, srd } from '@dw2doc/tooling/srd';
import { pdfPlugin } from '@dw2doc/writer-pdf';
import { describe, expect, it } from 'vitest';

const REPORT = srd({
  columns: { words: 'char(60)' },
  body: [column(1, { name: 'words', width: 400 })],
});

/** The colour at a point of the first page, as Poppler draws it. */
function colorAt(pdf, x, y) {
  const crop = ['-r', '288', '-x', `${4 * x}`, '-y', `${4 * y}`, '-W', '1', '-H', '1'];
  return [...execFileSync('pdftoppm', [...crop, '-l', '1'], { input: pdf }).subarray(-3)];
}

describe('fills, as Poppler draws them', () => {
  function filled(fill) {
    const shape = { kind: 'shape', shape: 'rectangle', name: 'r', box: box([0, 0, 200, 60]), fill };
    const layout = layoutOf([template('detail', 60, [shape])], [band(0, [null])]);
    return collect(write(layout, createPipeline([pdfPlugin]).startJob()));
  }
  const near = (...channels) => channels.map((channel) => expect.closeTo(channel, -1));
  const fading = (color) => ({
    kind: 'gradient',
    shape: 'linear',
    angle: 0,
    stops: [
      { at: 0, color: '#FF0000' },
      { at: 1, color },
    ],
  });

  it('runs a gradient from one colour to another, or to nothing', async () => {
    expect(colorAt(await filled(fading('#0000FF')), 50, 30)).toEqual(near(191, 0, 64));
    expect(colorAt(await filled(fading('#FF000000')), 150, 30)).toEqual(near(255, 191, 191));
  });

  it('hatches over a background', async () => {
    const pdf = await filled({
      kind: 'hatch',
      hatch: 'vertical',
      color: '#0000FF',
      background: '#FFFF00',
    });
    expect([12, 15, 210].map((x) => colorAt(pdf, x, 30))).toEqual([
      near(0, 0, 255),
      near(255, 255, 0),
      near(255, 255, 255),
    ]);
  });
});

const HAS_CJK = existsSync('/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc');

it.skipIf(!HAS_CJK)('takes Chinese and Korean from an installed font, glyph by glyph', async () => {
  const words = 'Ωя中文한글A';
  const { bytes, diagnostics } = await convert(REPORT, { to: 'pdf', data: [[words]] });
  expect((await readPdf(bytes)).pages[0].texts.map(({ text }) => text).join('')).toBe(words);
  expect(execFileSync('pdffonts', ['-'], { input: bytes, encoding: 'utf8' })).toMatch(
    /NotoSansCJK.* yes yes yes/,
  );
  expect(diagnostics).toEqual([]);
});
