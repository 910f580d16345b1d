import { fstatSync, readdirSync } from 'node:fs';
import { scratch, statementReport } from '@dw2doc/tooling/command';
import { countingStore } from '@dw2doc/tooling/spill';
import { column, compute, srd } from '@dw2doc/tooling/srd';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convert, convertSplit } from '../src/index.js';
import { temporaryFiles } from '../src/node/index.js';

const now = '2024-03-01';
const data = Array.from({ length: 60 }, (_, at) => [`c${at % 7}`, at]);

async function split(...given) {
  const parts = [];
  for await (const part of convertSplit(...given)) parts.push(part);
  return parts;
}

describe('a split whose rows spill', () => {
  const columns = { who: 'char(4)', amount: 'decimal(2)', day: 'date', at: 'datetime' };
  const report = srd({
    columns,
    bands: { header: 20 },
    body: [
      compute('sum(amount for all)', { band: 'header' }),
      ...Object.keys(columns).map((name, at) => column(at + 1, { name, x: at * 100 })),
      compute('if(isnull(who), "null", string(len(who))) + string(amount[-1])', { x: 400 }),
    ],
  });
  const row = fc.tuple(
    fc.constantFrom('a', 'a ', 'B', '', null, 'longer than four', '=1'),
    fc.constantFrom('1.005', '-2', 3.5, null),
    fc.constantFrom('2024-02-29', '1999-12-31', null),
    fc.constantFrom('2024-02-29 09:30:00', null),
  );

  it('gives the documents that a split in memory gives, and leaves no file', async () => {
    const property = fc.asyncProperty(
      fc.array(row, { minLength: 10, maxLength: 40, size: 'max' }),
      fc.constantFrom('who', 'year(day)', 'int(getrow() / 9)', 'amount > avg(amount for all)'),
      fc.constantFrom('', 'who A', 'day D, amount A'),
      fc.constantFrom(1, 2000),
      async (rows, by, sort, budget) => {
        const options = { data: rows, sort, now, to: 'html' };
        const spill = countingStore(budget);
        const [held, spilled] = [options, { ...options, spill }].map((one) =>
          split(report, by, one),
        );
        const shown = (part) => [
          part.fileName,
          Buffer.from(part.bytes).toString(),
          part.diagnostics,
        ];
        expect((await spilled).map(shown)).toEqual((await held).map(shown));
        expect([spill.made > 0, spill.open()]).toEqual([true, 0]);
      },
    );
    await fc.assert(property, { seed: 19, numRuns: 25 });
  });

  it('leaves no file when the caller stops early', async () => {
    const spill = countingStore(500);
    const parts = convertSplit(statementReport(), 'customer', { data, spill });
    await parts.next();
    expect(spill.open()).toBe(1);
    await parts.return(undefined);
    expect(spill.open()).toBe(0);
  });

  it('gives each sheet its rows', async () => {
    const spill = countingStore(500);
    const { bytes } = await convert(statementReport(), { data, sheetBy: 'customer', spill });
    const { sheets } = readWorkbook(bytes);
    expect(sheets.map(({ name }) => name).join()).toBe('c0,c1,c2,c3,c4,c5,c6');
    expect(sheets[3].rows.slice(1, -1)).toEqual(data.filter(([who]) => who === 'c3'));
    expect([spill.made > 0, spill.open()]).toEqual([true, 0]);
  });
});

describe('temporaryFiles', () => {
  const sorted = { data, now, sort: 'customer D' };

  it('sorts on disk to the same document', async () => {
    const spill = temporaryFiles({ folder: scratch()(), budget: 500 });
    const { bytes } = await convert(statementReport(), { ...sorted, spill });
    expect(bytes).toEqual((await convert(statementReport(), sorted)).bytes);
  });

  it.skipIf(process.platform === 'win32')('makes files that only the user has, and unnamed', () => {
    const folder = scratch()();
    const store = temporaryFiles({ folder });
    const file = store.create();
    expect([fstatSync(file).mode & 0o777, readdirSync(folder)]).toEqual([0o600, []]);
    store.remove(file);
  });

  it('names a folder that cannot be written, but only when it is needed', async () => {
    const folder = scratch()('missing');
    await convert(statementReport(), { ...sorted, spill: temporaryFiles({ folder }) });
    const spill = temporaryFiles({ folder, budget: 500 });
    const { diagnostic } = await convert(statementReport(), { ...sorted, spill }).catch((e) => e);
    expect(diagnostic).toMatchObject({ code: 'spill-failed', place: { file: folder } });
    expect(diagnostic.message).toContain('it does not exist');
  });
});
