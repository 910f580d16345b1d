import { createPipeline, readDefinition } from '@dw2doc/core';
import { describe as suite, expect, it } from 'vitest';
import { describe, modify, parseDefinition, parserPlugin } from '../src/index.js';
import { diagnosticOf, ORDERS } from './fixtures.js';

const orders = parseDefinition(ORDERS);

suite('Describe', () => {
  it.each([
    ['Title.Text title.type title.Band', 'Orders\ntext\nheader'],
    ['#3.name amount.ColType total.id id.dbName', 'amount\ndecimal(2)\n3\no.id'],
    ['DataWindow.Detail.Height DataWindow.Trailer.1.Height', '72\n60'],
    ['DataWindow.Column.Count DataWindow.Objects', '3\ntitle\tid\tstate\tamount'],
    ['DataWindow.Table.Select DataWindow.Sparse', 'SELECT * FROM o\nid\tstate'],
    ['DataWindow.Data', '1\tO\t19.50\r\n2\t\t'],
    ['amount.color state.edit.style', '"0\tif(total > 9, 255, 0)"\nddlb'],
    ['title.tag title.visible DataWindow.Table.Filter', '?\n1\n?'],
    ['title.x title.colour title.y', '5\n!'],
    ['nothing.x', '!'],
    ['DataWindow.Header.2.Height', '!'],
    ["Evaluate('1', 1)", '!'],
  ])('answers %s', (request, answer) => {
    expect(describe(orders, request)).toBe(answer);
  });

  it('hands Evaluate to the caller', () => {
    const request = `evaluate( 'a + ~'b c~'' , 2 ) title.x`;
    expect(describe(orders, request, (text, row) => `${text}@${row}`)).toBe("a + 'b c'@2\n5");
  });
});

suite('Modify', () => {
  it.each([
    ["title.text='Net ~'sales~'' title.X=9", 'title.text title.x', "Net 'sales'\n9"],
    ["title.color='0~tif(id > 1, 255, 0)'", 'title.color', '"0\tif(id > 1, 255, 0)"'],
    ['amount.color=255 #1.visible=no', 'amount.color id.visible', '255\n0'],
    ['DataWindow.Print.Orientation=1', 'DataWindow.Print.Orientation', '1'],
    ['DataWindow.Footer.Height=7', 'DataWindow.Footer.Height', '7'],
    ['DataWindow.Header.1.Height=0', 'DataWindow.Header.1.Height', '0'],
    ['DataWindow.Table.Filter="id > 1"', 'DataWindow.Table.Filter', 'id > 1'],
    ["DataWindow.Sparse='id'", 'DataWindow.Sparse', 'id'],
    ["state.editmask.mask='!'", 'state.edit.style', 'editmask'],
    ['title.name=caption caption.band=detail', 'caption.band title.band', 'detail\n!'],
    ['CREATE line(band=detail x1="1") DESTROY title', 'line_1.x1 title.x', '1\n!'],
    ['DESTROY state', 'DataWindow.Objects DataWindow.Column.Count', 'title\tid\tamount\n3'],
    ['destroy column state', 'amount.id DataWindow.Data', '2\n1\t19.50\r\n2\t'],
    ['table(column=(type=date name=day))', '#1.coltype DataWindow.Data', 'date\n'],
  ])('carries out %s', (statements, request, answer) => {
    expect(describe(modify(orders, statements), request)).toBe(answer);
    expect(orders).toEqual(parseDefinition(ORDERS));
  });

  it('reads a new code table', () => {
    const { columns } = modify(orders, "state.values='New~tN/'");
    expect(columns[1].codes).toEqual([{ display: 'New', data: 'N' }]);
  });

  it.each([
    ['titel.x=1', 'Did you mean title?'],
    ['title.font.wieght=700', 'Did you mean font.weight?'],
    ['DataWindow.Detial.Height=1', 'Did you mean detail.height?'],
    ['DataWindow.Header.2.Height=1', 'no band called "header.2"'],
    ['DESTROY amout', 'Did you mean amount?'],
    ['DESTROY COLUMN title', 'title is not a column'],
    ['DESTROY', 'needs a name'],
    ['CREATE text(band=detail txet="a")', 'Did you mean text?'],
    ['CREATE text(band=detail name=title)', 'already in use'],
    ['CREATE column(band=detail id=9)', 'from 1 to 3'],
    ['title.color=red', 'Give a number'],
    ['title.visible=1~tif(id>1,1,0)', 'needs quotes'],
    ['title.text=Net sales', 'not a statement'],
    ["title.text='Net", 'never closed'],
  ])('refuses %s', (statements, message) => {
    expect(() => modify(orders, statements)).toThrow(message);
  });

  it('gives the line and column of a fault', async () => {
    const diagnostic = await diagnosticOf(() => modify(orders, 'title.x=1\ntitle.y=2 logo.x=3'));
    expect(diagnostic.place).toMatchObject({ line: 2, column: 11 });
  });

  it('is applied by the option', async () => {
    const job = createPipeline([parserPlugin]).startJob({ modify: "title.text='Sales'" });
    expect(describe(await readDefinition(ORDERS, job), 'title.text')).toBe('Sales');
  });
});
