import { listReport, ordersCsv } from '../support/orders.js';

/** Short runs are noisy, and cheap to repeat. */
const RUNS = 15;

export default function xlsxStartUp(bench) {
  const report = bench.write('orders.srd', listReport());
  const rows = bench.write('orders.csv', ordersCsv(20));
  const commands = {
    dw2doc: bench.convert(report, '--data', rows, '-o', bench.path('orders.xlsx')),
    node: [bench.write('empty.js', '')],
  };
  const { dw2doc, node } = bench.measure(commands, RUNS);
  const [own, bare] = [dw2doc, node].map(({ seconds }) => Math.round(seconds * 1000));
  const limit = 3 * bare + 150;
  bench.report({
    what: 'Excel, 20 rows',
    measured: `${own} ms (Node alone: ${bare} ms)`,
    target: `3 times Node's plus 150 ms: ${limit} ms`,
    met: own < limit,
  });
}
