// Converts a report to Excel in one call, with rows that the program holds.
import { mkdir, writeFile } from 'node:fs/promises';
import { describeProblem } from '@dw2doc/core';
import { convert } from '@dw2doc/preset';
import { filesOnDisk, readSourceFile } from '@dw2doc/preset/node';

const data = [
  { category: 'TN', sku: 'TN-200', product: 'Ridge tent', description: 'For two', price: 289 },
  { category: 'TN', sku: 'TN-410', product: 'Basecamp tent', description: 'For four', price: 459 },
];

const { bytes, diagnostics } = await convert(readSourceFile('examples/reports/d_price_list.srd'), {
  data,
  files: filesOnDisk(['examples/reports']),
  to: 'xlsx',
  sheetName: 'Tents',
});

for (const diagnostic of diagnostics) console.warn(describeProblem(diagnostic));
await mkdir('out', { recursive: true });
await writeFile('out/tents.xlsx', bytes);
console.log('Wrote out/tents.xlsx');
