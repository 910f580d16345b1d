import { convert } from '@dw2doc/preset';
import { find, findAll, parseXml, readWorkbook } from '@dw2doc/tooling/workbook';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { GALLERY, galleryReport, SALES, withGraph } from './graphs.js';

const written = async (source, to, data = SALES) => (await convert(source, { to, data })).bytes;
const cached = (reference) => findAll(reference, 'pt').map((point) => find(point, 'v').text);

/** What the workbook holds in the cells that a chart's reference names. */
function cellsOf(reference, workbook) {
  const [, name, column, top, bottom = top] =
    /^'(.+)'!\$([A-Z]+)\$(\d+)(?::\$[A-Z]+\$(\d+))?$/.exec(find(reference, 'f').text);
  const { cells } = workbook.sheets.find((sheet) => sheet.name === name);
  const rows = Array.from({ length: bottom - top + 1 }, (_, index) => Number(top) + index);
  return rows.flatMap((row) => cells.get(column + row)?.value ?? []).map(String);
}

function expectBound(chart, workbook) {
  const references = [...findAll(chart, 'strRef'), ...findAll(chart, 'numRef')];
  expect(references.length).toBe(3 * findAll(chart, 'ser').length);
  for (const reference of references)
    expect(cellsOf(reference, workbook)).toEqual(cached(reference));
}

test('every chart of a workbook is native, and bound to cells that hold its values', async () => {
  const workbook = readWorkbook(await written(galleryReport(), 'xlsx'));
  const charts = GALLERY.map((_, index) => workbook.xml(`xl/charts/chart${index + 1}.xml`));
  for (const chart of charts) expectBound(chart, workbook);
  const kindsOf = (chart) =>
    find(chart, 'plotArea').children.flatMap(({ name }) => /^(.+)Chart$/.exec(name)?.[1] ?? []);
  expect(
    charts
      .slice(0, 19)
      .map((chart) => kindsOf(chart).join('+'))
      .join(' '),
  ).toBe(
    'area bar bar3D bar3D bar bar3D bar bar3D bar3D bar bar3D line pie scatter area3D line3D pie3D ' +
      'doughnut bar+line',
  );
  expect(workbook.defects).toEqual([]);
});

test('every chart of a Word document is bound to a workbook of its own', async () => {
  const parts = unzipSync(await written(galleryReport(), 'docx'));
  const xml = (name) => parseXml(strFromU8(parts[name]));
  for (let number = 1; number <= GALLERY.length; number++) {
    const chart = xml(`word/charts/chart${number}.xml`);
    const { attributes } = find(xml(`word/charts/_rels/chart${number}.xml.rels`), 'Relationship');
    expect(find(chart, 'externalData').attributes['r:id']).toBe(attributes.Id);
    expectBound(chart, readWorkbook(parts[attributes.Target.replace('..', 'word')]));
  }
});

test('a chart has its title, legend, axis and values, and text stays text', async () => {
  const source = withGraph({
    title: 'R&D <2024>',
    category: 'region',
    series: "'Cost'",
    legend: 2,
    'values.label': 'Dollars',
    'values.autoscale': 0,
    'values.maximumvalue': 50,
    'values.majordivisions': 5,
    'values.dispattr.format': '$#,##0',
  });
  const rows = [
    ['=1+1', 1, 2.5],
    ['=1+1', 1, 4],
    ['b', 1, 9],
  ];
  const workbook = readWorkbook(await written(source, 'xlsx', rows));
  const chart = workbook.xml('xl/charts/chart1.xml');
  const valueOf = (name) => find(chart, name).attributes.val;
  expect(findAll(chart, 't').map(({ text }) => text)).toEqual(['R&D <2024>', 'Dollars']);
  expect(['legendPos', 'max', 'majorUnit'].map(valueOf)).toEqual(['r', '50', '10']);
  expect(find(find(chart, 'valAx'), 'numFmt').attributes.formatCode).toBe('"$"#,##0');
  const sheet = workbook.sheets[1];
  expect(sheet.rows.slice(2, 4)).toEqual([
    ['=1+1', 6.5],
    ['b', 9],
  ]);
  expect(sheet.cells.get('A3').formula).toBeUndefined();
});
