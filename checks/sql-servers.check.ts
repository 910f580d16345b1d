// PostgreSQL and MariaDB, through their own drivers and through unixODBC. It needs the servers that
// .ci/databases starts. The checks are in one file because they share those servers' tables.
import { inspect } from 'node:util';
import { scratch, startCommand, until } from '@dw2doc/tooling/command';
import { column, quote, srd } from '@dw2doc/tooling/srd';
import { beforeAll, describe, expect, it } from 'vitest';
import { behavesAsEveryDatabase } from '../packages/source-sql/test/every-database.js';
import {
  behavesAsEveryServer,
  MARIADB,
  POSTGRES,
  type Server,
  sleepingQueries,
} from '../packages/source-sql/test/every-server.js';
import { translatesOdbcFunctions } from '../packages/source-sql/test/odbc-functions.js';
import { administer, odbcAddress } from '../packages/source-sql/test/real-servers.js';
import { open, report, retrieve, startJob } from '../packages/source-sql/test/support.js';

function failsClearly(db: string, server: Server) {
  it('says that a password is wrong without showing it', async () => {
    const job = startJob({ db: db.replace(new URL(server.url).password, 'not#this') });
    const error = await retrieve(job, report({ retrieve: 'SELECT 1' })).catch((thrown) => thrown);
    expect(error.message).toMatch(/cannot connect .*password/s);
    expect(inspect(error)).not.toMatch(/not(#|%23)this/);
  });

  // MariaDB's ODBC driver reads the whole result before it gives a row.
  if (server === MARIADB && db !== server.url) return;

  it('fails when the connection is lost among the rows, which shows that they stream', async () => {
    const from = [...'abcdefg'].map((name) => `digit ${name}`).join(', ');
    const definition = report({ retrieve: `SELECT ${server.connectionId} FROM ${from}` });
    const rows = await open(startJob({ db }), definition);
    async function read() {
      let isKilled = false;
      for await (const [[id]] of rows.batches()) {
        if (!isKilled) await administer(server.url, [server.kill.replace('?', id)]);
        isKilled = true;
      }
    }
    await expect(read()).rejects.toMatchObject({ diagnostic: { code: 'database-error' } });
  });
}

function cancelsFromTheCommand(db: string, server: Server) {
  const slow = srd({
    columns: { a: 'char(9)' },
    body: [column(1)],
    table: `retrieve=${quote(`SELECT ${server.sleep}(500)`)}`,
  });
  const env = { ...process.env, DW2DOC_DB: db };
  const sleeping = (count: number) => until(async () => (await sleepingQueries(server)) === count);

  it('cancels the queries of all threads on Ctrl-C', async () => {
    const path = scratch({ 'in/d_a.srd': slow, 'in/d_b.srd': slow });
    const flags = ['-o', `${path('out')}/`, '--to', 'html', '--jobs', '2'];
    const command = startCommand(['convert', path('in'), ...flags], { env });
    await sleeping(2);
    command.child.kill('SIGINT');
    expect(await command.status, command.output()).toBe(130);
    await sleeping(0);
  });

  it('cancels the query that --split-by runs', async () => {
    const path = scratch({ 'd_a.srd': slow });
    const flags = ['-o', `${path('out')}/`, '--split-by', 'a'];
    const command = startCommand(['convert', path('d_a.srd'), ...flags], { env });
    await sleeping(1);
    command.child.kill('SIGINT');
    expect(await command.status, command.output()).toBe(130);
    await sleeping(0);
  });

  it("cancels the query at the service's time limit, and when the caller leaves", async () => {
    const path = scratch({ 'd_slow.srd': slow });
    async function request(maxTime: string, signal?: AbortSignal) {
      const flags = ['--port', '0', '--jobs', '1', '--max-time', maxTime, '--library', path()];
      const [url] = await startCommand(['serve', ...flags], { env }).says(/http:\/\/127[\d.:]+/);
      const headers = { 'content-type': 'application/json' };
      const body = JSON.stringify({ report: 'd_slow' });
      return fetch(`${url}/convert?to=html`, { method: 'POST', headers, body, signal });
    }
    const late = request('8');
    await sleeping(1);
    expect(await (await late).text()).toContain('time-limit');
    await sleeping(0);

    const caller = new AbortController();
    const left = request('400', caller.signal).catch(({ name }) => name);
    await sleeping(1);
    caller.abort();
    expect(await left).toBe('AbortError');
    await sleeping(0);
  });
}

describe.each([
  ['PostgreSQL', POSTGRES],
  ['MariaDB', MARIADB],
])('%s', (_, server) => {
  describe.skipIf(!server.url)('directly', () => {
    beforeAll(async () => void (await administer(server.url, server.schema)));
    behavesAsEveryDatabase(() => server.url);
    behavesAsEveryServer(server.url, server);
    translatesOdbcFunctions(() => server.url);
    failsClearly(server.url, server);
    if (server === POSTGRES) cancelsFromTheCommand(server.url, server);
  });

  describe.skipIf(!server.url)('through ODBC', () => {
    const db = server.url && odbcAddress(server.url);
    beforeAll(async () => void (await administer(server.url, server.schema)));
    behavesAsEveryDatabase(() => db, server === MARIADB ? '`' : '"');
    behavesAsEveryServer(db, server);
    failsClearly(db, server);
    if (server === POSTGRES) cancelsFromTheCommand(db, server);

    it('leaves the escapes to the driver', async () => {
      const sql = "SELECT {fn ucase('a')} FROM sale WHERE sold = {d '2024-03-10'}";
      const run = (text) =>
        retrieve(startJob({ db }), report({ retrieve: text, columns: { a: 'char(9)' } }));
      expect(await run(sql)).toEqual([['A']]);
      await expect(run(`${sql} AND nonsense`)).rejects.toThrow(sql);
    });
  });
});

it.skipIf(!POSTGRES.url)(
  "PostgreSQL gives money, and a zoned time by the session's clock",
  async () => {
    const definition = report({
      retrieve: "SELECT (-1234.5)::numeric::money, '2024-03-01 00:30+00'::timestamptz",
      columns: { a: 'decimal(2)', b: 'datetime' },
    });
    const job = startJob({
      db: `${POSTGRES.url}?options=-c timezone=Asia/Kolkata -c DateStyle=German`,
    });
    expect(await retrieve(job, definition)).toEqual([
      ['decimal -1234.50', 'datetime 2024-03-01 06:00:00'],
    ]);
  },
);
