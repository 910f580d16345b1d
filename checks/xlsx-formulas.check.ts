import { collect, createPipeline } from '@dw2doc/core';
import { builtInPlugins } from '@dw2doc/preset';
import { convertWithLibreOffice } from '@dw2doc/tooling/libreoffice';
import { compute } from '@dw2doc/tooling/srd';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import {
  at,
  COMPOSITE,
  COMPOSITE_OPTIONS,
  list,
  open,
  sales,
  SALES_ROWS,
} from '../packages/writer-xlsx/test/reports.js';
import { invoiceTemplate } from '../packages/writer-xlsx/test/workbooks.js';
import { corpus, examples } from './sample-reports.js';

const pipeline = createPipeline(builtInPlugins);

const COLUMNS = { a: 'number', b: 'long', m: 'decimal(2)', s: 'char(9)', d: 'date' };
const EXPRESSIONS = `
  a + b * m; -a ^ 2; a / b; 2 ^ b; m - (a - b); abs(a); sign(m); int(a); ceiling(a); sqrt(a); log(a)
  exp(b); sin(a) + cos(a) * tan(b); pi(a); round(a * m, 1); truncate(a, 1); mod(b, 3); mod(a, b); dec(a)
  if(a > b, a, b); if(isnull(m), 0, m) + 1; if(isnull(a / b), 1, 0); if(not a <> b or m <= 0, 1, 0)
  if(a > 0, b, m) * 2; case(b when 1, 2 then 'low' when 3 to 6 then 'mid' when is < 0 then 'minus')
  if(b in (1, 2) and a between 0 and 5, 1, 0); if(s = 'Ab', 1, 0); if(isnull(s), 'none', s)
  s + '-' + b; string(b); upper(s) + lower(s); len(s); trim(s); left(s, 2) + right(s, 1) + mid(s, 2)
  'one~r~n"two" ' + s; year(d) * 100 + month(d) + day(d); daynumber(d); relativedate(d, b)
  daysafter(d, 2024-01-01); if(d < 2020-06-01, 1, 0); cumulativesum(m for all); percent(m for all)`
  .trim()
  .split(/\s*[;\n]\s*/);
const TOTALS = [
  'sum(m)',
  'avg(a)',
  'count(s)',
  'count(b)',
  'min(b)',
  'max(d)',
  'stdev(a)',
  'varp(b)',
];

const everyFunction = list(COLUMNS, {
  computes: EXPRESSIONS,
  bands: { header: 20, summary: 20 },
  body: TOTALS.map((total, index) =>
    compute(total, at(index, { band: 'summary', name: `t${index}` })),
  ),
});

function rows(seed, texts) {
  const orNull = (values) => fc.option(values, { freq: 5 });
  const whole = (min, max) => fc.integer({ min, max });
  const row = fc.tuple(
    orNull(whole(-900, 900).map((n) => n / 40)),
    orNull(whole(-3, 8)),
    orNull(whole(-9999, 9999).map((n) => (n / 100).toFixed(2))),
    texts,
    orNull(whole(2018, 2025).map((year) => `${year}-02-28`)),
  );
  return fc.sample(row, { seed, numRuns: 40, unbiased: true });
}

const PLAIN_TEXT = fc.constantFrom('Ab', 'ab', ' x y', 'Émile');
const ODD_TEXT = fc.constantFrom('Ab ', 'a  b', 'straße', '😀', '', null, '12');

function changeSheets(bytes, change) {
  const parts = unzipSync(bytes);
  for (const name of Object.keys(parts).filter((part) => /worksheets\/\w+\.xml$/.test(part))) {
    parts[name] = strToU8(change(strFromU8(parts[name])));
  }
  return zipSync(parts, { level: 0 });
}

const withoutResults = (bytes) =>
  changeSheets(bytes, (xml) => xml.replace(/<\/f><v>[^<]*<\/v>/g, '</f>'));

/** The formulas of one workbook over the data of another. */
function edited(first, second) {
  const CELL = /<c r="([A-E]\d+)"(?:[^>]*\/>|.*?<\/c>)/g;
  const other = strFromU8(second.parts[second.sheet.part]);
  const cells = new Map([...other.matchAll(CELL)].map(([xml, address]) => [address, xml]));
  const swap = (xml, address) =>
    xml.includes('<f>') ? xml : cells.get(address).replace(/ s="\d+"/, '');
  return changeSheets(first.bytes, (xml) => xml.replace(CELL, swap));
}

function differences(stored, recomputed) {
  const isSame = (a, b) =>
    typeof a === 'number' && typeof b === 'number'
      ? Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(a))
      : (a ?? '') === (b ?? '');
  return stored.sheets.flatMap(({ name, cells }, index) =>
    [...cells.values()].flatMap(({ address, formula, value }) => {
      const other = recomputed.sheets[index].cells.get(address)?.value;
      return !formula || isSame(value, other)
        ? []
        : `${name}!${address} ${formula}: ${other}, not ${value}`;
    }),
  );
}

const formulasIn = ({ sheets }) =>
  sheets.flatMap(({ cells }) => [...cells.values()].filter(({ formula }) => formula));

describe('LibreOffice, with no stored results,', () => {
  let many, second, recomputed;

  beforeAll(async () => {
    const hasComputes = ({ input }) =>
      /compute\(/.test(strFromU8(input.bytes, true).replaceAll('\0', ''));
    const reports = [
      { input: everyFunction, options: { data: rows(1, ODD_TEXT) } },
      { input: sales(), options: { data: SALES_ROWS } },
      { input: COMPOSITE, options: COMPOSITE_OPTIONS },
      ...examples(),
      ...corpus(5, hasComputes),
    ];
    const bytes = await collect(pipeline.streamAll(reports));
    many = readWorkbook(bytes);
    const first = await open(everyFunction, { data: rows(2, PLAIN_TEXT) });
    second = await open(everyFunction, { data: rows(3, PLAIN_TEXT) });
    const filled = await open(sales(), { data: SALES_ROWS, template: await invoiceTemplate() });
    const documents = [bytes, edited(first, second), filled.bytes].map(withoutResults);
    recomputed = (await convertWithLibreOffice(documents, 'xlsx', 'xlsx')).map(readWorkbook);
  });

  it('gets the values of the examples, of real reports and of awkward data', () => {
    console.info(`${formulasIn(many).length} formulas on ${many.sheets.length} sheets`);
    expect(formulasIn(many).length).toBeGreaterThan(1000);
    expect(differences(many, recomputed[0])).toEqual([]);
  });

  it("gets the report's values after every cell of data was edited", () => {
    expect(formulasIn(second)).toHaveLength(EXPRESSIONS.length * 40 + TOTALS.length);
    expect(differences(second, recomputed[1])).toEqual([]);
  });

  it("works out a template's totals", () => {
    expect(recomputed[2].sheets[0].cells.get('E7').value).toBeCloseTo(17.5 * 1.1);
  });
});
