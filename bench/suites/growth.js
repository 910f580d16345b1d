import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/bench.js';

/** Each case is run at a size and at a tenth of it. */
const MAX_GROWTH = 11;
const CROSSTAB = join(ROOT, 'examples/reports/d_sales_crosstab.srd');
const FONT = 'font.face="Arial" font.height="-9"';

function* lines(heading, count, lineAt) {
  yield `${heading}\n`;
  for (let at = 0; at < count; at++) yield `${lineAt(at)}\n`;
}

function crosstab(bench, columns, rows, format) {
  const heading = 'sale_year,quarter,shop,range_name,product,units';
  const sale = (at) => `2020,K${at % columns},s,R,P${at % rows},${at % 50}`;
  const data = bench.write(`${columns}.csv`, lines(heading, Math.max(columns, rows), sale));
  return bench.convert(CROSSTAB, '--data', data, '-o', bench.path(`out.${format}`));
}

const PARENT = `release 22; datawindow(units=1 processing=0) detail(height=20 height.autosize=yes)
table(column=(type=long name=id))
column(band=detail id=1 name=id x="0" y="0" width="96" height="16" ${FONT})
report(band=detail name=r dataobject="child" x="110" y="0" width="200" height="20"
  height.autosize=yes nest_arguments=(("id"),("id")))`;

const child = (where) => `release 22; datawindow(units=1 processing=0) detail(height=20)
table(column=(type=long name=low) column=(type=long name=high)
  retrieve="select low, high from t where ${where}" arguments=(("a", number),("b", number)))
column(band=detail id=1 name=low x="0" y="0" width="96" height="16" ${FONT})`;

function nested(bench, count, name, where) {
  const folder = `${name}-${count}`;
  mkdirSync(bench.path(folder), { recursive: true });
  bench.write(`${folder}/child.srd`, child(where));
  bench.write(
    `${folder}/child.csv`,
    lines('low,high', count, (at) => `${at * 2},${at * 2 + 1}`),
  );
  bench.write(
    `${folder}/parent.csv`,
    lines('id', count, (at) => at * 2),
  );
  const parent = bench.write(`${folder}/parent.srd`, PARENT);
  return bench.convert(parent, '--data-dir', bench.path(folder), '-o', bench.path('out.xlsx'));
}

export default function growth(bench) {
  function compare(what, commandFor, size) {
    const { tenth, whole } = bench.measure({
      tenth: commandFor(size / 10),
      whole: commandFor(size),
    });
    const times = whole.seconds / tenth.seconds;
    bench.report({
      what,
      measured: `${whole.seconds.toFixed(1)} s, ${times.toFixed(1)} times that of a tenth`,
      target: `${MAX_GROWTH} times`,
      met: times <= MAX_GROWTH,
    });
    return whole;
  }

  for (const format of ['xlsx', 'docx', 'pdf', 'html']) {
    const what = `A crosstab of 1,500 columns by 100 rows, as ${format}`;
    const wide = compare(what, (columns) => crosstab(bench, columns, 100, format), 1500);
    const { narrow } = bench.measure({ narrow: crosstab(bench, 30, 5000, format) });
    bench.report({
      what: `As many cells in 30 columns, as ${format}`,
      measured: `${narrow.seconds.toFixed(1)} s; the wide one takes ${(wide.seconds / narrow.seconds).toFixed(1)} times as long`,
    });
  }
  for (const [name, where] of Object.entries({
    between: 'low between :a and :b',
    within: 'low <= :a and high >= :b',
  })) {
    const what = `50,000 rows, each nesting the rows where ${where}`;
    compare(what, (count) => nested(bench, count, name, where), 50_000);
  }
}
