import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indexAcross } from '../src/index.js';

it('gives every item near a span, in order', () => {
  const spans = fc
    .tuple(fc.integer({ min: -100, max: 3000 }), fc.constantFrom(0, 1, 20, 20, 60, -30, 2500))
    .map(([left, width]) => ({ left, right: left + width }));
  const lists = fc.array(spans, { maxLength: 150, size: 'max' });
  const property = fc.property(lists, spans, fc.nat(10), (items, span, margin) => {
    const ends = ({ left, right }) => [Math.min(left, right), Math.max(left, right)];
    const [from, to] = ends(span);
    const isNear = (item) => ends(item)[0] <= to + margin && ends(item)[1] >= from - margin;
    const found = indexAcross(items, (item) => item)(span, margin);
    expect(found.filter(isNear)).toEqual(items.filter(isNear));
  });
  fc.assert(property, { seed: 19, numRuns: 200 });
});

it('gives only a few of a long line of items', () => {
  const items = Array.from({ length: 2000 }, (_, at) => ({ left: at * 50, right: at * 50 + 48 }));
  expect(indexAcross(items, (item) => item)(items[700]).length).toBeLessThan(5);
});
