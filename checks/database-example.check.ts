// Runs the example through the bundled command, on SQLite and on any servers of .ci/databases.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { column, srd, statement } from '@dw2doc/tooling/srd';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import { describe, expect, it } from 'vitest';
import { administer, mariadb, postgres } from '../packages/source-sql/test/real-servers.js';
import { temporaryFolder } from '../packages/source-sql/test/support.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const example = join(root, 'examples/database');
const sqlite = `sqlite:${example}/library.db`;

/** Excel's number for a day of March 2024. */
const march = (day) => 45_351 + day;

function convert(db, zone, input = join(example, 'd_loans.srd')) {
  const output = join(temporaryFolder(), 'loans.xlsx');
  const args = ['--db', db, '--arg', 'since=2024-03-01', '--arg', 'branches=1,2,3', '-o', output];
  const { status, stderr } = spawnSync(
    process.execPath,
    ['bin/dw2doc.js', 'convert', input, ...args, '--strict'],
    { cwd: root, env: { ...process.env, TZ: zone, NODE_PATH: '' }, encoding: 'utf8' },
  );
  expect(status, stderr).toBe(0);
  const [{ rows }] = readWorkbook(readFileSync(output)).sheets;
  return rows.map((row) => row.filter((value) => value !== null && value !== ''));
}

describe('the database example', () => {
  it('converts from its SQLite file', () => {
    const rows = convert(sqlite, 'America/Los_Angeles');
    expect(rows).toContainEqual(['Lent since March 1, 2024']);
    expect(rows).toContainEqual([
      'Cordless drill',
      'Workshop',
      '000932',
      march(1),
      march(4),
      3,
      3.6,
    ]);
    expect(rows).toContainEqual(['Telescope', 'Outdoors', '007311', march(29), 'still out', 7.5]);
    expect(rows).toContainEqual(['4 loans from Harbour', 41.55]);
    expect(rows).toContainEqual(['All branches', 104.3]);
  });

  it('retrieves a nested report for each row', () => {
    const folder = temporaryFolder();
    const bands = { detail: { height: 20, 'height.autosize': 'yes' } };
    const write = (name, table, ...more) => {
      const body = [column(1, { name: 'id' }), ...more];
      writeFileSync(join(folder, name), srd({ columns: { id: 'long' }, bands, body, table }));
      return join(folder, name);
    };
    write(
      'd_child.srd',
      'retrieve="SELECT id FROM loan WHERE item_id = :item" arguments=(("item", number))',
    );
    const box = { band: 'detail', x: 100, y: 0, width: 100, height: 16, 'height.autosize': 'yes' };
    const parent = write(
      'd_parent.srd',
      'retrieve="SELECT id FROM item WHERE id > 6" arguments=(("since", date),("branches", numberlist))',
      statement('report', { ...box, dataobject: 'd_child', nest_arguments: '(("id"))' }),
    );
    expect(convert(sqlite, 'UTC', parent).flat()).toEqual([7, 7, 8, 8, 6, 15]);
  });

  it.for([
    ['PostgreSQL', 'Pacific/Kiritimati', postgres],
    ['MariaDB', 'Pacific/Pago_Pago', mariadb],
  ])('gives the same from %s, in %s', async ([, zone, url], { skip }) => {
    skip(!url);
    const script = readFileSync(join(example, 'library.sql'), 'utf8');
    const statements = script.split(';').filter((sql) => /CREATE|INSERT/.test(sql));
    await administer(url, ['DROP TABLE IF EXISTS branch, category, item, loan', ...statements]);
    expect(convert(url, zone)).toEqual(convert(sqlite, 'UTC'));
  });
});
