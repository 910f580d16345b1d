// Needs the servers that .ci/databases starts, and is skipped without them.
import { inspect } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import { behavesAsEveryDatabase, schema } from '../packages/source-sql/test/every-database.js';
import { administer, mariadb, postgres } from '../packages/source-sql/test/real-servers.js';
import { open, report, retrieve, startJob } from '../packages/source-sql/test/support.js';

const DROP = 'DROP TABLE IF EXISTS shop, sale, sample, digit, oddity';
const WIDE = '12345678901234567890.123456789';

function behavesAsAServer(db: string, server: { connectionId: string; kill: string }) {
  behavesAsEveryDatabase(() => db);

  it('gives its own types exactly', async () => {
    const definition = report({
      retrieve: 'SELECT * FROM oddity',
      columns: { a: 'decimal(9)', b: 'real', c: 'long', d: 'char(5)', e: 'char(20)' },
    });
    expect(await retrieve(startJob({ db }), definition)).toEqual([
      [`decimal ${WIDE}`, 1.1, 1, 'ab', '{"a": 1}'],
    ]);
  });

  it('compares a decimal argument to its last digit', async () => {
    const definition = report({
      retrieve: 'SELECT count(*) FROM oddity WHERE wide = :x',
      args: { x: 'decimal' },
    });
    const count = (x: string) => retrieve(startJob({ db, args: { x } }), definition);
    expect([await count(WIDE), await count(`${WIDE}1`)]).toEqual([[[1]], [[0]]]);
  });

  it('runs a stored procedure', async () => {
    const definition = report({
      procedure: '1 execute sales_of;0 shop = :id',
      args: { id: 'number' },
    });
    const job = startJob({ db, args: { id: 1 } });
    expect(await retrieve(job, definition)).toEqual([[10], [11]]);
    expect(await retrieve(job, definition)).toEqual([[10], [11]]);
  });

  it('keeps its connection from one query to the next', async () => {
    const job = startJob({ db });
    const definition = report({ retrieve: `SELECT ${server.connectionId}` });
    expect(await retrieve(job, definition)).toEqual(await retrieve(job, definition));
  });

  it('fails when the connection is lost among the rows', async () => {
    const from = [...'abcdefg'].map((name) => `digit ${name}`).join(', ');
    const rows = await open(
      startJob({ db }),
      report({ retrieve: `SELECT ${server.connectionId} FROM ${from}` }),
    );
    async function read() {
      let isKilled = false;
      for await (const [[id]] of rows.batches()) {
        if (!isKilled) await administer(db, [server.kill.replace('?', id)]);
        isKilled = true;
      }
    }
    await expect(read()).rejects.toMatchObject({ diagnostic: { code: 'database-error' } });
  });

  it('says that a password is wrong without showing it', async () => {
    const job = startJob({ db: db.replace(/:\w+@/, ':not#this@') });
    const error = await retrieve(job, report({ retrieve: 'SELECT 1' })).catch((thrown) => thrown);
    expect(error.message).toMatch(/no connection to 127.0.0.1.*password/);
    expect(inspect(error)).not.toMatch(/not(#|%23)this/);
  });
}

describe.skipIf(!postgres)('PostgreSQL', () => {
  beforeAll(() =>
    administer(postgres, [
      DROP,
      ...schema({ datetime: 'timestamp', blob: 'bytea', bytes: "'\\x00ff'" }),
      'CREATE TABLE oddity (wide numeric(29, 9), small real, flag boolean, code char(5), doc jsonb)',
      `INSERT INTO oddity VALUES (${WIDE}, 1.1, true, 'ab', '{"a": 1}')`,
      `CREATE OR REPLACE FUNCTION sales_of(shop integer) RETURNS TABLE (id integer) LANGUAGE sql
        AS 'SELECT id FROM sale WHERE shop_id = shop ORDER BY id'`,
    ]),
  );

  behavesAsAServer(postgres, {
    connectionId: 'pg_backend_pid()',
    kill: 'SELECT pg_terminate_backend(?)',
  });

  it("reads money, and a zoned time by the session's clock", async () => {
    const definition = report({
      retrieve: "SELECT (-1234.5)::numeric::money, '2024-03-01 00:30+00'::timestamptz",
      columns: { a: 'decimal(2)', b: 'datetime' },
    });
    const job = startJob({
      db: `${postgres}?options=-c timezone=Asia/Kolkata -c DateStyle=German`,
    });
    expect(await retrieve(job, definition)).toEqual([
      ['decimal -1234.50', 'datetime 2024-03-01 06:00:00'],
    ]);
  });
});

describe.skipIf(!mariadb)('MariaDB', () => {
  beforeAll(() =>
    administer(mariadb, [
      DROP,
      ...schema({ datetime: 'datetime(6)', blob: 'blob', bytes: "x'00ff'" }),
      'CREATE TABLE oddity (wide decimal(29, 9), small float, flag bit(1), code char(5), doc json)',
      `INSERT INTO oddity VALUES (${WIDE}, 1.1, 1, 'ab', '{"a": 1}')`,
      `CREATE OR REPLACE PROCEDURE sales_of(shop integer)
        BEGIN SELECT id FROM sale WHERE shop_id = shop ORDER BY id; SELECT 99; END`,
    ]),
  );

  behavesAsAServer(mariadb, { connectionId: 'connection_id()', kill: 'KILL ?' });

  it("picks one of a procedure's results", async () => {
    const run = (set: number) =>
      retrieve(
        startJob({ db: mariadb }),
        report({ procedure: `${set} execute sales_of;0 shop = 1` }),
      );
    expect(await run(2)).toEqual([[99]]);
    await expect(run(3)).rejects.toThrow('no result set number 3');
  });
});
