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
  const commands = {
    libxlsxwriter: bench.compiledPeer('libxlsxwriter', 'xlsxwriter', rows, bare, KINDS),
  };
  CASES.forEach(({ what, report = listReport(), output, flags = [] }, index) => {
    const definition = bench.write(`orders${index}.srd`, report);
    commands[what] = bench.convert(definition, '--data', rows, ...flags, '-o', bench.path(output));
  });

  const { libxlsxwriter, ...ours } = bench.measure(commands);
  bench.report({
    what: 'libxlsxwriter, 100,000 rows by 12 columns',
    measured: `${libxlsxwriter.seconds.toFixed(2)} s`,
  });
  for (const { what, target } of CASES) {
    const { seconds, megabytes } = ours[what];
    const speed = libxlsxwriter.seconds / seconds;
    bench.report({
      what,
      measured: `${speed.toFixed(2)} times its speed (${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB)`,
      target: `${target} times`,
      met: speed >= target,
    });
  }
}
