import { fromIsoText, LIMITS } from '@dw2doc/core';
import { describe, expect, it } from 'vitest';
import { parseDefinition } from '../src/index.js';
import { diagnosticOf, encode, load, ORDERS, parseBody, withBody } from './fixtures.js';

const valuesOf = (properties) =>
  Object.fromEntries([...properties].map(([key, { value }]) => [key, value]));
const propertyOf = (written) =>
  [...parseBody(`text(band=detail ${written})`).controls[0].properties.values()][1];

describe('a definition', () => {
  const orders = parseDefinition(ORDERS, 'C:\\app\\d_orders.srd');

  it('has typed columns, arguments and groups', () => {
    expect(orders).toMatchObject({
      name: 'd_orders',
      release: 12.5,
      columns: [
        { name: 'id', type: 'number', declaredType: 'long' },
        { name: 'state', type: 'string', size: 10 },
        { name: 'total', type: 'decimal', size: 2 },
      ],
      arguments: [
        { name: 'since', type: 'date', list: false },
        { name: 'ids', type: 'number', list: true },
      ],
      groups: [{ level: 1, by: ['state', 'left(state,1)'] }],
      statements: [{ kind: 'sparse' }],
    });
  });

  it('lists the bands of its groups among the others', () => {
    const heights = orders.bands.map(({ name, properties }) => [name, valuesOf(properties).height]);
    expect(Object.fromEntries(heights)).toEqual({
      header: '80',
      detail: '72',
      'header.1': '40',
      'trailer.1': '60',
    });
  });

  it('knows where each control and property stands', () => {
    expect(orders.controls[0].at).toEqual({ line: 11, column: 1 });
    expect(orders.controls[0].properties.get('text').at).toEqual({ line: 11, column: 18 });
  });

  it('takes its name from the export header, and ignores the comment', () => {
    const header = 'HA$PBExportHeader$d_real.srd\r\n$PBExportComments$for (release 4; "x\r\n';
    expect(parseDefinition(header + ORDERS)).toMatchObject({ name: 'd_real', release: 12.5 });
  });

  it('names unnamed controls and columns without a clash', () => {
    const { controls, columns } =
      parseBody(`table(column=(type=long name=A) column=(type=int name=b)
      column=(type=timestamp)) column(band=detail id=1) column(band=detail id=1)
      column(band=detail id=2) text(band=detail) text(band=detail name=B) text(band=detail name=text_1)`);
    expect(controls.map(({ name }) => name)).toEqual([
      'a',
      'a_1',
      'column_2',
      'text_2',
      'b',
      'text_1',
    ]);
    expect(columns[2]).toMatchObject({ name: 'column_1', type: 'datetime' });
  });

  it('counts unknown kinds and RichText fields as controls, but not the crosstab', () => {
    const { controls, statements } = parseBody(
      'crosstab(band = foreground) barcode(band=Header[1]) compute(name=año) export.pdf(method=0)',
    );
    expect(controls).toMatchObject([
      { kind: 'barcode', band: 'header[1]' },
      { name: 'año', band: '' },
    ]);
    expect(statements.map(({ kind }) => kind)).toEqual(['crosstab', 'export.pdf']);
  });

  it.each([
    'height="1" width="2" a=1 b=1 c=1 x="0" y="0" height="30" width="40"',
    'x="0" y="0" height="30" width="40" a=1 height="1" width="2"',
  ])('gives a graph the size that stands by its position: %s', (written) => {
    const [graph] = parseBody(`graph(band=detail ${written})`).controls;
    expect(valuesOf(graph.properties)).toMatchObject({ height: '30', width: '40' });
  });

  it.each([
    ['Open\tO/Closed\tC', ['Open=O', 'Closed=C']],
    ['\t /None\t/N/A\tx/', ['= ', 'None=', 'N/A=x']],
    ['May\t05//01//94/In//out\ta///', ['May=05/01/94', 'In/out=a/']],
  ])('reads the code table %j', (values, expected) => {
    const [{ codes }] = parseBody(`table(column=(type=char(9) values="${values}"))`).columns;
    expect(codes.map(({ display, data }) => `${display}=${data}`)).toEqual(expected);
  });

  it.each([
    ['@ËÎÌå', 134, '@宋体'],
    ['±¼¸²', -127, '굴림'],
    ['‚l‚r', 128, 'ＭＳ'],
    ['宋体', 134, '宋体'],
    ['ËÎÌå', 0, 'ËÎÌå'],
  ])('reads the face %s of charset %i as %s', (face, charset, expected) => {
    expect(propertyOf(`font.face="${face}" font.charset="${charset}"`).value).toBe(expected);
  });
});

