// The servers that .ci/databases starts. Their URLs are undefined when it has not.
import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import mysql from 'mysql2/promise';
import pg from 'pg';

const list = join(process.env.DW2DOC_DATABASES ?? join(tmpdir(), 'dw2doc-databases'), 'urls');

export const [postgres, mariadb] = existsSync(list) ? readFileSync(list, 'utf8').split('\n') : [];

export async function administer(url: string, statements: string[]) {
  const client = url === postgres ? new pg.Client(url) : await mysql.createConnection(url);
  await client.connect();
  for (const statement of statements) await client.query(statement);
  await client.end();
}
