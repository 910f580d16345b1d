import { definePlugin, readDefinition } from '@dw2doc/core';
import { splitRows } from '@dw2doc/layout';
import { convert } from '@dw2doc/preset';
import { column, compute, quote, srd, statement, text } from '@dw2doc/tooling/srd';
import { findAll, readWorkbook } from '@dw2doc/tooling/workbook';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { file, laidOut, ofKind, ofRole, startJob, tableOf } from './laid-out.js';

const report = (dataobject, properties = {}) =>
  statement('report', {
    ...{ band: 'detail', name: 'lines', x: 100, y: 0, width: 300, height: 20 },
    ...{ dataobject, 'height.autosize': 'yes', ...properties },
  });

const BY_ID = { nest_arguments: '((" id "))' };
const GROWING = { detail: { height: 20, 'height.autosize': 'yes' } };

const parent = (properties = BY_ID, more = {}) =>
  srd({
    columns: { id: 'long' },
    bands: GROWING,
    body: [column(1, { name: 'id' }), report('d_lines', properties)],
    ...more,
  });

const WHERE = 'SELECT order_id, item, qty FROM lines WHERE order_id = :wanted';

const child = (query = WHERE, args = '("wanted", number)') =>
  file(
    'd_lines.srd',
    srd({
      columns: { order_id: 'long', item: 'char(10)', qty: 'long' },
      table: `retrieve=${quote(query)} arguments=(${args})`,
      bands: { summary: 20 },
      body: [column(2), compute('sum(qty for all)', { band: 'summary' })],
    }),
  );

const LINES = [
  [2, 'nut', 5],
  [1, 'bolt', 2],
  [2, 'washer', 7],
  [null, 'stray', 1],
];

const run = (main, lines = child(), options = {}) =>
  laidOut(main, { files: [lines], data: [[1], [2], [3]], dataFor: { d_lines: LINES }, ...options });
const framesOf = (layout) => ofRole(layout).flatMap((band) => ofKind(band, 'frame'));
const itemsOf = (layout) => framesOf(layout).map((frame) => tableOf(frame).join());
const MATCHED = ['bolt', 'nut,washer', ''];

