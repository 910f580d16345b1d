import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ByteWriter, fragment } from '../src/sheet/byte-writer.js';

const textOf = (out) => Buffer.concat(out.take(true)).toString();

it('writes numbers as JavaScript does, across many pieces', () => {
  const amounts = fc.maxSafeInteger().map((n) => (n % 1e10) / 100);
  const any = fc.double({ noNaN: true, noDefaultInfinity: true });
  const numbers = fc.sample(fc.oneof(fc.integer(), amounts, any), { seed: 1, numRuns: 30_000 });
  const out = new ByteWriter();
  const gap = fragment(' é ');
  for (const number of numbers) {
    out.number(number);
    out.fragment(gap);
  }
  expect(textOf(out)).toBe(numbers.map((number) => `${number} é `).join(''));
});

it('writes nothing of text that is not plain', () => {
  const out = new ByteWriter();
  const texts = ['a b', 'a<b', ' a', 'a😀', 'a\n', '_x0041_', 'a\uFFFF'];
  expect(texts.filter((text) => out.plainText(fragment('<t>'), text))).toEqual(['a b']);
  expect(textOf(out)).toBe('<t>a b');
});

it('encodes the letters of any script, and escapes an ampersand', () => {
  const out = new ByteWriter();
  expect(out.plainText(fragment('<t>'), 'R&D é\u07FF\u0800 한글 漢字')).toBe(true);
  expect(textOf(out)).toBe('<t>R&amp;D é\u07FF\u0800 한글 漢字');
});

it("repeats a row's number, of any length, in its cells", () => {
  const out = new ByteWriter();
  for (const row of [1_048_576, 7, 10]) {
    out.newRowNumber(row);
    out.rowNumber(fragment(' AB'));
    out.markup(';');
  }
  expect(textOf(out)).toBe('1048576 AB1048576;7 AB7;10 AB10;');
});
