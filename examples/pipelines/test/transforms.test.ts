import { definePlugin } from '@dw2doc/core';
import { convert } from '@dw2doc/preset';
import { statementReport } from '@dw2doc/tooling/command';
import { readPdf } from '@dw2doc/tooling/pdf';
import { text } from '@dw2doc/tooling/srd';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { maskColumn } from '../mask-column.js';
import { watermark } from '../watermark.js';

const data = Array.from({ length: 70 }, () => ({ customer: 'Lovelace', amount: 2 }));

const having = (transform) => [
  definePlugin({ name: 'test', transforms: [{ name: 'test', transform }] }),
];

it.each([
  { to: 'xlsx' },
  { to: 'xlsx', flat: true },
  { to: 'docx' },
  { to: 'html' },
  { to: 'html', htmlMode: 'form' },
])(
  'leaves a masked column nowhere in %o, and keeps the watermark where there are layers',
  async (options) => {
    const plugins = having((layout) => watermark(maskColumn(layout, 'Customer'), 'DRAFT'));
    const { bytes } = await convert(statementReport(), { data, plugins, ...options });
    const parts = options.to === 'html' ? [bytes] : Object.values(unzipSync(bytes));
    const all = parts.map((part) => strFromU8(part)).join();
    expect(all).toContain('•••••');
    expect(all).not.toContain('Lovelace');
    expect(all.includes('DRAFT')).toBe(!options.flat);
  },
);

it("marks every page, beside the report's own foreground", async () => {
  const report = `${statementReport()}\n${text('Own', { band: 'foreground', x: 300 })}`;
  const plugins = having((layout) => watermark(layout, 'DRAFT'));
  const { pages } = await readPdf((await convert(report, { data, plugins, to: 'pdf' })).bytes);
  expect(pages).toHaveLength(2);
  for (const { texts } of pages) {
    expect(texts.map((each) => each.text)).toEqual(expect.arrayContaining(['Own', 'DRAFT']));
  }
});
