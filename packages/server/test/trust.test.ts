import { fileURLToPath } from 'node:url';
import { scratch, statementReport } from '@dw2doc/tooling/command';
import { column, srd } from '@dw2doc/tooling/srd';
import { describe, expect, it } from 'vitest';
import { startServer } from '../src/index.js';
import { refusalOf, rowsOf, serve } from './support.js';

const definition = statementReport();
const DATABASE = fileURLToPath(new URL('../../../examples/database/library.db', import.meta.url));

/** Stands for a plugin that retrieves: its one row tells the SQL that it was shown. */
const RETRIEVING_PLUGIN = `export default { name: 'ours', apiVersion: 1, rowSources: [{
  name: 'ours', order: 30,
  open({ definition }) {
    const sql = definition.table.get('retrieve')?.value;
    return sql && { batches: () => [[[sql, null]]] };
  },
}] };`;

describe('a request', () => {
  it.each([
    'db',
    'fontDir',
    'files',
    'plugins',
    'pipeline',
    'template',
    'appendTo',
    'dbQuery',
    '__proto__',
  ])('cannot set %s', async (name) => {
    const { post } = await serve();
    const response = await post(
      `{"definition": ${JSON.stringify(definition)}, "options": {"${name}": "x"}}`,
    );
    expect(response.statusCode).toBe(400);
  });

  it("names a report of the server's libraries, and nothing else", async () => {
    const at = scratch({
      'lib/d_a.srd': definition,
      'lib/drafts/d_b.srd': definition,
      'd_c.srd': definition,
    });
    const { post } = await serve({ library: [at('lib')] });
    expect(rowsOf(await post({ report: 'D_A', data: [['a', 1]] }))).toEqual([['a', 1]]);
    for (const report of ['drafts/d_b', '../d_c', at('d_c.srd')]) {
      expect(refusalOf(await post({ report }))).toEqual([404, 'unknown-report']);
    }
  });

  it.each([
    ['--db', "SELECT 'ours', 1", () => ({ options: { db: `sqlite:${DATABASE}` } }), ['ours', 1]],
    ['a plugin', 'ours', (at) => ({ plugins: [at('ours.mjs')] }), ['ours']],
  ])("gets only the server's own SQL run by %s", async (_, sql, settings, row) => {
    const at = scratch({
      'd_a.srd': statementReport({ table: `retrieve="${sql}"` }),
      'ours.mjs': RETRIEVING_PLUGIN,
    });
    const { post } = await serve({ library: [at()], ...settings(at) });
    const theirs = statementReport({ table: `retrieve="SELECT 'theirs', 2"` });
    const modify = `DataWindow.Table.Select="SELECT 'theirs', 2"`;
    expect(rowsOf(await post({ report: 'd_a' }))).toEqual([row]);
    for (const body of [
      { definition: theirs },
      { report: 'd_a', options: { modify } },
      { report: 'd_a', children: { d_a: theirs } },
      { report: 'd_a', files: { 'x\\D_A.SRD': Buffer.from(theirs).toString('base64') } },
    ]) {
      expect(rowsOf(await post(body))).toEqual([]);
    }
  });

  it('gets no SQL run by a drop-down that it brings', async () => {
    const customer = { 'dddw.name': 'd_b', 'dddw.displaycolumn': 'b', 'dddw.datacolumn': 'a' };
    const at = scratch({ 'd_a.srd': statementReport({ customer }) });
    const { post } = await serve({ library: [at()], options: { db: `sqlite:${DATABASE}` } });
    const table = `retrieve="SELECT 'x', 'theirs'"`;
    const children = {
      d_b: srd({ columns: { a: 'char(9)', b: 'char(9)' }, body: [column(1)], table }),
    };
    expect(rowsOf(await post({ report: 'd_a', data: [['x', 1]], children }))).toEqual([['x', 1]]);
  });
});

describe('the server', () => {
  it('will not start beyond loopback without a token', async () => {
    await expect(startServer({ host: '0.0.0.0', port: 0 })).rejects.toThrow('needs a token');
  });

  it('asks for its token, except to tell its health', async () => {
    const { post, get } = await serve({ token: 'sesame' });
    const status = async (authorization) =>
      (await post({ definition }, { headers: { authorization } })).statusCode;
    expect([await status(''), await status('Bearer sesam'), await status('Bearer sesame')]).toEqual(
      [401, 401, 200],
    );
    expect([(await get('/health')).statusCode, (await get('/openapi.json')).statusCode]).toEqual([
      200, 401,
    ]);
  });

  it('without a token, turns away pages from elsewhere', async () => {
    const { post } = await serve();
    for (const headers of [{ host: 'pages.example:8320' }, { origin: 'https://pages.example' }]) {
      expect(refusalOf(await post({ definition }, { headers }))).toEqual([403, 'foreign-host']);
    }
  });

  it('refuses what it has no room for, and hides its own faults', async () => {
    const [waiting, logged] = [[], []];
    const ask = () => new Promise((_, reject) => waiting.push(reject));
    const { post } = await serve({
      capacity: 1,
      ask,
      onError: (error) => logged.push(error.message),
    });
    const first = post({ definition }).then((response) => response);
    await expect.poll(() => waiting.length).toBe(1);
    const second = await post({ definition });
    expect([...refusalOf(second), second.headers['retry-after']]).toEqual([
      503,
      'server-busy',
      '1',
    ]);
    waiting[0](new Error('a secret'));
    expect([(await first).statusCode, (await first).body.includes('secret'), logged]).toEqual([
      500,
      false,
      ['a secret'],
    ]);
  });

  it('refuses a document that outgrows its memory', async () => {
    const { post } = await serve({ maxMemory: 0.001 });
    expect(refusalOf(await post({ definition }))).toEqual([422, 'memory-limit']);
  });
});
