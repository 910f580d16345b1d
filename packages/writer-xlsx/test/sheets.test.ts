import { collect, createPipeline, layOut, readDefinition } from '@dw2doc/core';
import { writeZip } from '@dw2doc/ooxml';
import { builtInPlugins } from '@dw2doc/preset';
import { compute, statement, text } from '@dw2doc/tooling/srd';
import { find, findAll, readWorkbook } from '@dw2doc/tooling/workbook';
import { describe, expect, it } from 'vitest';
import { newWorkbookParts } from '../src/workbook/new-workbook.js';
import {
  COMPOSITE,
  COMPOSITE_OPTIONS,
  GALLERY,
  GALLERY_ROWS,
  list,
  open,
  sales,
  SALES_ROWS,
} from './reports.js';

const pipeline = createPipeline(builtInPlugins);
const attributesOf = (node, name) => find(node, name)?.attributes;

describe('a sheet', () => {
  it('folds its groups, and freezes and repeats its headings', async () => {
    const { sheet, xml } = await open(sales(), { data: SALES_ROWS, sheetName: "Bo's" });
    const levels = findAll(sheet.xml, 'row').map(({ attributes }) => attributes.outlineLevel ?? 0);
    expect(levels.slice(0, 10).join('')).toBe('0011001100');
    expect(attributesOf(sheet.xml, 'pane')).toMatchObject({ ySplit: '1', state: 'frozen' });
    expect(find(xml('xl/workbook.xml'), 'definedName').text).toBe("'Bo''s'!$1:$1");
    expect(find(sheet.xml, 'autoFilter')).toBeUndefined();
  });

  it('keeps the paper, the page breaks and the page numbers', async () => {
    const settings = {
      'print.paper.size': 9,
      'print.orientation': 1,
      'print.scale': 80,
      'print.margin.left': 96,
    };
    const { sheet } = await open(sales({ settings }), { data: SALES_ROWS });
    expect(attributesOf(sheet.xml, 'pageSetup')).toEqual({
      paperSize: '9',
      scale: '80',
      orientation: 'landscape',
    });
    expect(attributesOf(sheet.xml, 'pageMargins').left).toBe('1');
    expect(findAll(sheet.xml, 'brk').map(({ attributes }) => attributes.id)).toEqual(['5']);
    expect(find(sheet.xml, 'oddFooter').text).toMatch(/Page &P of &N$/);
    expect(sheet.rows.flat().join()).not.toContain('Page');
  });

  it('filters a plain table', async () => {
    const { sheet } = await open(list({ a: 'long', b: 'long' }), {
      data: [
        [1, 2],
        [3, 4],
      ],
    });
    expect(attributesOf(sheet.xml, 'autoFilter').ref).toBe('A1:B3');
  });

  it('offers choices and links', async () => {
    const { sheet, sheets, xml } = await open(GALLERY, { data: GALLERY_ROWS });
    expect(findAll(sheet.xml, 'formula1').map((list) => list.text)).toEqual([
      '"Open,Closed"',
      "'Lists'!$A$1:$A$2",
    ]);
    expect(sheets[1].rows).toEqual([['1,5 m'], ['2,5 m']]);
    expect(findAll(sheet.xml, 'hyperlink')).toHaveLength(2);
    const [link] = xml('xl/worksheets/_rels/sheet1.xml.rels').children;
    expect(link.attributes.Target).toBe('https://example.com/a%20b');
  });

  it('has no empty containers when there are no rows', async () => {
    const { sheet } = await open(sales(), { data: [] });
    const lists = sheet.xml.children.filter(
      ({ name }) => /s$|Formatting$/.test(name) && name !== 'pageMargins',
    );
    expect(lists.filter(({ children }) => children.length === 0)).toEqual([]);
    expect(sheet.rows[0]).toEqual(['region', 'item', 'quantity', 'price']);
  });

  it('folds no deeper than Excel can, and says so', async () => {
    const body = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((level) => [
      statement('group', { level, 'header.height': 20, by: '("a")' }),
      text('Group', { band: `header.${level}` }),
    ]);
    const { sheet, codes } = await open(list({ a: 'long' }, { body }), { data: [[1]] });
    expect(findAll(sheet.xml, 'row').at(-1).attributes.outlineLevel).toBe('7');
    expect(codes).toContain('outline-too-deep');
  });

  it('continues under the same headings when it is full', async () => {
    const body = [compute('sum(n for all)', { band: 'summary', name: 'total' })];
    const job = pipeline.startJob({ data: [[1], [2], [3], [4], [5]] });
    const source = list({ n: 'long' }, { body, bands: { header: 20, summary: 20 } });
    const layout = await layOut(await readDefinition(source, job), job);
    const parts = newWorkbookParts([{ layout, job }], { maxRows: 4 });
    const { sheets } = readWorkbook(await collect(writeZip(parts)));
    expect(sheets.map(({ rows }) => rows.flat())).toEqual([
      ['n', 1, 2, 3],
      ['n', 4, 5, 15],
    ]);
    expect(sheets[1].cells.get('A4').formula).toBeUndefined();
    expect(job.diagnostics.map(({ code }) => code)).toEqual(['sheet-continued']);
  });
});

describe('a flat sheet', () => {
  it('is a table with one row per record', async () => {
    const { sheet, xml, cell } = await open(sales(), { data: SALES_ROWS, flat: true });
    expect(sheet.rows).toHaveLength(5);
    expect(sheet.rows[2]).toEqual(['East', 'Nut', 10, 0.25, 2.5]);
    expect(cell('E3').formula).toBe('IF(COUNT(C3,D3)=2,C3*D3,"")');
    const table = xml('xl/tables/table1.xml');
    expect(table.attributes.ref).toBe('A1:E5');
    expect(findAll(table, 'tableColumn').map(({ attributes }) => attributes.name)).toEqual(
      sheet.rows[0],
    );
  });
});

describe('several sheets', () => {
  it('have clean names that differ', async () => {
    const names = ['a[1]/b', 'A 1 B', 'History', "'", 'x'.repeat(40), 'x'.repeat(41)];
    const input = list({ a: 'long' });
    const reports = names.map((sheetName) => ({ input, options: { sheetName, data: [] } }));
    const { sheets } = readWorkbook(await collect(pipeline.streamAll(reports)));
    expect(sheets.map(({ name }) => name)).toEqual([
      'a 1 b',
      'A 1 B (2)',
      'History (2)',
      'Sheet',
      'x'.repeat(31),
      `${'x'.repeat(27)} (2)`,
    ]);
  });

  it('can each hold a report of a composite', async () => {
    const { sheets } = await open(COMPOSITE, { ...COMPOSITE_OPTIONS, sheetPerReport: true });
    expect(sheets.map(({ name, rows }) => [name, rows[1]])).toEqual([
      ['d_in', ['Rent', 5, 10]],
      ['d_out', ['Tax', 3, 6]],
    ]);
  });
});
