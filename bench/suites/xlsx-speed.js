import { listReport, ordersCsv } from '../support/orders.js';

export default function xlsxSpeed(bench) {
  const report = bench.write('orders.srd', listReport());
  const rows = bench.write('orders.csv', ordersCsv(100_000));
  const { dw2doc, exceljs } = bench.measure({
    dw2doc: bench.convert(report, '--data', rows, '-o', bench.path('dw2doc.xlsx')),
    exceljs: bench.peer('exceljs.js', rows, bench.path('exceljs.xlsx')),
  });
  const ratio = exceljs.seconds / dw2doc.seconds;
  const times = `${dw2doc.seconds.toFixed(2)} s against ${exceljs.seconds.toFixed(2)} s`;
  bench.report({
    what: 'Excel, 100,000 rows by 12 columns, beside streaming ExcelJS',
    measured: `${ratio.toFixed(1)} times as fast (${times})`,
    target: '3 times',
    met: ratio >= 3,
  });
}
