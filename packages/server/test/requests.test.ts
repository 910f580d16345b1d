import { statementReport } from '@dw2doc/tooling/command';
import { column, srd } from '@dw2doc/tooling/srd';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { jsonMembers } from '../src/request/json-members.js';
import { refusalOf, rowsOf, serve } from './support.js';

const definition = statementReport();
const data = [{ customer: 'Zoë', amount: 1.5 }];
const customer = { 'dddw.name': 'd_names', 'dddw.displaycolumn': 'full', 'dddw.datacolumn': 'id' };
const child = srd({ columns: { id: 'char(9)', full: 'char(20)' }, body: [column(1)] });
const names = [{ id: 'Zoë', full: 'Zoë Ltd' }];
const exported = {
  dataobject: {
    'primary-rows': [{ columns: { customer: ['Zoë'], amount: [1.5] } }],
    dwchilds: { customer: names },
  },
};

describe('POST /convert', () => {
  it.each([
    ['objects', data],
    ['arrays', [['Zoë', 1.5]]],
    ['DataWindow JSON', exported],
    ['JSON in a string', JSON.stringify(exported)],
    ['CSV in a string', 'customer;amount\r\nZoë;1,50\r\n'],
  ])('takes rows as %s', async (_, rows) => {
    const { post } = await serve();
    expect(rowsOf(await post({ definition, data: rows, template: null }))).toEqual([['Zoë', 1.5]]);
  });

  it('keeps every digit of a long decimal', async () => {
    const { post } = await serve();
    const body = `\uFEFF{"definition": ${JSON.stringify(definition)}, "data": [["a", 1234567890123456789.25]]}`;
    const response = await post(body, { query: '?to=html' });
    expect(response.headers['content-type']).toMatch(/^text\/html/);
    expect(response.body).toContain('1234567890123456789.25');
  });

  it('takes child definitions and their rows', async () => {
    const { post } = await serve();
    const body = { definition: statementReport({ customer }), data, dataFor: { D_Names: names } };
    const files = { 'd_names.srd': Buffer.from(child).toString('base64') };
    expect(rowsOf(await post({ ...body, children: { d_names: child } }))).toEqual([
      ['Zoë Ltd', 1.5],
    ]);
    expect(rowsOf(await post({ ...body, files }))).toEqual([['Zoë Ltd', 1.5]]);
  });

  it('takes a form laid out as examples/powerbuilder lays it out', async () => {
    const { post } = await serve();
    const part = (field, content) =>
      `--b-7\r\nContent-Disposition: form-data; ${field}\r\n\r\n${content}\r\n`;
    const form = [
      part('name="options"', '{"filter": "", "sort": ""}'),
      part('name="files"; filename="d_names.srd"', child),
      part('name="definition"', statementReport({ customer, table: 'filter="amount > 9"' })),
      part('name="data"', JSON.stringify(exported)),
    ].join('');
    const headers = { 'content-type': 'multipart/form-data; boundary=b-7' };
    expect(rowsOf(await post(`${form}--b-7--\r\n`, { headers }))).toEqual([['Zoë Ltd', 1.5]]);
    expect(refusalOf(await post(form.slice(0, -20), { headers }))).toEqual([
      400,
      'invalid-request',
    ]);
  });

  it('counts the warnings, and gives them when asked', async () => {
    const { post } = await serve();
    const body = { definition, data, options: { args: { nothing: 1 }, name: 'd_"due"' } };
    expect((await post(body)).headers).toMatchObject({
      'dw2doc-warnings': '1',
      'content-disposition': 'attachment; filename="d__due_.xlsx"',
    });
    const { document, diagnostics } = (await post(body, { query: '?diagnostics=true' })).json();
    expect(diagnostics).toMatchObject([{ code: 'unknown-argument' }]);
    expect(readWorkbook(Buffer.from(document, 'base64')).sheets[0].rows[1]).toEqual(['Zoë', 1.5]);
  });

  it.each([
    ['nothing', '', 400, 'invalid-request'],
    ['cut JSON', '{"definition": "rel', 400, 'invalid-request'],
    ['UTF-16', Buffer.from('{"definition": ""}', 'utf16le'), 400, 'invalid-request'],
    ['no definition', { data }, 400, 'invalid-request'],
    ['a misspelt member', { definition, rows: data }, 400, 'invalid-request'],
    ['a number for rows', { definition, data: 5 }, 400, 'invalid-request'],
    ['a path for a file', { definition, files: { 'a.png': 'c:\\a.png' } }, 400, 'invalid-request'],
    ['a wrong option', { definition, options: { sample: 'few' } }, 400, 'invalid-option'],
    ['an unknown format', { definition, options: { to: 'rtf' } }, 400, 'unknown-format'],
    ['an unknown report', { report: 'd_none' }, 404, 'unknown-report'],
    ['too much', { definition: 'x'.repeat(2 ** 20) }, 413, 'request-too-large'],
    ['a bad value', { definition, data: [['a', 'lots']] }, 422, 'invalid-value'],
    ['a strict warning', { definition, options: { strict: true } }, 422, 'strict'],
  ])('refuses %s', async (_, body, status, code) => {
    const { post, get } = await serve();
    expect(refusalOf(await post(body))).toEqual([status, code]);
    expect((await get('/health')).json()).toEqual({ status: 'ok', requests: 0 });
  });

  it('refuses another media type, query or route', async () => {
    const { post, get } = await serve();
    expect(refusalOf(await post('x', { headers: { 'content-type': 'text/plain' } }))).toEqual([
      415,
      'unknown-media-type',
    ]);
    expect(refusalOf(await post({ definition }, { query: '?format=pdf' }))).toEqual([
      400,
      'invalid-request',
    ]);
    expect(refusalOf(await get('/convert'))).toEqual([404, 'unknown-route']);
  });
});

describe('the members of a JSON body', () => {
  it('are those that JSON.parse finds, and a cut body has none', () => {
    const property = fc.property(
      fc.dictionary(fc.string(), fc.jsonValue()),
      fc.nat(2),
      fc.nat(),
      (object, indent, cut) => {
        const json = Buffer.from(JSON.stringify(object, undefined, indent));
        const members = [...jsonMembers(json, 'It')].map(([name, value]) => [
          name,
          JSON.parse(String(value)),
        ]);
        expect(members).toEqual(Object.entries(JSON.parse(String(json))));
        expect(() => jsonMembers(json.subarray(0, cut % json.length), 'It')).toThrow(
          'not a JSON object',
        );
      },
    );
    fc.assert(property, { seed: 1 });
  });
});

describe('GET /openapi.json', () => {
  it('lists the formats and the options that a request may set', async () => {
    const { get } = await serve();
    const { body } = await get('/openapi.json');
    const { paths, components } = JSON.parse(body);
    expect(paths['/convert'].post.parameters[0].schema.enum).toContain('xlsx');
    expect(Object.keys(components.schemas.Options.properties)).toContain('filter');
    expect(Object.keys(components.schemas.Options.properties)).not.toContain('db');
    for (const [, name] of body.matchAll(/schemas\/(\w+)/g))
      expect(components.schemas).toHaveProperty(name);
  });
});
