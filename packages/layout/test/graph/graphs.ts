// Definitions and rows for the tests and checks of graphs.
import { srd, statement } from '@dw2doc/tooling/srd';

export const GRAPH_TYPES = Array.from({ length: 17 }, (_, index) => index + 1);
const SCATTER = 14;

export const COLUMNS = { region: 'char(10)', quarter: 'long', amount: 'decimal(2)' };

export const SALES = ['North', 'East', 'South'].flatMap((region, r) =>
  [1, 2, 3, 4].flatMap((quarter) =>
    [0, 1].map((sale) => ({
      region,
      quarter,
      amount: 40 * (r + 1) + ((quarter * 37 + r * 53 + sale * 11) % 60) + 0.25,
    })),
  ),
);

export const graph = (properties = {}) =>
  statement('graph', {
    band: 'summary',
    name: 'gr_1',
    x: 0,
    y: 0,
    width: 340,
    height: 220,
    graphtype: 7,
    category: 'quarter',
    values: 'sum(amount for graph)',
    legend: 4,
    backcolor: 16777215,
    ...properties,
  });

/** A report with one graph in its summary. */
export const withGraph = (properties = {}, more = {}) =>
  srd({ columns: COLUMNS, bands: { detail: 0, summary: 220 }, body: [graph(properties)], ...more });

/** Every type, then the cases that are drawn in another way. */
export const GALLERY = [
  ...GRAPH_TYPES.map((graphtype) => ({
    graphtype,
    title: `Type ${graphtype}`,
    series: graphtype === 13 || graphtype === 17 ? undefined : 'region',
    category: graphtype === SCATTER ? 'quarter + amount / 100' : "'Q' + string(quarter)",
    values: graphtype === SCATTER ? 'amount' : 'sum(amount for graph)',
  })),
  { graphtype: 13, title: 'Rings', series: 'region', legend: 2 },
  {
    graphtype: 9,
    title: 'Overlay',
    series: "'Sales', '@overlay~tAverage'",
    values: 'sum(amount for graph), avg(amount for all) * 6',
    legend: 3,
  },
  {
    graphtype: 10,
    title: 'Negative <&> values',
    series: 'region',
    values: 'sum(amount - 110 for graph)',
    'values.dispattr.format': '$#,##0;[RED]($#,##0)',
    legend: 1,
  },
  {
    graphtype: 12,
    title: 'Logarithmic',
    values: 'sum(amount for graph) * 10 ^ quarter',
    'values.scaletype': 2,
  },
  {
    title: 'Long labels',
    category: "region + ' district, quarter ' + string(quarter)",
    'values.autoscale': 0,
    'values.maximumvalue': 300,
    'values.majordivisions': 3,
  },
  {
    graphtype: 13,
    title: 'Own labels',
    category: 'region + string(quarter)',
    values: 'sum(amount ^ 4 for graph)',
    'pie.dispattr.displayexpression': "category + ': ' + string(percentofseries, '0.0%')",
  },
  { graphtype: SCATTER, title: 'Dots by category', category: 'region' },
  { title: 'No values', values: '' },
].map((properties) => ({
  'values.label': 'Sales',
  'category.label': 'Quarter',
  'values.majorgridline': 1,
  ...properties,
}));

export const galleryReport = () =>
  srd({
    columns: COLUMNS,
    bands: { detail: 0, summary: 230 * Math.ceil(GALLERY.length / 2) },
    body: GALLERY.map((properties, index) =>
      graph({
        name: `gr_${index + 1}`,
        x: 350 * (index % 2),
        y: 230 * Math.floor(index / 2),
        ...properties,
      }),
    ),
  });
