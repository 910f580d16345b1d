import { describe, expect, it } from 'vitest';
import { databasePlugin } from '../src/index.js';
import { open, report, retrieve, startJob } from './support.js';

async function sent(source, options) {
  const queries = [];
  const dbQuery = (query) => queries.splice(0, 0, query);
  await retrieve(startJob({ dbQuery, ...options }), report(source));
  return queries[0];
}

async function converted(type: string, value: unknown) {
  const definition = report({ retrieve: 'select x', columns: { amount: type } });
  return (await retrieve(startJob({ dbQuery: () => [[null], [value]] }), definition))[1][0];
}

describe('arguments', () => {
  it('are found only outside strings, names, comments and casts', async () => {
    const retrieve = `select ':a', "x:a", $q$:a$q$, E'\\':a', v::a, w[1:n] /* :a */ -- :a\n from t where b=:A and c in :ids`;
    const query = await sent(
      { retrieve, args: { a: 'string', ids: 'numberlist' } },
      { dbDialect: 'postgres', args: { a: 'x', ids: [1, 2.5] } },
    );
    expect(query.sql).toBe(
      retrieve.replace(':A', '$1').replace(':ids', '($2::integer, $3::numeric)'),
    );
    expect(query.parameters).toEqual(['x', 1, 2.5]);
  });

  it('are exact text when they are decimals or dates, and repeat as they are used', async () => {
    const query = await sent(
      { retrieve: 'select :d, :t, :d', args: { d: 'decimal', t: 'datetime', unused: 'string' } },
      { args: { d: '0.10', t: '2024-03-01T09:30' } },
    );
    expect(query.sql).toBe('select ?, ?, ?');
    expect(query.parameters).toEqual(['0.10', '2024-03-01 09:30:00', '0.10']);
  });

  const needy = report({
    retrieve: 'select :since, :ids',
    args: { since: 'date', ids: 'numberlist' },
  });

  it('that are missing are an error that names --arg', async () => {
    const opening = open(startJob({ dbQuery: () => [] }), needy);
    await expect(opening).rejects.toThrow('--arg since=YYYY-MM-DD --arg ids=NUMBER,…');
  });

  it('that a drop-down lacks come from the caller, or cost only the drop-down', async () => {
    const request = { purpose: 'dropDown', arguments: new Map() } as const;
    const given = startJob({ dbQuery: () => [[1]], args: { since: '2024-03-01', ids: '1' } });
    expect(await retrieve(given, needy, request)).toEqual([[1]]);
    const bare = startJob({ dbQuery: () => [[1]] });
    expect(await open(bare, needy, request)).toBeUndefined();
    expect(bare.diagnostics).toMatchObject([{ code: 'missing-argument', severity: 'warning' }]);
  });

  it('that are not declared are an error', async () => {
    await expect(sent({ retrieve: 'select :typo' }, {})).rejects.toThrow('uses :typo');
  });
});

describe('values', () => {
  it.each([
    ['decimal(2)', 0.1 + 0.2, 'decimal 0.30'],
    ['decimal(2)', '-0.001', 'decimal 0.00'],
    ['decimal(2)', '99.995', 'decimal 100.00'],
    ['decimal(8)', 1e-7, 'decimal 0.00000010'],
    ['decimal(0)', 1e21, 'decimal 1000000000000000000000'],
    ['decimal(1)', 12345678901234567890n, 'decimal 12345678901234567890.0'],
    ['long', ' 42 ', 42],
    ['long', true, 1],
    ['long', '', null],
    ['char(2)', 'longer ', 'longer '],
    ['char(9)', 7, '7'],
    ['char(9)', new TextEncoder().encode('é'), 'é'],
    ['date', '2024-03-01 23:59:59', 'date 2024-03-01'],
    ['date', new Date(2024, 2, 1), 'date 2024-03-01'],
    ['datetime', '2024-03-01', 'datetime 2024-03-01 00:00:00'],
    ['datetime', '2024-03-01T09:30:00.5+05:30', 'datetime 2024-03-01 09:30:00.500000'],
    ['datetime', '09:30', 'datetime 1900-01-01 09:30:00'],
    ['time', '2024-03-01 09:30:00', 'time 09:30:00'],
  ])('fit a %s column: %s', async (type, value, expected) => {
    expect(await converted(type, value)).toEqual(expected);
  });

  it.each([
    ['long', 'twelve'],
    ['long', 9007199254740993n],
    ['number', Number.NaN],
    ['decimal(2)', '1,5'],
    ['date', '2024-00-00'],
    ['date', 1709251200],
    ['time', '2024-03-01'],
  ])('that a %s column cannot hold are an error with their place: %s', async (type, value) => {
    await expect(converted(type, value)).rejects.toThrow(
      `d_test.srd (row 2, column amount): The database gave "${value}"`,
    );
  });

  it('must fill every column, and any more are reported', async () => {
    const definition = report({ retrieve: 'select *', columns: { a: 'long', b: 'long' } });
    await expect(retrieve(startJob({ dbQuery: () => [[1]] }), definition)).rejects.toThrow(
      'gives 1 column',
    );
    const job = startJob({ dbQuery: () => [[1, 2, 3]] });
    expect(await retrieve(job, definition)).toEqual([[1, 2]]);
    expect(job.diagnostics).toMatchObject([{ code: 'column-count' }]);
  });
});

describe('the row source', () => {
  it('has nothing without a database or without a query', async () => {
    expect(await open(startJob({}), report({ retrieve: 'select 1' }))).toBeUndefined();
    expect(await open(startJob({ db: 'sqlite:none.db' }), report({}))).toBeUndefined();
  });

  it('takes a database from a plugin, and streams its records', async () => {
    async function* query() {
      for (let id = 0; ; id++) yield { id };
    }
    const job = startJob({}, [databasePlugin({ name: 'endless', query })]);
    const rows = await open(job, report({ retrieve: 'select id' }));
    expect(rows?.retrieved).toBe(true);
    expect((await rows.batches().next()).value[5]).toEqual([5]);
  });

  it('warns when + between texts would give a number', async () => {
    const job = startJob({ dbQuery: () => [], dbDialect: 'sqlite' });
    await retrieve(job, report({ retrieve: "select a + '1', 'x' || b" }));
    const warnings = () => job.diagnostics.filter(({ severity }) => severity === 'warning');
    expect(warnings()).toEqual([]);
    await retrieve(job, report({ retrieve: "select a + ', ' + b" }));
    expect(warnings()).toMatchObject([{ code: 'foreign-sql' }]);
  });
});
