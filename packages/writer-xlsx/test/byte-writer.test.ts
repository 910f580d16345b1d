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
  const texts = ['a b', 'a&b', ' a', 'aé', 'a\n', '_x0041_'];
  expect(texts.filter((text) => out.plainText(fragment('<t>'), text))).toEqual(['a b']);
  expect(textOf(out)).toBe('<t>a b');
});
