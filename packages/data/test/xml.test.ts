import { column, quote } from '@dw2doc/tooling/srd';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { clean, define, file, ITEM_COLUMNS, ITEMS, read, refusal } from './read.js';

const NAMES = Object.keys(ITEM_COLUMNS);
const xml = (content) => file('items.xml', content);
const each = (write) =>
  ITEMS.map((row, at) =>
    write(
      row.map((value) => value ?? ''),
      at,
    ),
  ).join('\n');
const tags = (row, names = NAMES) =>
  row.map((value, at) => `<${names[at]}>${value}</${names[at]}>`).join('');
const ROWS = each((row) => `<row>${tags(row)}</row>`);

describe('XML without a template', () => {
  it.each([
    ['elements', `<d>${ROWS}</d>`],
    ['UTF-16', iconv.encode(`<?xml version="1.0" encoding="UTF-16LE"?><d>${ROWS}</d>`, 'utf-16le')],
    [
      'a code page',
      iconv.encode(`\n<?xml version="1.0" encoding="ISO-8859-1"?><d>${ROWS}</d>`, 'latin1'),
    ],
    ['nulls left out', `<d>${ROWS.replace(/<(\w+)><\/\1>/g, '')}</d>`],
    [
      'another order',
      `<d>${each((row) => `<r>${tags(row.toReversed(), NAMES.toReversed())}</r>`)}</d>`,
    ],
    ['prefixes', `<d xmlns:a="urn:a">${ROWS.replace(/<(\/?)/g, '<$1a:')}</d>`],
    [
      'attributes',
      `<d>${each((row) => `<r ${row.map((value, at) => `${NAMES[at]}="${value}"`).join(' ')}/>`)}</d>`,
    ],
    [
      'named fields',
      `<d>${ROWS.replace(/<(\w+)>([^<]*)<\/\1>/g, '<field name="$1">$2</field>')}</d>`,
    ],
    ['indented values', `<d>${ROWS.replace(/>([^<\n]+)</g, '>\n  $1\n<')}</d>`],
    ['no row element', `<d>${each((row) => tags(row))}</d>`],
    ['numbered rows', `<d>${each((row, at) => `<r${at}>${tags(row)}</r${at}>`)}</d>`],
    [
      'a title for the whole',
      `<d><title>Stock</title><rows>${ROWS.replace('<title></title>', '')}</rows></d>`,
    ],
    [
      'a part in an element of its own',
      `<d>${ROWS.replace(/<id>.*<\/price>/g, '<item>$&</item>')}</d>`,
    ],
    ['an inline schema', `<all><xs:schema><xs:element name="id"/></xs:schema><d>${ROWS}</d></all>`],
    ['cells without names', `<d>${each((row) => `<r>${tags(row, ['c', 'c', 'c', 'c'])}</r>`)}</d>`],
  ])('%s', async (_, content) => {
    expect(await read(xml(content))).toEqual(clean());
  });

  it('reads unknown names in order, and says so', async () => {
    const expected = { rows: ITEMS, warnings: ['matched-by-position'] };
    const rows = each((row) => `<r n="1">${tags(row, ['a', 'b', 'c', 'd'])}</r>`);
    expect(await read(xml(`<d>${rows}</d>`))).toEqual(expected);
    expect(await read(xml(`<d>${rows.replace(/<\/?r[^>]*>/g, '')}</d>`))).toEqual(expected);
    expect(await read(xml(`<d>${ROWS.replaceAll('title', 'name')}</d>`))).toEqual(expected);
    expect(await read(xml(`<d>${rows}</d>`), { dataHeading: 'no' })).toEqual(clean());
  });

  it('gives each row the values of its groups', async () => {
    const definition = define({ shop: 'char(9)', city: 'char(9)', n: 'long' });
    const group = (shop, ...numbers) =>
      `<g><head><shop>${shop}</shop><city>Oslo</city></head>${numbers.map((n) => `<r><n>${n}</n></r>`).join('')}<total>9</total></g>`;
    const data = xml(`<d>${group('A', 1, 2)}${group('B')}${group('C', 3, 4)}</d>`);
    const { rows } = await read(data, { definition });
    expect(rows.map(String)).toEqual(['A,Oslo,1', 'A,Oslo,2', 'B,Oslo,', 'C,Oslo,3', 'C,Oslo,4']);
  });

  it('does not take the rows of a nested report for its own', async () => {
    const lines = '<lines><line><id>7</id></line><line><id>8</id></line></lines>';
    const data = xml(`<d>${ROWS.replaceAll('<row>', `<row>${lines}`)}</d>`);
    expect(await read(data)).toEqual({ rows: ITEMS, warnings: ['unknown-column'] });
  });

  it('reads no rows, one row and thousands', async () => {
    expect(await read(xml('<d/>'))).toEqual(clean([]));
    expect(await read(xml(`<d><r>${tags(ITEMS[0])}</r></d>`))).toEqual(clean([ITEMS[0]]));
    expect(await read(xml(`<d>${ROWS.repeat(1200)}</d>`))).toEqual(
      clean(Array(1200).fill(ITEMS).flat()),
    );
  });

  it.each([
    [`<d>${ROWS.replace('2.00', 'two')}</d>`, 'invalid-value', 2],
    [`<d>${ROWS}`, 'invalid-xml', 3],
    [
      '<!DOCTYPE d [<!ENTITY e SYSTEM "other.txt">]>\n<d><r><title>&e;</title></r></d>',
      'invalid-xml',
      2,
    ],
    ['<a>'.repeat(10_000), 'invalid-xml', 1],
  ])('refuses fault %# at its line', async (content, code, line) => {
    expect(await refusal(xml(content))).toMatchObject({ code, place: { file: 'items.xml', line } });
  });
});

describe('XML through a template', () => {
  const withTemplate = (template, imported = 'usetemplate="t"') =>
    define(ITEM_COLUMNS, {
      body: [
        column(3, { name: 'cost' }),
        `export.xml(template=(name="t" xml=${quote(template)}))`,
        `import.xml(${imported})`,
      ],
    });
  const TEMPLATE =
    '<all><item __pbband="detail" code="id"><price> title </price><note>fixed</note><sum>\tprice * 2</sum>' +
    '<money><net>cost</net></money><on><![CDATA[ added]]></on></item></all>';
  const data = xml(
    `<all>${each(
      ([id, title, price, added]) =>
        `<item code="${id}"><price>${title}</price><note>fixed</note><sum>9</sum><money><net>${price}</net></money><on>${added}</on></item>`,
    )}</all>`,
  );

  it('finds values where it puts them', async () => {
    expect(await read(data, { definition: withTemplate(TEMPLATE) })).toEqual(clean());
  });

  it('needs no detail marker, and may be only an export template', async () => {
    const definition = withTemplate(TEMPLATE.replace('__pbband="detail"', ''), '');
    expect(await read(data, { definition })).toEqual(clean());
  });

  it('gives way to names when the file is of another shape', async () => {
    expect(await read(xml(`<d>${ROWS}</d>`), { definition: withTemplate(TEMPLATE) })).toEqual(
      clean(),
    );
  });
});
