import { compute, srd, statement } from '@dw2doc/tooling/srd';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { capture } from './capture.js';
import { COLUMNS, graph, GRAPH_TYPES, SALES, withGraph } from './graphs.js';

const ROWS = [
  { region: 'North', quarter: 2, amount: 10 },
  { region: 'east', quarter: 1, amount: 5 },
  { region: 'North', quarter: 10, amount: 30 },
  { region: 'North ', quarter: 2, amount: 15 },
  { region: 'east', quarter: 2, amount: 40 },
];

async function chartOf(properties, data = ROWS) {
  const { shown, codes } = await capture(withGraph(properties), { data });
  return { ...shown[0].value, design: shown[0].element.design, codes };
}

const pairs = ({ series }) => series.map(({ name, values }) => [name, values]);

describe('series', () => {
  test('equal sums, counts and maxima that are worked out separately', async () => {
    const row = fc.record({
      region: fc.constantFrom('A', 'B', 'C'),
      quarter: fc.integer({ min: 1, max: 12 }),
      amount: fc.integer({ min: -999, max: 999 }),
    });
    const reductions = {
      sum: (amounts) => amounts.reduce((a, b) => a + b),
      count: (amounts) => amounts.length,
      max: (amounts) => Math.max(...amounts),
    };
    const names = fc.constantFrom(...Object.keys(reductions));
    const property = fc.asyncProperty(
      fc.array(row, { minLength: 1 }),
      names,
      async (rows, name) => {
        const chart = await chartOf(
          { series: 'region', values: `${name}(amount for graph)` },
          rows,
        );
        const quarters = [...new Set(rows.map(({ quarter }) => quarter))].sort((a, b) => a - b);
        const expected = [...new Set(rows.map(({ region }) => region))].sort().map((region) => [
          region,
          quarters.map((quarter) => {
            const own = rows.filter((one) => one.region === region && one.quarter === quarter);
            return own.length > 0 ? reductions[name](own.map(({ amount }) => amount)) : null;
          }),
        ]);
        expect(chart.categories).toEqual(quarters.map(String));
        expect(pairs(chart)).toEqual(expected);
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 40 });
  });

  test('ignore padding, and sort without regard to case', async () => {
    expect(pairs(await chartOf({ series: 'region' }))).toEqual([
      ['east', [5, 40, null]],
      ['North', [null, 25, 30]],
    ]);
  });

  test.each([
    [0, ['2', '1', '10']],
    [2, ['10', '2', '1']],
  ])('follow category.sort=%i', async (sort, categories) => {
    expect((await chartOf({ 'category.sort': sort })).categories).toEqual(categories);
  });

  test('pair a list of series with a list of values, and tell for graph from for all', async () => {
    const chart = await chartOf({
      series: '"Sales, net", "@overlay~tAverage"',
      values: 'sum(amount for graph) / 5, avg(amount)',
    });
    expect(pairs(chart)).toEqual([
      ['Sales, net', [1, 13, 6]],
      ['Average', [20, 20, 20]],
    ]);
    expect(chart.series.map(({ overlay }) => overlay)).toEqual([false, true]);
  });

  test('read a plain column from the last row of its category', async () => {
    expect((await chartOf({ values: 'amount' })).series[0].values).toEqual([5, 40, 30]);
  });

  test('work a computed field out afresh for each graph', async () => {
    const body = [
      compute('if(sum(amount for graph) > 0, sum(amount for graph) * 2 + 0 * quarter, 0)', {
        name: 'twice',
      }),
      graph({ values: 'twice', category: "'all'" }),
      graph({ values: 'twice', category: "if(amount = 40, 'a', 'b')", name: 'gr_2' }),
    ];
    const { shown } = await capture(withGraph({}, { body }), { data: ROWS });
    expect(shown.map(({ value }) => value.series[0].values)).toEqual([[200], [80, 120]]);
  });

  test.each([
    [2, [5, 70, 100]],
    [3, [0.05, 0.65, 0.3]],
    [4, [0.05, 0.7, 1]],
  ])('follow scalevalue=%i', async (scale, values) => {
    expect((await chartOf({ 'values.scalevalue': scale })).series[0].values).toEqual(values);
  });

  test('of a scatter graph have a point for each row', async () => {
    const { series } = await chartOf({ graphtype: 14, series: 'region', values: 'amount' });
    expect(series[1]).toMatchObject({ xValues: [2, 10, 2], values: [10, 30, 15] });
  });

  test('cover the current group when the range is its level', async () => {
    const source = srd({
      columns: COLUMNS,
      bands: { detail: 0 },
      table: 'sort="region A"',
      body: [
        statement('group', { level: 1, 'trailer.height': 220, by: '("region")' }),
        graph({ band: 'trailer.1', range: 1, 'title.dispattr.displayexpression': 'region' }),
      ],
    });
    const { shown } = await capture(source, { data: ROWS });
    expect(shown.map(({ value }) => [value.title, value.series[0].values])).toEqual([
      ['east', [5, 40]],
      ['North', [25, 30]],
    ]);
  });

  test('are cut, with a warning, where there are too many', async () => {
    const rows = Array.from({ length: 300 }, (_, quarter) => ({ quarter, amount: 1, region: '' }));
    const { series, codes } = await chartOf({ series: 'quarter' }, rows);
    expect([series.length, codes]).toEqual([255, ['chart-too-large']]);
  });
});