describe('a property', () => {
  it.each([
    ['text="from ~~"', 'from ~'],
    ['text="~"a ~~~"b~~~"~""', '"a ~"b~""'],
    ['text="a~~tb"', 'a~tb'],
    ['text="one\r\ntwo // three"', 'one\r\ntwo // three'],
    ['text="A$$HEX1$$f100$$ENDHEX$$o"', 'Año'],
    ['text="Name\tHome address"', 'Name\tHome address'],
    ['filename="C:\\PROGRA~1\\n.bmp"', 'C:\\PROGRA~1\\n.bmp'],
    ['tag="a~tb"', 'a\tb'],
    ['expression="a +\tb"', 'a +\tb'],
    ['criteria="\t>= 6"', '\t>= 6'],
    ['series="@overlay~tTotal"', '@overlay\tTotal'],
    ['text="{\\rtf1 a\tb}"', '{\\rtf1 a\tb}'],
    ['Name= x="1"', ''],
    ['visible="1~t "', '1'],
  ])('%j is plain', (written, value) => {
    expect(propertyOf(written).value).toBe(value);
    expect(propertyOf(written).expression).toBeUndefined();
  });

  it.each([
    ['visible="1~tif(a>0,1,0)"', '1', 'if(a>0,1,0)'],
    ['visible="1\t0"', '1', '0'],
    ['text="~t\'a~~tb\'"', '', "'a~tb'"],
    ['format="~"0.0~tif(a,~~~"0~~~",b)~""', '0.0', 'if(a,"0",b)'],
    ['font.face="~"Arial~"~t~"Courier~""', 'Arial', '"Courier"'],
    ['color="0~t~"if(a,1,2)~""', '0', 'if(a,1,2)'],
  ])('%j is conditional', (written, value, expression) => {
    expect(propertyOf(written)).toMatchObject({ value, expression });
  });
});

describe('stored rows', () => {
  const stored = (types, data) =>
    withBody(`table(${types.map((type) => `column=(type=${type})`).join(' ')})\ndata(${data})`);

  it('are typed by their columns', () => {
    const types = ['char(5)', 'real', 'decimal(2)', 'date', 'time', 'datetime'];
    const data = `"null", -1.5e3,-.50,2001-02-03,04:05:06:000007,2001-02-03 04:05:06:000000,
      null null 1.25E+4,0000-00-00,null 2001-02-03, `;
    const moments = ['2001-02-03', '04:05:06.000007', '2001-02-03 04:05:06'].map(fromIsoText);
    expect(parseDefinition(stored(types, data)).storedRows).toEqual([
      ['null', -1500, { kind: 'decimal', digits: '-0.50' }, ...moments],
      [
        null,
        null,
        { kind: 'decimal', digits: '12500' },
        null,
        null,
        fromIsoText('2001-02-03 0:00'),
      ],
    ]);
  });

  it('warn of a value that is not of its type', async () => {
    const { job, definition } = await load('d.srd', encode(stored(['long'], '1, "many"')));
    expect(definition.storedRows).toEqual([[1], [null]]);
    expect(job.diagnostics).toMatchObject([{ severity: 'warning', place: { row: 2, line: 5 } }]);
  });

  it('must come out even', () => {
    expect(() => parseDefinition(stored(['long', 'long'], '1, 2, 3'))).toThrow('whole rows');
  });
});

describe('damage', () => {
  const essence = (source) =>
    JSON.stringify(parseDefinition(source), (key, value) => {
      if (key === 'at') return undefined;
      return value instanceof Map ? [...value] : value;
    });

  it.each([
    ['NUL and Ctrl-Z', `${ORDERS} \0\x1a`],
    ['a stray bracket and junk', `${ORDERS})\n;þÿ it's "`],
    [
      'a bracket too early',
      ORDERS.replace('"Orders"', '"Orders")').replace('"o.id" )', '"o.id" ))'),
    ],
    ['a comment', ORDERS.replace('sparse', '//htmlgen(a="\nsparse')],
    ['CR CR LF', ORDERS.replaceAll('\r', '\r\r')],
    ['spacing', ORDERS.replaceAll('" x', '"x').replace('window(', 'WINDOW ( ')],
    ['a binary section', `${ORDERS}\nStart of PowerBuilder Binary Data Section : Do NOT Edit\n("`],
  ])('loses nothing: %s', (_, source) => {
    expect(essence(source)).toBe(essence(ORDERS));
  });

  it('is shown with its place and a caret', async () => {
    const cut = () => parseDefinition(withBody('text(band=detail text="Ord'), 'd.srd');
    expect(await diagnosticOf(cut)).toMatchObject({
      code: 'syntax-error',
      place: { file: 'd.srd', line: 4, column: 23 },
      excerpt: '  4 | text(band=detail text="Ord\n    |                       ^',
    });
  });

  it.each([
    ['a lost quote', ORDERS.replace('"Orders"', '"Orders'), 11],
    ['a lost bracket', ORDERS.replace('title )', 'title'), 11],
    ['a cut keyword', `${ORDERS}\ncomp`, 16],
    ['a merge conflict', ORDERS.replace('sparse', '<<<<<<< HEAD\nsparse'), 15],
    ['nothing after the release', 'release 9;', 1],
  ])('is an error at its own line: %s', async (_, source, line) => {
    const diagnostic = await diagnosticOf(() => parseDefinition(source));
    expect(diagnostic).toMatchObject({ code: 'syntax-error', place: { line } });
  });

  it('includes going past a limit', async () => {
    const deep = () => parseBody(`a${'('.repeat(100_000)}`);
    const large = () => load('d.srd', new Uint8Array(LIMITS.definitionBytes + 1));
    expect((await diagnosticOf(deep)).code).toBe('too-deep');
    expect((await diagnosticOf(large)).code).toBe('too-large');
  });
});
