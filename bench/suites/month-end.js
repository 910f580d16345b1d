// The large jobs of each format, as multiples of the speed of a C library that writes bare cells.
import { COLUMNS, groupedReport, listReport, ordersCsv } from '../support/orders.js';

const ROWS = 100_000;
const KINDS = COLUMNS.map(({ type }) => (/^(long|decimal)/.test(type) ? 'n' : 't')).join('');

const CASES = [
  { what: 'Excel', output: 'list.xlsx', target: 1.6 },
  {
    what: 'Excel, sorted and grouped, with totals',
    report: groupedReport(),
    output: 'grouped.xlsx',
    target: 1,
  },
  { what: 'Word', output: 'list.docx', target: 0.6 },
  { what: 'PDF, about 2,000 pages', output: 'list.pdf', flags: onOneSheet(), target: 0.3 },
  { what: 'Split into 5,000 workbooks', output: 'xlsx/', flags: split('xlsx'), target: 0.15 },
  {
    what: 'Split into 5,000 PDFs',
    output: 'pdf/',
    flags: [...split('pdf'), ...onOneSheet()],
    target: 0.07,
  },
];

/** The twelve columns need paper this wide. */
function onOneSheet() {
  return ['--paper', 'a3', '--orientation', 'landscape'];
}

function split(format) {
  return ['--split-by', 'customer', '--to', format, '--jobs', '1'];
}

export default function monthEnd(bench) {
  const rows = bench.write('orders.csv', ordersCsv(ROWS));
  const bare = bench.path('bare.xlsx');
  const yardstick = bench.compiledPeer('libxlsxwriter', 'xlsxwriter', rows, bare, KINDS);
  // A shared machine changes its pace within a minute, so each case takes turns with the yardstick.
  for (const { what, report = listReport(), output, flags = [], target } of CASES) {
    const definition = bench.write('orders.srd', report);
    const { libxlsxwriter, dw2doc } = bench.measure({
      libxlsxwriter: yardstick,
      dw2doc: bench.convert(definition, '--data', rows, ...flags, '-o', bench.path(output)),
    });
    const speed = libxlsxwriter.seconds / dw2doc.seconds;
    const times = `${dw2doc.seconds.toFixed(2)} s against ${libxlsxwriter.seconds.toFixed(2)} s`;
    bench.report({
      what: `${what}, beside libxlsxwriter`,
      measured: `${speed.toFixed(2)} times its speed (${times}), in ${dw2doc.megabytes.toFixed(0)} MB`,
      target: `${target} times`,
      met: speed >= target,
    });
  }
}
