import { groupedReport, ordersCsv } from '../support/orders.js';

const HEAP_MEGABYTES = 200;
const MILLION = 1_000_000;
/** Sorting grows a little faster than the rows do. */
const MAX_TIME_GROWTH = 11;
/** Ten times the rows may take this much more memory, and still count as level. */
const MAX_MEMORY_GROWTH = 1.25;

/** Rows that are sorted and grouped on disk. A run that outgrows the heap fails the suite. */
export default function memory(bench) {
  const report = bench.write('grouped.srd', groupedReport());
  const command = (count, ...more) => {
    const data = bench.write(`${count}.csv`, ordersCsv(count));
    return [
      `--max-old-space-size=${HEAP_MEGABYTES}`,
      ...bench.convert(report, '--data', data, ...more),
    ];
  };
  const whole = ['-o', bench.path('out.xlsx')];
  const { million, tenMillion, split } = bench.measure(
    {
      million: command(MILLION, ...whole),
      tenMillion: command(10 * MILLION, ...whole),
      split: command(MILLION, '--split-by', 'city', '--jobs', '1', '-o', bench.path('parts/')),
    },
    1,
  );
  const inHeap = `in a heap of ${HEAP_MEGABYTES} MB`;
  const usage = ({ seconds, megabytes }) => `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
  bench.report({
    what: `Excel, 1,000,000 rows, sorted and grouped, ${inHeap}`,
    measured: usage(million),
  });
  bench.report({ what: 'The same, split into 7 workbooks', measured: usage(split) });
  for (const [name, key, unit, most] of [
    ['time', 'seconds', 's', MAX_TIME_GROWTH],
    ['peak memory', 'megabytes', 'MB', MAX_MEMORY_GROWTH],
  ]) {
    const growth = tenMillion[key] / million[key];
    bench.report({
      what: `Excel, 10,000,000 rows, sorted and grouped, ${inHeap}: ${name}`,
      measured: `${tenMillion[key].toFixed(0)} ${unit}, ${growth.toFixed(2)} times that of a tenth`,
      target: `${most} times`,
      met: growth <= most,
    });
  }
}
