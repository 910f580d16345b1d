import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sqlite from 'node-sqlite3-wasm';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { behavesAsEveryDatabase, schema } from './every-database.js';
import { translatesOdbcFunctions } from './odbc-functions.js';
import { open, report, retrieve, startJob, temporaryFolder } from './support.js';

const SCHEMA = schema({ datetime: 'datetime', blob: 'blob', bytes: "x'00ff'" }).join(';');
const shops = report({ retrieve: 'SELECT id FROM shop' });

function makeDatabase(folder: string, sql = SCHEMA) {
  const file = join(folder, 'my shop.db');
  const database = new sqlite.Database(file);
  database.exec(`PRAGMA synchronous = OFF; ${sql}`);
  database.close();
  return file;
}

describe('SQLite', () => {
  const shared = fs.mkdtempSync(join(tmpdir(), 'dw2doc-test-'));
  let file: string;
  beforeAll(() => void (file = makeDatabase(shared)));
  afterAll(() => fs.rmSync(shared, { recursive: true }));

  behavesAsEveryDatabase(() => `sqlite:${file}`);
  translatesOdbcFunctions(() => `sqlite:${file}`);

  it.each(['sqlite://', 'SQLITE3:', ''])('takes a path after "%s"', async (prefix) => {
    expect(await retrieve(startJob({ db: prefix + file }), shops)).toHaveLength(3);
  });

  it('says so when a query returns no rows', async () => {
    const job = startJob({ db: `sqlite:${file}` });
    await retrieve(job, shops);
    expect(job.diagnostics).toEqual([]);
    await retrieve(job, report({ retrieve: 'SELECT id FROM shop WHERE id < 0' }));
    expect(job.diagnostics).toMatchObject([{ code: 'empty-result', severity: 'note' }]);
  });

  it('makes nothing beside the file, and leaves nothing in the temporary folder', async () => {
    const temporary = temporaryFolder();
    vi.stubEnv('TMPDIR', temporary);
    onTestFinished(() => void vi.unstubAllEnvs());
    const job = startJob({ db: `sqlite:${file}` });
    await (
      await open(job, report({ retrieve: 'SELECT 1 FROM digit, digit, digit, digit' }))
    )
      .batches()
      .next();
    expect(fs.readdirSync(shared)).toEqual(['my shop.db']);
    await job.close();
    expect(fs.readdirSync(temporary)).toEqual([]);
  });

  it('reads a file in WAL mode, with what is still in its log, and changes neither', async () => {
    const folder = temporaryFolder();
    const path = makeDatabase(
      folder,
      `PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; ${SCHEMA}`,
    );
    expect(await retrieve(startJob({ db: `sqlite:${path}` }), shops)).toHaveLength(3);
    expect(fs.readdirSync(folder)).toEqual(['my shop.db']);

    const writer = new sqlite.Database(path);
    writer.exec("PRAGMA locking_mode = EXCLUSIVE; INSERT INTO shop VALUES (4, 'Graz', 'A')");
    const contents = () => [path, `${path}-wal`].map((name) => fs.readFileSync(name, 'base64'));
    const before = contents();
    const job = startJob({ db: `sqlite:${path}` });
    expect(await retrieve(job, shops)).toHaveLength(4);
    await job.close();
    expect(contents()).toEqual(before);
    writer.close();
  });

  it('fails rather than mix two states of a file that is being written', async () => {
    const path = makeDatabase(temporaryFolder());
    const job = startJob({ db: `sqlite:${path}` });
    await retrieve(job, shops);
    fs.utimesSync(path, 1, 1);
    await expect(retrieve(job, shops)).rejects.toThrow('Another program wrote to the file');
  });

  it('does not create a file that is missing, or read one of another kind', async () => {
    const folder = temporaryFolder();
    const db = `sqlite:${folder}/none.db`;
    await expect(retrieve(startJob({ db }), shops)).rejects.toThrow(/none.db: .*no such file/);
    expect(fs.readdirSync(folder)).toEqual([]);
    fs.writeFileSync(`${folder}/none.db`, 'id,city');
    await expect(retrieve(startJob({ db }), shops)).rejects.toThrow('not a SQLite 3 file');
  });

  it('lets no query reach another file', async () => {
    const folder = temporaryFolder();
    const copying = report({ retrieve: `VACUUM INTO '${folder}/copy.db'` });
    await expect(retrieve(startJob({ db: file }), copying)).rejects.toThrow('only one SELECT');
    expect(fs.readdirSync(folder)).toEqual([]);
  });
});
