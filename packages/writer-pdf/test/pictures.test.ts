// Every kind of PNG, as pdf.js decodes it from the PDF.
import { crc32, deflateSync } from 'node:zlib';
import { box } from '@dw2doc/tooling/layouts';
import { picturesShown } from '@dw2doc/tooling/golden/pdf-text';
import { describe, expect, it } from 'vitest';
import { oneBand, pdfOf } from './documents.js';

const [GRAY, RGB, INDEXED, GRAY_ALPHA, RGBA] = [0, 2, 3, 4, 6];
const PALETTE = { PLTE: [255, 0, 0, 0, 0, 255] };
const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const gray = (level: number, alpha = 255) => [level, level, level, alpha];

function chunk(type: string, data: number[] | Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  const whole = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  whole.writeUInt32BE(data.length);
  whole.writeUInt32BE(crc32(body), whole.length - 4);
  return whole;
}

/** Makes a picture of two pixels. With two rows of bytes it is interlaced, a pixel to a pass. */
function png(colorType: number, depth: number, rows: number[][], more = {}): Buffer {
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', [0, 0, 0, 2, 0, 0, 0, 1, depth, colorType, 0, 0, rows.length - 1]),
    ...Object.entries<number[]>(more).map(([type, data]) => chunk(type, data)),
    chunk('IDAT', deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row])))),
    chunk('IEND', []),
  ]);
}

function pdfShowing(bytes: Uint8Array, options?) {
  const image = { kind: 'image', name: 'p', box: box([0, 0, 20, 10]), opacity: 1, description: '' };
  const picture = { kind: 'picture', id: 'p', mediaType: 'image/png', bytes, width: 2, height: 1 };
  return pdfOf(oneBand([image], [picture]), options);
}

describe('a PNG', () => {
  it.each([
    ['is grey', png(GRAY, 8, [[10, 200]]), [gray(10), gray(200)]],
    ['has a clear grey', png(GRAY, 8, [[0, 200]], { tRNS: [0, 200] }), [gray(0), gray(200, 0)]],
    [
      'has a clear colour',
      png(RGB, 8, [[255, 0, 0, 0, 0, 255]], { tRNS: [0, 0, 0, 0, 0, 255] }),
      [RED, [0, 0, 255, 0]],
    ],
    ['suggests a palette', png(RGB, 8, [[0, 0, 255, 255, 0, 0]], PALETTE), [BLUE, RED]],
    ['has a bit to a pixel', png(INDEXED, 1, [[0b1000_0000]], PALETTE), [BLUE, RED]],
    [
      'has a translucent palette',
      png(INDEXED, 4, [[0x10]], { ...PALETTE, tRNS: [128] }),
      [BLUE, [255, 0, 0, 128]],
    ],
    ['is grey with alpha', png(GRAY_ALPHA, 8, [[10, 255, 200, 7]]), [gray(10), gray(200, 7)]],
    [
      'has 16 bits with alpha',
      png(RGBA, 16, [[255, 255, 0, 0, 0, 0, 255, 255, 0, 0, 0, 0, 255, 255, 64, 1]]),
      [RED, [0, 0, 255, 64]],
    ],
    ['is interlaced', png(INDEXED, 8, [[1], [0]], PALETTE), [BLUE, RED]],
    [
      'is interlaced with 16 bits',
      png(GRAY, 16, [
        [10, 10],
        [200, 200],
      ]),
      [gray(10), gray(200)],
    ],
    [
      'has a faulty colour profile',
      png(GRAY_ALPHA, 8, [[10, 255, 200, 7]], { iCCP: [65, 0, 9, 9] }),
      [gray(10), gray(200, 7)],
    ],
  ])('that %s keeps its pixels', async (_, bytes, pixels) => {
    const pdf = await pdfShowing(bytes);
    expect(pdf.warnings).toEqual([]);
    expect(await picturesShown(pdf.bytes)).toEqual([pixels]);
  });

  it('has a stencil in PDF/A-1, and a soft mask in the next document', async () => {
    const bytes = png(GRAY_ALPHA, 8, [[10, 255, 200, 0]]);
    const [archival, plain] = [await pdfShowing(bytes, { pdfA: '1b' }), await pdfShowing(bytes)];
    expect(archival.warnings).toEqual([]);
    expect([archival, plain].map(({ source }) => source.includes('/SMask'))).toEqual([false, true]);
    expect(await picturesShown(archival.bytes)).toEqual([[gray(10), gray(200, 0)]]);
  });
});

it.each([
  ['a PNG that is cut short', png(GRAY, 8, [[10, 200]]).subarray(0, 45), 'it is cut short'],
  ['a PNG without its palette', png(INDEXED, 8, [[0, 1]]), 'it has no palette'],
  ['a JPEG without a frame', Uint8Array.of(0xff, 0xd8, 0xff, 0xd9), 'it holds no image'],
])('leaves out %s, and says why', async (_, bytes, reason) => {
  expect((await pdfShowing(bytes)).warnings).toMatchObject([
    { code: 'unreadable-picture', message: expect.stringContaining(reason) },
  ]);
});
