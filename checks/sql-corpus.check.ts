import { createRequire } from 'node:module';
import { sqlOf } from '@dw2doc/source-sql';
import { beforeAll, describe, expect, it } from 'vitest';
import { hasCorpus, readCorpus } from '@dw2doc/tooling/corpus';

const sqlite = createRequire(new URL('../packages/source-sql/', import.meta.url))(
  'node-sqlite3-wasm',
);

describe.skipIf(!hasCorpus)('real queries', () => {
  let drawn;
  let others;
  beforeAll(async () => {
    const all = await readCorpus();
    drawn = all.filter(({ table }) => /^\s*PBSELECT/i.test(table.get('retrieve')?.value ?? ''));
    others = all.filter((definition) => !drawn.includes(definition));
  });

  it.each(['standard', 'sqlite', 'postgres', 'mysql', 'mssql', 'oracle'])(
    'every PBSELECT becomes %s SQL that keeps its arguments',
    (dialect) => {
      expect(drawn.length).toBeGreaterThan(500);
      const argumentsIn = (text) => (text.match(/:[a-z_]\w*/gi) ?? []).sort();
      for (const definition of drawn) {
        const sql = sqlOf(definition, dialect);
        expect(sql, definition.file).toMatch(/^SELECT [^]+\nFROM /);
        expect(argumentsIn(sql), definition.file).toEqual(
          argumentsIn(definition.table.get('retrieve').value),
        );
      }
    },
  );

  // SQLite parses a whole statement before it looks for the tables.
  it("every PBSELECT passes SQLite's parser", () => {
    const database = new sqlite.Database();
    const faults = drawn.flatMap((definition) => {
      try {
        database.prepare(sqlOf(definition, 'sqlite')).finalize();
        return [];
      } catch ({ message }) {
        return message.startsWith('no such table') ? [] : `${definition.file}: ${message}`;
      }
    });
    database.close();
    // A computed column is SQL as it was typed, and this one calls a function of MySQL's.
    expect(faults).toEqual([
      'payroll-greek/dw_misth_final_ypal_list.srd: near "isnull": syntax error',
    ]);
  });

  it('typed SQL and procedure calls are read, and no other definition has a query', () => {
    for (const definition of others) {
      const hasQuery = ['retrieve', 'procedure'].some((key) =>
        definition.table.get(key)?.value.trim(),
      );
      expect(sqlOf(definition, 'mssql') !== undefined, definition.file).toBe(hasQuery);
    }
  });
});
