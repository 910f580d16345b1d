import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { collect, createPipeline } from '@dw2doc/core';
import { builtInPlugins } from '@dw2doc/preset';
import { hasCorpus, shared } from '@dw2doc/tooling/corpus';
import { validate } from '@dw2doc/tooling/validator';
import { findAll, readWorkbook } from '@dw2doc/tooling/workbook';
import { describe, expect, it } from 'vitest';
import {
  COMPOSITE,
  COMPOSITE_OPTIONS,
  FILES,
  GALLERY,
  GALLERY_ROWS,
  open,
  sales,
  SALES_ROWS,
} from '../packages/writer-xlsx/test/reports.js';
import { invoiceTemplate } from '../packages/writer-xlsx/test/workbooks.js';
import { corpus, examples } from './sample-reports.js';

const pipeline = createPipeline(builtInPlugins);

const FEATURES = [
  { input: sales(), options: { data: SALES_ROWS } },
  { input: sales({ settings: { 'print.paper.size': 11 } }), options: { data: SALES_ROWS } },
  { input: sales(), options: { data: SALES_ROWS, flat: true } },
  { input: GALLERY, options: { data: GALLERY_ROWS, files: FILES } },
  { input: COMPOSITE, options: COMPOSITE_OPTIONS },
  { input: COMPOSITE, options: { ...COMPOSITE_OPTIONS, sheetPerReport: true } },
];

const withOptions = (reports, more) =>
  reports.map(({ input, options }) => ({ input, options: { ...options, ...more } }));

/** The validator is slow to start, so the reports share a workbook. */
async function errorsIn(reports, options = {}) {
  const bytes = await collect(pipeline.streamAll(reports, options));
  return [...readWorkbook(bytes).defects, ...(await validate(bytes, 'xlsx'))];
}

describe('the Open XML SDK accepts', () => {
  it('every feature and example, with rows and without', async () => {
    const reports = [...FEATURES, ...examples()];
    expect(await errorsIn([...reports, ...withOptions(reports, { data: [] })])).toEqual([]);
  });

  it('sheets added to a workbook', async () => {
    expect(await errorsIn(FEATURES, { appendTo: await invoiceTemplate() })).toEqual(
      await ownErrors(),
    );
  });

  it('a filled template', async () => {
    const { bytes } = await open(sales(), { data: SALES_ROWS, template: await invoiceTemplate() });
    expect(await validate(bytes, 'xlsx')).toEqual(await ownErrors());
  });

  it.skipIf(!hasCorpus)('real reports: as they are, flat, and without rows', async () => {
    const reports = corpus(25);
    expect(reports.length).toBeGreaterThan(50);
    const variants = [{}, { flat: true }, { data: [] }];
    expect(await errorsIn(variants.flatMap((more) => withOptions(reports, more)))).toEqual([]);
  });
});

let own;
const ownErrors = () => (own ??= invoiceTemplate().then(({ bytes }) => validate(bytes, 'xlsx')));

describe.skipIf(!hasCorpus)("Appeon's templates", () => {
  const read = (name) => ({ name, bytes: readFileSync(join(shared, name)) });
  const names = hasCorpus ? readdirSync(join(shared, 'templates')) : [];

  it.each(names.filter((name) => name.endsWith('.xltx')))('%s takes every person', async (name) => {
    const data = read('templates/Person.json');
    const people = JSON.parse(new TextDecoder().decode(data.bytes));
    const template = read(`templates/${name}`);
    const { bytes, sheet, xml } = await open(read('corpus/dw2doc/d_person.srd'), {
      data,
      template,
    });
    const table = xml('xl/tables/table1.xml');
    const [top, bottom] = table.attributes.ref.match(/\d+/g).map(Number);
    const headings = findAll(table, 'tableColumn').map(({ attributes }) => attributes.name);
    expect(sheet.rows[top - 1].slice(1, 10)).toEqual(headings);
    expect(headings[0]).toBe('ID');
    expect(sheet.rows.slice(top, bottom).map((row) => row[4])).toEqual(
      people.map((person) => person.FirstName),
    );
    expect(await validate(bytes, 'xlsx')).toEqual([]);
  });
});
