import { listReport, ordersCsv } from '../support/orders.js';

const ROWS = 100_000;
const TARGET = 1.5;

export default function jobs(bench) {
  const report = bench.write('orders.srd', listReport());
  const rows = bench.write('orders.csv', ordersCsv(ROWS));
  for (const format of ['xlsx', 'pdf']) {
    const split = ['--split-by', 'customer', '--to', format, '-o', bench.path(`${format}/`)];
    const withJobs = (count) => bench.convert(report, '--data', rows, ...split, '--jobs', count);
    const { one, two } = bench.measure({ one: withJobs('1'), two: withJobs('2') });
    const ratio = one.seconds / two.seconds;
    const seconds = `${one.seconds.toFixed(1)} s and ${two.seconds.toFixed(1)} s`;
    bench.report({
      what: `100,000 rows split into 5,000 ${format} files, by one job and by two`,
      measured: `${seconds}: ${ratio.toFixed(2)} times as fast`,
      target: `${TARGET} times`,
      met: ratio >= TARGET,
    });
  }
}
