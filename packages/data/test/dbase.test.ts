import { expect, it } from 'vitest';
import { dbase, ITEM_FIELDS, ITEM_RECORDS } from './builders.js';
import { clean, define, file, ITEMS, read, refusal } from './read.js';

const dbf = (...parts) => file('items.dbf', dbase(...parts));

it('reads dBase III, without its deleted rows', async () => {
  expect(await read(dbf(3, ITEM_FIELDS, ITEM_RECORDS))).toEqual(clean());
});

it('reads dBase II, whose dates are text', async () => {
  expect(await read(dbf(2, ITEM_FIELDS.with(3, ['ADDED', 'C', 8]), ITEM_RECORDS))).toEqual(clean());
});

it('reads rows that lie across chunks', async () => {
  const { rows } = await read(dbf(3, ITEM_FIELDS, Array(1000).fill(ITEM_RECORDS).flat()));
  expect(rows).toEqual(Array(1000).fill(ITEMS).flat());
});

it('knows names that were cut to ten letters, and the code page that the header names', async () => {
  const definition = define({ customer_name: 'char(9)', customer_note: 'char(9)', paid: 'long' });
  const fields = [
    ['CUSTOMER_N', 'C', 9],
    ['CUSTOMER_N', 'C', 9],
    ['PAID', 'L', 1],
  ];
  const data = dbf(3, fields, [[' ', 'Ren\x82', 'late', 'T']], 0x02);
  expect(await read(data, { definition })).toEqual(clean([['René', 'late', 1]]));
});

it('takes memos from the .dbt file, and refuses to go on without it', async () => {
  const definition = define({ note: 'char(900)' });
  const data = dbf(
    0x83,
    [['NOTE', 'M', 10]],
    [
      [' ', '1'],
      [' ', ''],
    ],
  );
  const files = [file('ITEMS.DBT', `${'\0'.repeat(512)}Call first\x1a\x1a`)];
  expect(await read(data, { definition, files })).toEqual(clean([['Call first'], [null]]));
  expect((await refusal(data, { definition })).message).toContain('.dbt');
});

it('refuses a file that is cut short, and a number that overflowed', async () => {
  const short = file('items.dbf', dbase(3, ITEM_FIELDS, ITEM_RECORDS).subarray(0, -20));
  expect((await refusal(short)).message).toContain('after 3 of its 4 rows');
  const { place } = await refusal(dbf(3, ITEM_FIELDS, [[' ', '*****', '', '', '']]));
  expect(place).toEqual({ file: 'items.dbf', row: 1, field: 'id' });
});
