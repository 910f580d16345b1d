import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ciphers as inBrowser } from '../src/document/ciphers.js';
import { ciphers as onNode } from '../src/document/ciphers.node.js';
import { ByteBuffer } from '../src/file/byte-buffer.js';
import { syntaxOf, Text } from '../src/file/objects.js';

function written(value: number): string {
  const buffer = new ByteBuffer();
  buffer.number(value);
  return Buffer.from(buffer.drain()).toString();
}

it('writes any number to a thousandth, with no exponent', () => {
  const values = fc.oneof(
    fc.integer({ min: -2e9, max: 2e9 }).map((whole) => whole / 1999),
    fc.integer({ min: -20_000, max: 20_000 }).map((whole) => whole / 1000),
    fc.double({ min: -1e8, max: 1e8, noNaN: true }),
  );
  const isRight = (value: number) => written(value) === `${Math.round(value * 1000) / 1000} `;
  fc.assert(fc.property(values, isRight), { seed: 1, numRuns: 2000 });
  expect([999_999.9999, -0.0001, NaN, 1e21].map(written)).toEqual(['1000000 ', '0 ', '0 ', '0 ']);
});

it('keeps names and text from being read as syntax', () => {
  expect(syntaxOf({ A: 'a b/(é)#', B: new Text('1) \\ (2'), C: new Text('é\r'), D: 1e-9 })).toBe(
    '<< /A /a#20b#2f#28#c3#a9#29#23 /B (1\\) \\\\ \\(2) /C <feff00e9000d> /D 0 >>',
  );
});

it('encrypts in a browser as on Node', () => {
  const bytes = Uint8Array.from({ length: 64 }, (_, at) => 7 * at);
  const results = [inBrowser, onNode].map((ciphers) =>
    [
      ...(['sha256', 'sha384', 'sha512'] as const).map((hash) => ciphers.digest(hash, bytes)),
      ciphers.encrypt(bytes.slice(0, 16), bytes.slice(16, 32), bytes, false),
      ciphers.encrypt(bytes.slice(0, 32), bytes.slice(32, 48), bytes.slice(3), true),
    ].map((result) => [...result]),
  );
  expect(results[0]).toEqual(results[1]);
});