describe('rows from a file', () => {
  it('gives each parent the rows and the total that a plain loop does', async () => {
    const key = fc.option(fc.integer({ min: 1, max: 5 }));
    const lines = fc.array(fc.tuple(key, fc.constantFrom('a', 'b', 'c'), fc.nat(99)));
    const property = fc.asyncProperty(fc.array(key), lines, async (ids, d_lines) => {
      const data = ids.map((id) => ({ id }));
      const layout = await run(parent(), child(), { data, dataFor: { d_lines } });
      const expected = ids.map((id) => d_lines.filter((line) => id !== null && line[0] === id));
      expect(itemsOf(layout)).toEqual(expected.map((rows) => rows.map((row) => row[1]).join()));
      expect(framesOf(layout).map((frame) => Number(tableOf(frame, 'summary')[0][0]))).toEqual(
        expected.map((rows) => rows.reduce((sum, row) => sum + row[2], 0)),
      );
    });
    await fc.assert(property, { seed: 6, numRuns: 25 });
  });

  it.each([
    'select l.order_id, l.item, l.qty from lines l where ( :WANTED = l."order_id" ) order by 2',
    'SELECT * FROM lines WHERE qty > 0 AND lines.order_id IN (:wanted)',
    'SELECT l.order_id, item, qty FROM orders o, lines l WHERE o.id = l.order_id AND o.id = :wanted',
    'SELECT l.order_id, item, qty FROM orders o JOIN lines l ON o.id = l.order_id WHERE o.id=:wanted',
    'SELECT order_id, item, qty FROM lines WHERE order_id BETWEEN :wanted AND :wanted',
    `${WHERE} UNION ALL SELECT o, i, q FROM old WHERE o = :wanted`,
    `PBSELECT( VERSION(400) TABLE(NAME="lines") COLUMN(NAME="lines.order_id") COLUMN(NAME="lines.item")
      COLUMN(NAME="lines.qty") WHERE( EXP1 ="lines.order_id" OP ="=" EXP2 =":wanted" ))`,
  ])('reads the link from %s', async (query) => {
    const layout = await run(parent(), child(query));
    expect([itemsOf(layout), layout.codes]).toEqual([MATCHED, []]);
  });

  it.each([
    `${WHERE} OR qty > 5`,
    `${WHERE} + 1`,
    `${WHERE} UNION SELECT o, i, q FROM old`,
    'SELECT order_id, item, qty FROM lines WHERE NOT (order_id = :wanted)',
    'SELECT order_id, item, qty FROM lines WHERE item IN (SELECT i FROM t WHERE order_id = :wanted)',
  ])('warns, until --match names the column, of %s', async (query) => {
    const unmatched = await run(parent(), child(query));
    expect(unmatched.codes).toEqual(['unmatched-argument']);
    expect(unmatched.diagnostics.at(-1).remedy).toContain('--match d_lines.wanted=COLUMN');
    const matched = await run(parent(), child(query), { match: { 'D_Lines.wanted': 'order_id' } });
    expect([itemsOf(matched), matched.codes]).toEqual([MATCHED, []]);
  });

  it('refuses a match for an argument that the report does not have', async () => {
    const match = { 'd_lines.wantd': 'order_id' };
    await expect(run(parent(), child(), { match })).rejects.toThrow('Did you mean wanted?');
  });

  it('goes by a column of the file that the query does not select', async () => {
    const lines = child('SELECT order_id, item, qty FROM lines WHERE batch = :wanted');
    const csv = (content) => ({ dataFor: { d_lines: file('d_lines.csv', content) } });
    const linked = await run(parent(), lines, csv('batch,item,qty,order_id\n3,cog,1,1\n1,pin,1,1'));
    expect([itemsOf(linked), linked.codes]).toEqual([['pin', '', 'cog'], []]);
    const bare = await run(parent(), lines, csv('item,qty,order_id\ncog,1,1'));
    expect(itemsOf(bare)).toEqual(['cog', 'cog', 'cog']);
    expect(bare.codes).toContain('unmatched-argument');
  });

  it('matches a number that is passed as text', async () => {
    const main = parent({ nest_arguments: '(("string(id)"))' });
    expect(itemsOf(await run(main, child(WHERE, '("wanted", string)')))).toEqual(MATCHED);
  });

  it("hands the parent's arguments on, and lets one that was not given choose nothing", async () => {
    const lines = child(
      `${WHERE} AND item IN (:items)`,
      '("wanted", number),("items", stringlist)',
    );
    const table = 'arguments=(("kinds", stringlist))';
    const main = parent({ nest_arguments: '(("id"),("kinds"))' }, { table });
    expect(itemsOf(await run(main, lines, { args: { kinds: 'nut,bolt' } }))).toEqual([
      'bolt',
      'nut',
      '',
    ]);
    expect(itemsOf(await run(main, lines))).toEqual(MATCHED);
  });

  it.each([
    [':id\t\t', MATCHED],
    [':id\t\t>= 6', ['', 'washer', '']],
    [":id\t\t> 6\r\n\tlike 's%'\t", ['stray', 'washer,stray', 'stray']],
    ['\tin (nut, bolt)\t<> 5', ['bolt', 'bolt', 'bolt']],
    ['\t\t> 1\r\n\t\tand < 7', ['nut,bolt', 'nut,bolt', 'nut,bolt']],
    ['is null\t\t', ['stray', 'stray', 'stray']],
  ])('applies the criteria %j', async (criteria, expected) => {
    const layout = await run(parent({ criteria }), child('SELECT * FROM lines', ''));
    expect([itemsOf(layout), layout.codes]).toEqual([expected, []]);
  });
});

describe('sources', () => {
  async function requestsOf(retrieved) {
    const reads = [];
    const open = ({ purpose, arguments: args }) =>
      purpose === 'nested' && {
        retrieved,
        batches: () => (reads.push(args.get('wanted')), [LINES]),
      };
    const plugin = definePlugin({ name: 'spy', rowSources: [{ name: 'spy', order: 1, open }] });
    return { layout: await run(parent(), child(), { plugins: [plugin] }), reads };
  }

  it('reads a file once', async () => {
    const { layout, reads } = await requestsOf(false);
    expect([itemsOf(layout), reads.length]).toEqual([MATCHED, 1]);
  });

  it('asks a database for each parent, and takes its answer as it is', async () => {
    const { layout, reads } = await requestsOf(true);
    expect(reads).toEqual([1, 2, 3]);
    expect(itemsOf(layout)[2]).toBe('nut,bolt,washer,stray');
  });

  it('keeps saved rows with their parent through sorting, filtering and splitting', async () => {
    const job = startJob();
    const rowsByParent = new Map([0, 1, 2].map((at) => [at, [[9, `saved ${at}`, 1]]]));
    const saved = {
      ...(await readDefinition(parent(), job)),
      storedRows: [[10], [20], [30]],
      savedChildren: [{ definition: await readDefinition(child(), job), rowsByParent }],
    };
    const arranged = await laidOut(saved, { sort: 'id D', filter: 'id <> 20', sample: 5 });
    expect(itemsOf(arranged)).toEqual(['saved 2', 'saved 0']);
    const [, second] = await splitRows(saved, 'id', job);
    expect(itemsOf(await laidOut(saved, second.options))).toEqual(['saved 1']);
  });

  it('warns when nothing supplies the rows', async () => {
    expect((await run(parent(), child(), { dataFor: {} })).codes).toEqual(['no-rows']);
  });
});

