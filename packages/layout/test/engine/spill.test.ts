import { definePlugin, fromIsoText } from '@dw2doc/core';
import { countingStore } from '@dw2doc/tooling/spill';
import { column, compute, srd, statement } from '@dw2doc/tooling/srd';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PageReader, PageWriter } from '../../src/engine/rows/page-format.js';
import { laidOut } from './laid-out.js';

const decimal = (digits) => ({ kind: 'decimal', digits });
const maybe = (values) => fc.option(values, { freq: 8 });
const among = (...values) => fc.constantFrom(...values);

const texts = fc.oneof(
  among('', ' ', 'a', 'A', 'a ', 'b', 'é', 'E', 'ä', 'z', '\uFEFFa', '😀', '\uD83D', '\uDE00'),
  fc.string({ maxLength: 3 }),
  fc.string({ unit: 'binary', maxLength: 20 }),
);
const numbers = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  among(-0, 0.5, 2 ** 28, 2 ** 28 - 1, -(2 ** 28), -(2 ** 28) - 1, 2 ** 53, 1e-300),
);
const decimals = fc
  .oneof(
    fc.integer({ min: -300, max: 300 }).map((cents) => (cents / 100).toFixed(2)),
    among('1.5', '9007199254740993', '9007199254740992'),
  )
  .map(decimal);
const moments = (...written) => among(...written.map(fromIsoText));
const dates = moments('2024-02-29', '2024-03-01', '1899-12-31', '1970-01-01', '9999-12-31');
const times = moments('00:00:00', '09:30:00', '23:59:59.999999');
const stamps = moments(
  '2024-03-01 00:00:00',
  '2999-01-01 00:00:00.000001',
  '2999-01-01 00:00:00.000002',
);
const blobs = fc.uint8Array({ maxLength: 9 }).map((bytes) => ({ kind: 'binary', bytes }));
const VALUES = [texts, numbers, decimals, dates, times, stamps, blobs];

describe('a page of rows', () => {
  it('gives back every value as it was', () => {
    const large = among('x'.repeat(9000), { kind: 'binary', bytes: new Uint8Array(4501) });
    const value = fc.oneof(...VALUES, among(null, true, false), fc.double({ noNaN: true }));
    const row = fc.array(fc.oneof({ arbitrary: value, weight: 400 }, large));
    const writer = new PageWriter();
    const property = fc.property(fc.array(row), (rows) => {
      for (const each of rows) writer.add(each);
      const page = new PageReader(writer.take().slice());
      const backwards = rows.map((_, at) => page.row(page.count - 1 - at));
      expect(backwards.toReversed()).toEqual(rows);
    });
    fc.assert(property, { seed: 19, numRuns: 50 });
  });
});

const COLUMNS = {
  id: 'long',
  team: 'char(1)',
  desk: 'long',
  s: 'char(40)',
  n: 'number',
  amount: 'decimal(2)',
  d: 'date',
  t: 'time',
  stamp: 'datetime',
  picture: 'blob',
};

const DETAILS = [
  'getrow() + rowcount()',
  'id[-1] * 1000 + id[1]',
  's[-40] + s[25]',
  'id[id - getrow()]',
  'percent(amount for all)',
  'amount / sum(amount for group 1)',
  'cumulativesum(amount for all)',
  'cumulativepercent(desk for group 2)',
  'len(picture)',
  `describe("evaluate('id', " + string(id) + ")")`,
];
const TOTALS = ['sum(amount', 'median(n', 'max(s', 'last(stamp', 'mode(d'];

const totalsIn = (band, range) => [
  ...TOTALS.map((total, at) => compute(`${total} for ${range})`, { band, x: at * 100 })),
  compute(`count(s for ${range} distinct) + large(id, amount, 2 for ${range})`, { band, x: 900 }),
];

function ledger(groupSorts = ['', '']) {
  const groups = ['team', 'desk'].map((key, at) =>
    statement('group', {
      level: at + 1,
      'header.height': 20,
      'trailer.height': 20,
      by: `("${key}")`,
      sort: groupSorts[at],
    }),
  );
  return srd({
    columns: COLUMNS,
    bands: { header: 20, summary: 20 },
    body: [
      ...groups,
      ...Object.keys(COLUMNS)
        .slice(0, -1)
        .map((name, at) => column(at + 1, { name, x: at * 100 })),
      ...DETAILS.map((expression, at) => compute(expression, { x: 1000 + at * 100 })),
      ...totalsIn('header', 'all'),
      ...totalsIn('header.1', 'group 1'),
      ...totalsIn('header.2', 'group 2'),
      ...totalsIn('trailer.1', 'group 1'),
      ...totalsIn('summary', 'all'),
    ],
  });
}

