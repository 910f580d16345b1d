import { collect, createPipeline, write } from '@dw2doc/core';
import { convert } from '@dw2doc/preset';
import { band, box, layoutOf, template, textAt } from '@dw2doc/tooling/layouts';
import { column, srd, text } from '@dw2doc/tooling/srd';
import { htmlPlugin } from '@dw2doc/writer-html';
import { describe, expect, it } from 'vitest';

// What a browser makes of these documents is in checks/html.check.ts.

const report = srd({
  columns: { name: 'char(30)', amount: 'decimal(2)' },
  bands: { header: 20 },
  body: [
    text('Name', { band: 'header' }),
    column(1, { name: 'name' }),
    column(2, { name: 'amount', x: 100, format: '#,##0.00;[red](#,##0.00)' }),
  ],
});

async function htmlOf(options) {
  const { bytes } = await convert(report, { to: 'html', data: [['Ann', -1234.5]], ...options });
  return new TextDecoder().decode(bytes);
}

async function written(layout, options = {}) {
  return new TextDecoder().decode(
    await collect(write(layout, createPipeline([htmlPlugin]).startJob(options))),
  );
}

describe.each(['table', 'pages', 'form'])('%s', (htmlMode) => {
  it('is one whole document, with its rules in the head', async () => {
    const html = await htmlOf({ htmlMode });
    expect(html).toMatch(/^<!DOCTYPE html>\n<html lang="en-US">.*<\/html>\n$/s);
    expect(html.lastIndexOf('<style>')).toBeLessThan(html.indexOf('<body>'));
  });

  it('keeps data as text', async () => {
    const html = await htmlOf({ htmlMode, data: [['<b>"&\u0001', 1]] });
    expect(html).toContain('&lt;b&gt;&quot;&amp;');
    expect(html).not.toContain('\u0001');
  });

  it('keeps its headings when there are no rows', async () => {
    expect(await htmlOf({ htmlMode, data: [] })).toContain('>Name<');
  });
});

describe('a table', () => {
  it('shows values in their formats and colours', async () => {
    expect(await htmlOf({})).toMatch(/style="color:#FF0000">\(1,234\.50\)<\/td>/);
  });

  it('streams a long report, and still has a rule for a look that comes late', async () => {
    const element = textAt([0, 0, 200, 15]);
    const overrides = { 0: { ...element, style: { ...element.style, color: '#123456' } } };
    const bands = [
      ...Array(3000).fill(band(0, ['x'.repeat(200)])),
      band(0, ['last'], { overrides }),
    ];
    const html = await written(layoutOf([template('detail', 15, [element])], bands));
    const [, name] = /class="(\w+)">last</.exec(html);
    expect(html.slice(html.indexOf('</table>'))).toMatch(new RegExp(`\\.${name}{.*color:#123456`));
  });
});

it.each([
  ['pages', 1],
  ['table', 2],
])('as %s, stores a picture that every row shows %i times', async (htmlMode, copies) => {
  const image = {
    kind: 'image',
    name: 'logo',
    box: box([0, 0, 20, 20]),
    opacity: 1,
    description: '',
  };
  const picture = {
    kind: 'picture',
    id: 'p',
    mediaType: 'image/png',
    bytes: Uint8Array.of(1, 2, 3),
    width: 1,
    height: 1,
  };
  const layout = layoutOf([template('detail', 30, [image])], Array(9).fill(band(0, [picture])));
  const html = await written(layout, { htmlMode });
  expect(html.match(/data:image\/png;base64,AQID/g)).toHaveLength(copies);
  expect(html.match(/<use |<img /g)).toHaveLength(9);
});

it.each([
  [{ htmlMode: 'frames' }, 'one of table, pages, form'],
  [{ formAction: '/save' }, 'Add --html-mode form'],
  [{ htmlMode: 'form', formAction: ' Java\tScript:alert(1)' }, 'Give an http or https address'],
  [{ htmlMode: 'form', formRows: '5-' }, 'selects no row: the report has 1'],
  [{ htmlMode: 'form', formColumns: '3' }, 'selects no column: the report has 2'],
  [{ htmlMode: 'form', formRows: 'all' }, '(--form-rows) cannot be "all"'],
])('refuses %o', async (options, message) => {
  await expect(htmlOf(options)).rejects.toThrow(message);
});
