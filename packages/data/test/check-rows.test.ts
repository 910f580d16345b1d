import { checkRows } from '@dw2doc/data';
import { column } from '@dw2doc/tooling/srd';
import { expect, it } from 'vitest';
import { define, file, ITEM_COLUMNS, startJob } from './read.js';

const body = [
  column(2, { name: 'title', 'edit.required': 'yes' }),
  column(3, { name: 'price', 'editmask.required': 'yes' }),
  column(4, { name: 'added', 'criteria.required': 'yes' }),
];

async function check(options, definition = define(ITEM_COLUMNS, { body })) {
  const found = [];
  for await (const { code, place } of checkRows(definition, startJob(options))) {
    found.push([place.line ?? place.row, place.field, code].join(' '));
  }
  return found;
}

it('lists every bad and missing value', async () => {
  const data = file('a.csv', '1,a,1,\nx,,dear,\n3,c,,never\n4,d,1,,extra\n');
  expect(await check({ data })).toEqual([
    '2 id invalid-value',
    '2 price invalid-value',
    '2 title missing-required',
    '3 added invalid-value',
    '3 price missing-required',
    '4  too-many-values',
  ]);
});

it('lists a fault that ends the reading', async () => {
  expect(await check({ data: file('a.csv', '1,a,1,\n2,"b') })).toEqual(['2  unclosed-quote']);
});

it('does not take empty text for missing', async () => {
  const data = [
    { title: '', price: 1 },
    { title: null, price: 1 },
  ];
  expect(await check({ data })).toEqual(['2 title missing-required']);
});

it('checks rows that are already typed', async () => {
  const stored = define(ITEM_COLUMNS, { body: [...body, 'data(1,"a",1,null 2,"b",null null )'] });
  expect(await check({}, stored)).toEqual(['2 price missing-required']);
});
