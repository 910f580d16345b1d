import { convert } from '@dw2doc/preset';
import { srd, statement } from '@dw2doc/tooling/srd';
import { unzipSync } from 'fflate';
import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import barcode from '../src/index.js';

const CODES = ['https://example.com/?a=1&b=2', 'Größe 5'];

function run(to, codes, symbology = 'qrcode') {
  const box = { band: 'detail', x: 0, y: 0, width: 90, height: 90 };
  const control = statement('barcode', { ...box, name: 'b_code', symbology, expression: 'code' });
  const report = srd({ columns: { code: 'char(60)' }, bands: { detail: 96 }, body: [control] });
  return convert(report, { to, data: codes.map((code) => ({ code })), plugins: [barcode] });
}

function picturesIn(bytes, format) {
  if (format !== 'html') {
    return Object.values(unzipSync(bytes, { filter: ({ name }) => name.endsWith('.png') }));
  }
  const found = new TextDecoder().decode(bytes).matchAll(/image\/png;base64,([\w+/=]+)/g);
  return [...found].map(([, base64]) => Buffer.from(base64, 'base64'));
}

function scan(png) {
  const { data, width, height } = PNG.sync.read(Buffer.from(png));
  return jsQR(new Uint8ClampedArray(data), width, height)?.data;
}

it.each(['xlsx', 'docx', 'html'])('puts codes that scan into %s', async (format) => {
  const { bytes, diagnostics } = await run(format, [...CODES, null]);
  expect(picturesIn(bytes, format).map(scan)).toEqual(CODES);
  expect(diagnostics).toEqual([]);
});

it('reports a value that the symbology cannot hold, and draws the rest', async () => {
  const { bytes, diagnostics } = await run('html', ['letters', '4006381333931'], 'ean13');
  expect(diagnostics).toMatchObject([{ code: 'invalid-barcode', place: { control: 'b_code' } }]);
  expect(picturesIn(bytes, 'html')).toHaveLength(1);
});
