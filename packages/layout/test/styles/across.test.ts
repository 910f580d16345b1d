// The styles that set several rows side by side.
import { convert } from '@dw2doc/preset';
import { readPdf } from '@dw2doc/tooling/pdf';
import { column, compute, srd } from '@dw2doc/tooling/srd';
import { describe, expect, it } from 'vitest';
import { laidOut, ofKind, ofRole, tableOf, textsIn } from './laid-out.js';

const numbered = (length) => Array.from({ length }, (_, n) => [n + 1]);

/** Lengths are thousandths of an inch. */
function labels(stock, source = {}) {
  const all = { width: 2000, height: 1000, columns: 2, rows: 2, 'columns.spacing': 125, ...stock };
  const keys = Object.entries(all).map(([key, value]) => [`label.${key}`, value]);
  const margins = ['left', 'right', 'top', 'bottom'].map((side) => [`print.margin.${side}`, 500]);
  return srd({
    settings: { processing: 2, units: 2, ...Object.fromEntries([...keys, ...margins]) },
    columns: { n: 'long' },
    bands: { detail: 1000 },
    body: [column(1, { name: 'n', width: 500, height: 200 })],
    ...source,
  });
}

describe('labels', () => {
  it.each([
    ['no', ['1,2', '3,4', '5,6', '7']],
    ['yes', ['1,3', '2,4', '5,7', '6']],
  ])('fill each sheet in turn, with topdown=%s', async (topdown, expected) => {
    const report = await laidOut(labels({ topdown }), { data: numbered(7), records: true });
    expect(tableOf(report).map(String)).toEqual(expected);
    expect(ofRole(report).findIndex(({ breakBefore }) => breakBefore)).toBe(2);
    expect(ofRole(report).flatMap(({ records }) => records)).toEqual(numbered(7));
  });

  it("print on the stock's pitch, to the foot of the sheet that it was made for", async () => {
    const stock = { width: 2400, columns: 3, 'columns.spacing': 150, height: 900, rows: 10 };
    const source = labels({ ...stock, 'rows.spacing': 111 });
    const { pages } = await readPdf(
      (await convert(source, { data: numbered(31), to: 'pdf' })).bytes,
    );
    expect(pages.map(({ texts }) => texts.length)).toEqual([30, 1]);
    expect(pages[0]).toMatchObject({ width: 612, height: 792 });
    const [first] = pages[0].texts;
    for (const { text, x, y } of pages.flatMap(({ texts }) => texts)) {
      const place = (Number(text) - 1) % 30;
      expect(x - first.x).toBeCloseTo((place % 3) * 2.55 * 72, 1);
      expect(y - first.y).toBeCloseTo(Math.floor(place / 3) * 1.011 * 72, 1);
    }
  });

  it.each([{ sheet: 'no' }, { rows: 40 }, { rows: undefined, height: undefined }])(
    'are as many to a page as fit, with %j',
    async (stock) => {
      const report = await laidOut(labels(stock), { data: numbered(40), paper: 'letter' });
      expect(ofRole(report).findIndex(({ breakBefore }) => breakBefore)).toBe(10);
    },
  );

  it('slide within their own label only', async () => {
    const body = [
      column(1, { name: 'n', width: 500, height: 200, slideleft: 'yes' }),
      compute("'after'", { x: 500, width: 500, height: 200, slideleft: 'yes' }),
    ];
    const [row] = ofRole(await laidOut(labels({}, { body }), { data: numbered(2) }));
    const [one, afterOne, two, afterTwo] = textsIn(row).map(({ box }) => box.x);
    expect([one, two]).toEqual([0, 153]);
    expect(afterOne).toBeLessThan(12);
    expect(afterTwo).toBeCloseTo(afterOne + 153);
  });

  it('each have the colour of their own row', async () => {
    const bands = { detail: { height: 1000, color: '255\tif(n = 2, 65280, 255)' } };
    const rows = ofRole(await laidOut(labels({}, { bands }), { data: numbered(3) }));
    expect(rows.map((row) => ofKind(row, 'shape').map(({ fill }) => fill.color))).toEqual([
      ['#FF0000', '#00FF00'],
      ['#FF0000'],
    ]);
  });
});

describe('N-Up', () => {
  const nUp = (...more) =>
    srd({
      settings: { rows_per_detail: 2 },
      columns: { n: 'long' },
      bands: { summary: 20 },
      body: [
        column(1, { name: 'n_1', row_in_detail: 1 }),
        column(1, { name: 'n_2', row_in_detail: 2, x: 100, color: '0\tif(n = 4, 255, 0)' }),
        compute('sum(n for all)', { band: 'summary' }),
        ...more,
      ],
    });

  it('shows consecutive rows, which computed fields reach by subscript', async () => {
    const report = await laidOut(nUp(compute('n[1] * 10', { x: 200 })), { data: numbered(5) });
    expect(tableOf(report).map(String)).toEqual(['1,2,20', '3,4,40', '5,']);
    expect(tableOf(report, 'summary')).toEqual([['15']]);
    expect(textsIn(ofRole(report)[1])[1].style.color).toBe('#FF0000');
  });

  it('starts a new band with each group', async () => {
    const report = await laidOut(nUp('group(level=1 by=("n > 3"))'), { data: numbered(5) });
    expect(tableOf(report).map(String)).toEqual(['1,2', '3', '4,5']);
  });
});
