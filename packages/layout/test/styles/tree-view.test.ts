import { convert } from '@dw2doc/preset';
import { column, compute, srd } from '@dw2doc/tooling/srd';
import { findAll, readWorkbook } from '@dw2doc/tooling/workbook';
import { describe, expect, it } from 'vitest';
import { laidOut, ofKind, ofRole, tableOf } from './laid-out.js';

const tree = (processing = 8) =>
  srd({
    settings: { processing },
    columns: { country: 'char(10)', town: 'char(10)', street: 'char(10)' },
    body: [
      'group(level=1 header.height=20 by=("country")) group(level=2 header.height=20 by=("town"))',
      column(1, { band: 'header.1', x: 40 }),
      column(2, { band: 'header.2', x: 60 }),
      column(3, { x: 80 }),
      compute('if(isExpanded(getRow(), 2), "open", "shut")', { band: 'header.2', x: 200 }),
      'tree(showconnectlines=yes indent=20 defaultexpandtolevel=1)',
    ],
  });

const data = [
  ['A', 'a', 'one'],
  ['A', 'b', 'two'],
  ['B', 'c', 'three'],
];

describe('a tree view', () => {
  it('keeps the rows of nodes that start folded', async () => {
    const report = await laidOut(tree(), { data });
    expect(tableOf(report).flat()).toEqual(['one', 'two', 'three']);
    expect(tableOf(report, 'groupHeader')[1]).toEqual(['a', 'shut']);
    expect(report.templates.some(({ repeats }) => repeats)).toBe(false);
  });

  it('draws a line past a row only where a later sibling follows', async () => {
    const leaves = ofRole(await laidOut(tree(), { data }));
    const lines = leaves.map((leaf) => ofKind(leaf, 'shape').map(({ box }) => box.x));
    expect(lines).toEqual([[12, 27], [12], []]);
  });

  it('is an outline in Excel, open to its default level, with nothing drawn', async () => {
    const [sheet] = readWorkbook((await convert(tree(), { data })).bytes).sheets;
    const outline = findAll(sheet.xml, 'row').map(({ attributes: { outlineLevel = 0, hidden } }) =>
      hidden ? `(${outlineLevel})` : outlineLevel,
    );
    expect(outline.join(' ')).toBe('0 1 (2) 1 (2) 0 1 (2)');
    expect(sheet.drawing).toBeUndefined();
  });

  it('is ruled when it has a grid', async () => {
    const isRuled = async (processing) =>
      ofRole(await laidOut(tree(processing), { data }))[0].shown.some(
        (e) => e.name === 'grid line',
      );
    expect([await isRuled(8), await isRuled(9)]).toEqual([false, true]);
  });
});