describe('the frame', () => {
  it('grows with its rows, and so does its band', async () => {
    expect(ofRole(await run(parent())).map(({ height }) => height)).toEqual([30, 45, 15]);
  });

  it.each([
    [parent({ ...BY_ID, 'height.autosize': 'no' }), 'lines.height.autosize=yes'],
    [parent(BY_ID, { bands: {} }), 'datawindow.detail.height.autosize=yes'],
  ])('warns of rows that it cuts off, with a remedy that works', async (main, modify) => {
    const { codes, diagnostics } = await run(main);
    expect(codes).toEqual(['nested-report-clipped']);
    expect(diagnostics.at(-1).remedy).toContain(modify);
    const mended = await run(main, child(), { modify });
    expect([mended.codes, ofRole(mended)[1].height]).toEqual([[], 45]);
  });

  it('warns of columns that it cuts off', async () => {
    const wide = srd({ columns: { a: 'long' }, body: [column(1, { name: 'far', x: 400 })] });
    const { diagnostics } = await run(parent(), file('d_lines.srd', wide), { dataFor: () => [] });
    expect(diagnostics[0].message).toContain('cuts off far');
  });

  it("has the child's layers, which float over cells", async () => {
    const body = [column(1), text('Draft', { band: 'foreground', x: 150, y: 30 })];
    const files = [file('d_lines.srd', srd({ columns: { a: 'long' }, body }))];
    const { bytes } = await convert(parent(), { files, data: [[1]], dataFor: { d_lines: [[7]] } });
    const [{ rows, drawing }] = readWorkbook(bytes).sheets;
    expect(rows.flat().filter((value) => value !== null)).toEqual([1, 7]);
    expect(findAll(drawing, 't').map((run) => run.text)).toEqual(['Draft']);
  });

  it('is a labelled gap where the report is missing or broken', async () => {
    for (const files of [[], [file('d_lines.srd', 'no DataWindow')]]) {
      const layout = await run(parent(), undefined, { files });
      expect(tableOf(layout)[0]).toEqual(['1', '[Missing report: d_lines]']);
      expect(layout.codes).toHaveLength(1);
    }
  });

  it('shows the chain of a cycle', async () => {
    const nesting = (name, inner) =>
      file(`${name}.srd`, srd({ columns: { a: 'long' }, body: [report(inner)] }));
    const files = [nesting('d_b', 'd_c'), nesting('d_c', 'D_B')];
    await expect(laidOut(nesting('d_a', 'd_b'), { files })).rejects.toThrow(
      'd_a > d_b > d_c > d_b',
    );
  });
});

describe('a composite', () => {
  const composite = srd({
    settings: { processing: 5 },
    columns: { a: 'char(10)' },
    bands: { detail: 80 },
    body: [
      report('d_orders', { width: 500 }),
      report('d_lines', { y: 30, nest_arguments: '(("2"))', newpage: 'yes', trail_footer: 'no' }),
      text('The end', { x: 100, y: 60 }),
    ],
  });
  const options = {
    files: [child(), file('d_orders.srd', parent())],
    dataFor: { d_orders: [[1], [2], [3]], d_lines: LINES },
  };

  it('prints once, with each report below the one before, to any depth', async () => {
    const layout = await laidOut(composite, options);
    const [orders, lines] = framesOf(layout);
    expect(itemsOf(orders)).toEqual(MATCHED);
    expect(tableOf(lines).join()).toBe('nut,washer');
    expect([orders.box.height, lines.box.y, ofRole(layout)[0].height]).toEqual([90, 97.5, 165]);
    expect([lines.startsPage, lines.endsPage, orders.endsPage]).toEqual([true, true, false]);
    expect(layout.codes).toEqual([]);
  });

  it('takes no rows of its own', async () => {
    expect((await laidOut(composite, { ...options, data: [] })).codes).toEqual(['unused-data']);
    const job = startJob(options);
    const splitting = splitRows(await readDefinition(composite, job), 'a', job);
    await expect(splitting).rejects.toThrow('cannot be split');
  });
});
