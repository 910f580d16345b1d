import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dbase, ITEM_FIELDS, ITEM_RECORDS, rawWorkbook, workbook } from './builders.js';
import { file, ITEMS, refusal } from './read.js';

const CSV =
  'Stock\nid,title,price,added\r\n1,"a ""b""\nc","1,234.50",3/1/24\n2,é,(2),25 Dec 2024\n';
const RECORD = '{"id":1,"title":"a\\n","price":1.5e2,"added":"2024-03-01"}';
const SAMPLES = {
  'a.csv': CSV,
  'a.txt': Buffer.from(`\uFEFF${CSV.replaceAll(',', '\t')}`, 'utf16le'),
  'a.json': `{"rows":[${RECORD},${RECORD}]}`,
  'a.jsonl': `${RECORD}\n${RECORD}\n`,
  'dw.json':
    '{"dataobject":{"meta-columns":[{"name":"a","index":0}],"primary-rows":[{"columns":{"a":[1,1,2]}}]}}',
  'a.xml':
    '<?xml version="1.0" encoding="latin1"?><d><g n="1"><title>a&amp;</title><r><id>1</id></r><r id="2"/></g></d>',
  'ii.dbf': dbase(2, ITEM_FIELDS, ITEM_RECORDS),
  'iii.dbf': dbase(3, ITEM_FIELDS, ITEM_RECORDS),
  'packed.xlsx': await workbook(
    { Items: ITEMS },
    (book) => (book.created = book.modified = new Date(0)),
  ),
  'stored.xlsx': rawWorkbook(
    '<worksheet><sheetData><row r="1"><c r="A1"><f>1</f><v>1</v></c><c r="B1" t="str"><v>a</v></c></row></sheetData></worksheet>',
    0,
  ),
};

const telling = fc.constantFrom(...Buffer.from('"\',;\t\r\n<>/{}[]:\\&-.09e\0'));
const edit = fc.record({
  at: fc.nat(10_000),
  removed: fc.constantFrom(0, 1, 1, 1, 5, Infinity),
  added: fc.array(fc.oneof(telling, fc.nat(255)), { maxLength: 2 }),
});

it.each(Object.entries(SAMPLES))(
  '%s, damaged, gives rows or a diagnostic',
  async (name, content) => {
    const survives = fc.asyncProperty(
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      async (edits, inPlace) => {
        const bytes = [...Buffer.from(content)];
        for (const { at, removed, added } of edits) {
          bytes.splice(at % (bytes.length + 1), inPlace ? added.length : removed, ...added);
        }
        const outcome = await refusal(file(name, Uint8Array.from(bytes)));
        if (outcome.rows) for (const row of outcome.rows) expect(row).toHaveLength(4);
        // A crash inside a plugin is turned into a failure too, and must not pass for one of ours.
        else
          expect(outcome.code).toMatch(
            /^(invalid|unknown|ambiguous|unclosed|too-many|no-rows|limit)/,
          );
      },
    );
    await fc.assert(survives, { seed: 7, numRuns: 100 });
  },
);

it.each([
  ['a.csv', `"${'a'.repeat(3_000_000)}`, 'unclosed-quote'],
  ['a.csv', `1,a,${'1,'.repeat(100_000)}\n`, 'invalid-value|too-many-values'],
  ['a.csv', `1,a,${'9'.repeat(1_000_000)}x,\n`, 'invalid-value'],
  ['a.csv', `1,a,,${' 1'.repeat(500_000)}\n`, 'invalid-value'],
  ['a.json', '[{"price":1e999999999}]', 'invalid-value'],
  ['a.json', '{"a":'.repeat(100_000), 'invalid-json'],
  ['a.xls', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), 'unknown-data-format'],
])('refuses outsize or foreign input %#', async (name, content, codes) => {
  expect((await refusal(file(name, content))).code).toMatch(new RegExp(codes));
});
