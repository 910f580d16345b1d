import { createPipeline, definePlugin } from '@dw2doc/core';
import { statementReport } from '@dw2doc/tooling/command';
import { column, srd } from '@dw2doc/tooling/srd';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fileNames } from '../src/batch/index.js';
import { builtInPlugins, convertSplit } from '../src/index.js';

const file = (name, content) => ({ name, bytes: Buffer.from(content) });
const rowsOf = ({ bytes }) => readWorkbook(bytes).sheets[0].rows.slice(1);
const data = [
  ['b', 1],
  ['a', 2],
  ['b', 3],
  [null, 4],
];

async function split(input, expression, options) {
  const parts = [];
  for await (const part of convertSplit(input, expression, options)) parts.push(part);
  return parts;
}

describe('convertSplit', () => {
  it('gives each value its rows and its own totals', async () => {
    const options = { data, name: 'd_due', sort: 'amount D', filter: 'amount > 0' };
    const parts = await split(statementReport(), 'customer', options);
    expect(parts.map(({ fileName }) => fileName)).toEqual([
      'd_due-blank.xlsx',
      'd_due-b.xlsx',
      'd_due-a.xlsx',
    ]);
    expect(rowsOf(parts[1])).toEqual([
      ['b', 3],
      ['b', 1],
      [null, 4],
    ]);
  });

  it.each(createPipeline(builtInPlugins).parts.writers)(
    'serves the $format writer',
    async ({ format }) => {
      const parts = await split(statementReport(), 'getrow()', {
        data: data.slice(0, 2),
        to: format,
      });
      expect(parts.map(({ fileName }) => fileName)).toEqual([
        `report-1.${format}`,
        `report-2.${format}`,
      ]);
      expect(parts[0].bytes).not.toEqual(parts[1].bytes);
    },
  );

  it('applies a range of the data, and a Modify, once', async () => {
    const options = {
      data: file('rows.csv', 'x,9,9\nx,a,1\nx,a,2\n'),
      startRow: 2,
      startColumn: 2,
      modify: 'DESTROY total',
    };
    expect((await split(statementReport(), 'customer', options)).map(rowsOf)).toEqual([
      [
        ['a', 1],
        ['a', 2],
      ],
    ]);
  });

  it('parses each file once, and keeps the drop-downs that came with the rows', async () => {
    const customer = {
      'dddw.name': 'd_names',
      'dddw.displaycolumn': 'full',
      'dddw.datacolumn': 'id',
    };
    const child = srd({ columns: { id: 'char(9)', full: 'char(20)' }, body: [column(1)] });
    const exported = {
      dataobject: {
        'primary-rows': ['a', 'b'].map((id) => ({ columns: { customer: [id], amount: [1] } })),
        dwchilds: {
          customer: [
            { id: 'a', full: 'Alder' },
            { id: 'b', full: 'Birch' },
          ],
        },
      },
    };
    const read = [];
    const [reader] = createPipeline(builtInPlugins).parts.readers;
    const counting = {
      ...reader,
      read: (source, job) => (read.push(source.name), reader.read(source, job)),
    };
    const parts = await split(file('d_a.srd', statementReport({ customer })), 'customer', {
      data: file('rows.json', JSON.stringify(exported)),
      files: [file('d_names.srd', child)],
      plugins: [definePlugin({ name: 'counting', readers: [counting] })],
    });
    expect(parts.map((part) => rowsOf(part)[0][0])).toEqual(['Alder', 'Birch']);
    expect(read).toEqual(['d_a.srd', 'd_names.srd']);
  });

  it('warns when there is nothing to split, and fails if strict', async () => {
    const codes = [];
    const options = { data: [], onDiagnostic: ({ code }) => codes.push(code) };
    expect(await split(statementReport(), 'customer', options)).toEqual([]);
    expect(codes).toContain('no-parts');
    await expect(
      split(statementReport(), 'customer', { ...options, strict: true }),
    ).rejects.toThrow('strict');
  });
});

describe('file names', () => {
  it('are kept where they can be', () => {
    const texts = ['Müller & Co', 'a/b', 'A\\B', 'a_b-2', 'CON', 'nul.txt', '..', ' x. '];
    expect(fileNames(texts)).toEqual([
      'Müller & Co',
      'a_b',
      'A_B-3',
      'a_b-2',
      'CON_',
      'nul_.txt',
      '_',
      'x',
    ]);
  });

  it('are always safe and distinct', () => {
    const piece = fc.oneof(
      fc.constantFrom('a', 'A', '-2', '.', '/', ' ', 'é', 'e\u0301', '語'.repeat(90)),
      fc.string({ unit: 'binary' }),
    );
    const texts = fc.array(
      fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join('')),
      { maxLength: 30 },
    );
    const property = fc.property(texts, (given) => {
      const names = fileNames(given);
      expect(new Set(names.map((name) => name.normalize().toLowerCase())).size).toBe(given.length);
      for (const name of names) {
        expect(name).not.toMatch(/^$|^[. ]|[. ]$|[<>:"/\\|?*\p{Cc}]/u);
        expect(Buffer.byteLength(name)).toBeLessThan(200);
      }
    });
    fc.assert(property, { seed: 1 });
  });
});