describe('text', () => {
  test('comes from display expressions', async () => {
    const chart = await chartOf({
      graphtype: 13,
      title: 'Sales',
      'category.label': '(None)',
      'title.dispattr.displayexpression': "title + '~r~n' + string(sumforgraph, '$0')",
      'legend.dispattr.displayexpression':
        "'Q' + string(category) + ' ' + string(categorypercentofgraph, '0%')",
      'pie.dispattr.displayexpression': 'sumforcategory',
    });
    expect(chart).toMatchObject({
      title: 'Sales\n$100',
      categoryTitle: '',
      categories: ['Q1 5%', 'Q2 65%', 'Q10 30%'],
      series: [{ labels: ['5', '65', '30'] }],
    });
  });

  test("has the graph's meaning of a name that a column has too", async () => {
    const source = withGraph(
      {
        category: 'category',
        values: 'sum(value for graph)',
        title: 'T',
        'title.dispattr.displayexpression': "title + '!'",
      },
      { columns: { title: 'char(5)', category: 'char(5)', value: 'long' } },
    );
    const { shown } = await capture(source, { data: [['row', 'a', 3]] });
    expect(shown[0].value).toMatchObject({ title: 'T!', series: [{ values: [3] }] });
  });

  test('falls back, with a warning, when its expression is faulty', async () => {
    const chart = await chartOf({ title: 'Sales', 'title.dispattr.displayexpression': 'titel' });
    expect([chart.title, chart.codes]).toEqual(['Sales', ['unknown-name']]);
  });
});

describe('design', () => {
  test('differs for each of the 17 types', async () => {
    const charts = await Promise.all(GRAPH_TYPES.map((graphtype) => chartOf({ graphtype })));
    const kinds = charts.map(
      ({ design: { type, depth, stacked } }) => `${stacked ? 'stacked ' : ''}${depth} ${type}`,
    );
    expect(kinds.join(', ')).toBe(
      'flat area, flat bar, deep bar, solid bar, stacked flat bar, stacked solid bar, ' +
        'flat column, deep column, solid column, stacked flat column, stacked solid column, ' +
        'flat line, flat pie, flat scatter, deep area, deep line, solid pie',
    );
  });

  test('has limits only where autoscale is off', async () => {
    const limits = { 'values.minimumvalue': 10, 'values.maximumvalue': 250 };
    const fixed = await chartOf({ ...limits, 'values.autoscale': 0 });
    expect(fixed.design.valueAxis).toMatchObject({ minimum: 10, maximum: 250 });
    const free = await chartOf({ ...limits, 'values.autoscale': 4 });
    expect(free.design.valueAxis.maximum).toBeUndefined();
  });

  test.each([{ graphtype: 99 }, { range: -1 }])('reports %o, and still draws', async (odd) => {
    const { series, codes } = await chartOf(odd);
    expect([series[0].values, codes]).toEqual([[5, 65, 30], ['unsupported-property']]);
  });
});

test('the Graph style fills the width of the page, once, with or without rows', async () => {
  const source = srd({
    columns: COLUMNS,
    settings: { processing: 3 },
    body: [graph({ band: 'background', sizetodisplay: 1, border: 3 })],
  });
  for (const data of [SALES, []]) {
    const { head, shown } = await capture(source, { data });
    const room = head.page.width - head.page.margins.left - head.page.margins.right;
    expect(shown.map(({ role }) => role)).toEqual(['summary']);
    expect(room - shown[0].element.box.width).toSatisfy((spare) => spare >= 0 && spare < 2);
    expect(shown[0].element.borders).toBeUndefined();
  }
});
