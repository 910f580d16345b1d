import { convert } from '@dw2doc/preset';
import { column, compute, srd } from '@dw2doc/tooling/srd';
import { all, linesOf, textIn, valuesOf } from '@dw2doc/tooling/word';
import { wordTemplate } from '@dw2doc/tooling/word-template';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { PNG, toWord } from './support.js';

const run = (text, properties = '') => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`;
const p = (...texts) =>
  `<w:p>${texts.map((text) => (text.startsWith('<') ? text : run(text))).join('')}</w:p>`;
const row = (...cells) =>
  `<w:tr>${cells.map((cell) => `<w:tc><w:tcPr/>${cell}</w:tc>`).join('')}</w:tr>`;
const table = (columns, ...rows) =>
  `<w:tbl><w:tblPr/><w:tblGrid>${'<w:gridCol/>'.repeat(columns)}</w:tblGrid>${rows.join('')}</w:tbl>`;
const textBox = (content) =>
  `<w:r><w:pict><v:shape id="box"><v:textbox><w:txbxContent>${content}</w:txbxContent></v:textbox></v:shape></w:pict></w:r>`;

const SALES = srd({
  columns: { who: 'char(20)', item: 'char(40)', price: 'decimal(2)', photo: 'char(20)' },
  table: 'arguments=(("shop", string))',
  bands: { footer: 20 },
  body: [
    'group(level=1 header.height=0 trailer.height=20 by=("who"))',
    column(3, { name: 'price_1', format: '$#,##0.00' }),
    column(4, { name: 'photo', x: 100, width: 80, height: 80, bitmapname: 'yes' }),
    compute('sum(price for group 1)', { name: 'total', band: 'trailer.1', format: '0.00' }),
    compute('cumulativesum(price for group 1)', { name: 'balance', x: 200, format: '0' }),
    compute("'Page ' + page() + ' of ' + pageCount()", { name: 'folio', band: 'footer' }),
  ],
});
const ROWS = [
  ['Ann', 'Rope', 1200, null],
  ['Ann', 'Tar', 5, null],
  ['Bo', null, 0, null],
];

function fill(body, { parts = {}, data = ROWS, ...options } = {}) {
  return toWord(SALES, {
    data,
    args: { shop: 'Quay' },
    template: wordTemplate(body, parts),
    ...options,
  });
}

describe('placeholders', () => {
  test('take displayed values, in any case and by a control’s name', async () => {
    const { body, codes } = await fill(p('{WHO}|{ item }|{price}|{price_1}|{total}|{Shop}'));
    expect(linesOf(body)).toEqual([
      'Ann|Rope|$1,200.00|$1,200.00|1205.00|Quay',
      'Ann|Tar|$5.00|$5.00|1205.00|Quay',
      'Bo||$0.00|$0.00|0.00|Quay',
    ]);
    expect(codes).toEqual([]);
  });

  test('are found however Word has split them', async () => {
    const line = 'To {who}, {#item}one {item}{/item} {not.closed {price}';
    const cuts = fc.uniqueArray(fc.integer({ min: 1, max: line.length - 1 }), { maxLength: 20 });
    const property = fc.asyncProperty(cuts, async (at) => {
      const edges = [0, ...at.sort((a, b) => a - b)];
      const runs = edges.map((start, index) => run(line.slice(start, edges[index + 1])));
      const { body } = await fill(p(runs.join('<w:proofErr w:type="spellStart"/>')), {
        data: [ROWS[0]],
      });
      expect(linesOf(body)).toEqual(['To Ann, one Rope {not.closed $1,200.00']);
    });
    await fc.assert(property, { seed: 4, numRuns: 25 });
  });

  test('have the formatting of their name, and leave their neighbours’ alone', async () => {
    const { body } = await fill(p(run('a {', '<w:i/>'), run('who', '<w:b/>'), run('} z')), {
      data: [ROWS[0]],
    });
    const runs = all(body, 'w:r').map((each) => [
      textIn(each),
      all(each, 'w:b').length,
      all(each, 'w:i').length,
    ]);
    expect(runs).toEqual([
      ['a ', 0, 1],
      ['Ann', 1, 0],
      [' z', 0, 0],
    ]);
  });

  test('keep text as text, with its line breaks', async () => {
    const { body, codes } = await fill(p('{item}'), {
      data: [['A', '<b>&{who} $& \u0007x\r\ny\tz', 1, null]],
    });
    expect(linesOf(body)).toEqual(['<b>&{who} $& x\ny\tz']);
    expect(codes).toEqual(['character-removed']);
  });

  test('are filled in text boxes, headers and footnotes for each record', async () => {
    const note = '<w:r><w:footnoteReference w:id="1"/></w:r>';
    const parts = {
      header: p('For {who}'),
      footer: p('{folio}'),
      footnotes: `<w:footnote w:id="1">${p('{price}')}</w:footnote>`,
    };
    const { body, running, part, files } = await fill(p(textBox(p('{wh', 'o}')), note), { parts });
    expect(all(body, 'w:txbxContent').map(textIn)).toEqual(['Ann', 'Ann', 'Bo']);
    expect(new Set(valuesOf(body, 'v:shape', 'id')).size).toBe(3);
    expect(running('header').map(textIn)).toEqual(['For Ann', 'For Ann', 'For Bo']);
    expect(Object.keys(files).filter((name) => /header|footer/.test(name))).toHaveLength(3);
    expect(textIn(running('footer')[2])).toBe('Page <PAGE>1 of <SECTIONPAGES>1');
    const notes = part('word/footnotes.xml');
    expect(linesOf(notes)).toEqual(['$1,200.00', '$5.00', '$0.00']);
    expect(valuesOf(notes, 'w:footnote', 'w:id')).toEqual(
      valuesOf(body, 'w:footnoteReference', 'w:id'),
    );
  });

  test('insert pictures, stored once and in proportion', async () => {
    const data = ROWS.map((values) => values.with(3, 'dot.png'));
    const options = {
      data,
      files: [{ name: 'dot.png', bytes: PNG }],
      parts: { header: p('{photo}') },
    };
    const { body, files, running } = await fill(p('{photo}'), options);
    expect(all(body, 'wp:extent').map(({ attributes }) => attributes)).toEqual(
      Array(3).fill({ cx: '762000', cy: '381000' }),
    );
    expect(all(running('header')[0], 'a:blip')).toHaveLength(1);
    expect(Object.keys(files).filter((name) => name.endsWith('.png'))).toHaveLength(1);
  });

  test('release a content control from its binding', async () => {
    const control = (id, text) =>
      `<w:sdt><w:sdtPr><w:id w:val="${id}"/><w:showingPlcHdr/><w:dataBinding w:xpath="/a"/></w:sdtPr><w:sdtContent>${p(text)}</w:sdtContent></w:sdt>`;
    const { body } = await fill(control(1, '{who}') + control(2, 'Prompt'), { data: [ROWS[0]] });
    expect(all(body, 'w:sdt').map((each) => all(each, 'w:dataBinding').length)).toEqual([0, 1]);
  });

  test('that are unknown stay, and the nearest name is offered', async () => {
    const { body, warnings } = await fill(p('{Prise} { a') + p('b } {#row}{who}{/row}'), {
      data: [ROWS[0]],
    });
    expect(linesOf(body)).toEqual(['{Prise} { a', 'b } Ann']);
    expect(warnings.map(({ remedy }) => remedy.split('?')[0])).toEqual([
      'Did you mean {price}',
      'Did you mean {#rows}',
    ]);
  });
});

describe('sections', () => {
  const LINES = table(2, row(p('Item'), p('Price')), row(p('{#ROWS}{item}'), p('{price}{/rows}')));

  test('repeat a table row, in one copy for each group', async () => {
    const { body } = await fill(p('{who} from {balance}') + LINES + p('to {balance}'));
    expect(linesOf(body).join('|')).toBe(
      'Ann from 1200|Item|Price|Rope|$1,200.00|Tar|$5.00|to 1205|Bo from 0|Item|Price|$0.00|to 0',
    );
    expect(all(body, 'w:sectPr')).toHaveLength(2);
  });

  test('repeat groups within one copy', async () => {
    const { body } = await fill(
      p('{#groups}') + p('{who}:{#rows} {price}{/rows}') + p('{/groups}'),
    );
    expect(linesOf(body)).toEqual(['Ann: $1,200.00 $5.00', 'Bo: $0.00']);
    expect(all(body, 'w:p')).toHaveLength(2);
  });

  test('used twice change nothing between them', async () => {
    const { body } = await fill(p('{#rows}{item};{/rows}') + p('kept') + p('{#rows}{item}!{/}'), {
      data: ROWS.slice(0, 2),
    });
    expect(linesOf(body)).toEqual(['Rope;Tar;', 'kept', 'Rope!Tar!']);
  });

  test('show on a condition, and leave no empty cell or table', async () => {
    const cell = p('{#item}') + p('{item}') + p('{/item}');
    const optional = table(2, row(p('{#price}due'), p('{price}{/price}')));
    const { body } = await fill(table(1, row(cell)) + p('{^price}free{/price}') + optional, {
      data: [ROWS[2]],
    });
    expect(linesOf(body)).toEqual(['free']);
    expect(all(body, 'w:tbl')).toHaveLength(1);
  });

  test('with no rows leave the headings and the arguments', async () => {
    const { body } = await fill(LINES + p('{^rows}Nothing sold at {shop}{who}.{/rows}'), {
      data: [],
    });
    expect(linesOf(body)).toEqual(['Item', 'Price', 'Nothing sold at Quay.']);
  });

  test('repeat over many chunks', async () => {
    const data = Array.from({ length: 1500 }, (_, index) => ['Ann', `i${index}`, index % 2, null]);
    const paid = p('{#price}') + p('paid') + p('{/price}');
    const { body } = await fill(table(3, row(p('{#rows}{item}'), paid, p('{/rows}'))), { data });
    expect(all(body, 'w:tr').map(textIn)).toEqual(
      data.map(([, item, price]) => item + (price ? 'paid' : '')),
    );
  });
});

describe('copies', () => {
  test('are sections that add no paragraph, in a real document', async () => {
    const { body, files } = await fill(p('{who}') + '<w:p/>');
    expect(all(body, 'w:p')).toHaveLength(6);
    expect(valuesOf(body, 'w:pgNumType', 'w:start')).toEqual(['1', '1', '1']);
    expect(new TextDecoder().decode(files['[Content_Types].xml'])).toContain('document.main+xml');
  });

  test('have bookmarks and lists of their own', async () => {
    const link = `<w:hyperlink w:anchor="end">${run('see')}</w:hyperlink>`;
    const mark = '<w:bookmarkStart w:id="0" w:name="end"/><w:bookmarkEnd w:id="0"/>';
    const item = '<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>';
    const numbering =
      '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="decimal"/></w:lvl></w:abstractNum>' +
      '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>';
    const { body, part } = await fill(p(item, link) + p(item, mark, '{who}'), {
      parts: { numbering },
    });
    expect(valuesOf(body, 'w:hyperlink', 'w:anchor')).toEqual(
      valuesOf(body, 'w:bookmarkStart', 'w:name'),
    );
    expect(valuesOf(body, 'w:bookmarkEnd', 'w:id')).toEqual(
      valuesOf(body, 'w:bookmarkStart', 'w:id'),
    );
    expect(valuesOf(body, 'w:numId').join('')).toBe('112233');
    expect(valuesOf(part('word/numbering.xml'), 'w:startOverride')).toEqual(['1', '1']);
  });
});

test.each([
  ['is no zip', { name: 'a.docx', bytes: PNG }, /a\.docx: .*not a zip file/],
  [
    'is another zip',
    { name: 'a.docx', bytes: zipSync({ 'a.txt': PNG }) },
    /a\.docx: .*holds no document/,
  ],
  ['leaves a section open', wordTemplate(p('{#rows}')), /template\.dotx: .*"rows" is unclosed/],
  [
    'closes a section in a table',
    wordTemplate(p('{#rows}') + table(1, row(p('{/rows}')))),
    /"rows".*misplaced/,
  ],
])('a template that %s is refused', async (_, template, message) => {
  await expect(convert(SALES, { data: ROWS, args: { shop: '' }, template })).rejects.toThrow(
    message,
  );
});