/** Gives the rows as they are, which `data` would not: it reads them as the columns' types. */
const supplying = (rows, more = {}) =>
  definePlugin({
    name: 'rows',
    rowSources: [{ name: 'rows', order: 1, open: () => ({ batches: () => [rows] }) }],
    ...more,
  });

const rowLists = fc
  .array(fc.tuple(among('a', 'b', 'c'), fc.nat(3), ...VALUES.map(maybe)), {
    minLength: 20,
    maxLength: 70,
    size: 'max',
  })
  .map((rows) => rows.map((row, at) => [at + 1, ...row]));
const sortKeys = among(
  ...['team', 'desk', 's', 'n', 'amount', 'd', 't', 'stamp', 'mod(getrow(),3)', 'desk[1]'],
  'abs(desk - avg(desk for all))',
);
const sorts = fc
  .array(fc.tuple(sortKeys, among('A', 'D', 'AS', 'DS')), { maxLength: 3 })
  .map((keys) => keys.map((key) => key.join(' ')).join(', '));
const groupSortLists = fc.tuple(
  among('', 'count(id for group 1) D', 's A'),
  among('', 'sum(amount for group 2) A, d D'),
);

describe('rows that spill', () => {
  it('give the bands that rows in memory give, and leave no file', async () => {
    const property = fc.asyncProperty(
      rowLists,
      fc.record({
        sort: sorts,
        filter: among('', 'desk > 0', 'desk <> desk[-1]', 'getrow() < rowcount() - 3', 'id < 0'),
        locale: among('en-US', 'sv-SE'),
      }),
      groupSortLists,
      among(1, 1500, 9000),
      async (rows, chosen, groupSorts, budget) => {
        const options = { ...chosen, plugins: [supplying(rows)], records: true };
        const spill = countingStore(budget);
        const held = await laidOut(ledger(groupSorts), options);
        const spilled = await laidOut(ledger(groupSorts), { ...options, spill });
        expect(JSON.stringify(spilled.bands)).toBe(JSON.stringify(held.bands));
        // Some of the totals that are divided by are zero.
        expect(held.codes.filter((code) => code !== 'expression-fault')).toEqual([]);
        expect([spill.made > 0, spill.open()]).toEqual([true, 0]);
      },
    );
    await fc.assert(property, { seed: 19, numRuns: 30 });
  });

  const list = (...expressions) =>
    srd({
      columns: { id: 'long', n: 'long' },
      body: expressions.map((expression, at) =>
        compute(expression, { name: `c${at}`, x: at * 100 }),
      ),
    });
  const counted = (length) => Array.from({ length }, (_, at) => [at + 1, at % 3]);

  it('keep ties in their order through several rounds of merging', async () => {
    const data = counted(300);
    const { lines } = await laidOut(list('id'), { data, sort: 'n D', spill: countingStore(500) });
    expect(lines).toEqual(data.toSorted((a, b) => b[1] - a[1]).map(([id]) => `${id}`));
  });

  it('give a running total at a row that is far behind', async () => {
    const options = { data: counted(3000), sort: 'id A', spill: countingStore(20_000) };
    const { lines } = await laidOut(list('cumulativesum(id for all)', 'c0[-2000]'), options);
    const upTo = (id) => (id * (id + 1)) / 2;
    expect(lines).toEqual(
      counted(3000).map(([id]) => `${upTo(id)}|${id > 2000 ? upTo(id - 2000) : ''}`),
    );
  });

  it('are sorted by a function that has to wait', async () => {
    const answers = new Map();
    const rank = {
      name: 'f_rank',
      prefetch: async (id) => answers.set(id, -id).get(id),
      call: (id) => answers.get(id),
    };
    const spill = countingStore(500);
    const plugins = [supplying(counted(30), { functions: [rank] })];
    const { lines } = await laidOut(list('id'), { plugins, sort: 'f_rank(id) A', spill });
    expect(lines).toEqual(counted(30).map(([id]) => `${31 - id}`));
    expect([spill.made > 0, spill.open()]).toEqual([true, 0]);
  });

  it('leave no file when the source fails, or the conversion is aborted', async () => {
    const controller = new AbortController();
    function* rows(atEnd) {
      yield* counted(1500);
      atEnd();
    }
    const fail = () => {
      throw new Error('The source failed.');
    };
    for (const atEnd of [fail, () => controller.abort(new Error('The user aborted.'))]) {
      const spill = countingStore(50_000);
      const options = { data: rows(atEnd), sort: 'n A', spill, signal: controller.signal };
      await expect(laidOut(list('id'), options)).rejects.toThrow(/source failed|user aborted/);
      expect([spill.made > 0, spill.open()]).toEqual([true, 0]);
    }
  });
});
