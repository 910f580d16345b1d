// Runs the stages by hand, and changes the Layout on its way to the writer.
import { mkdir, writeFile } from 'node:fs/promises';
import { createPipeline, layOut, readDefinition, write } from '@dw2doc/core';
import { builtInPlugins } from '@dw2doc/preset';
import { filesOnDisk, readSourceFile, streamFile } from '@dw2doc/preset/node';
import { maskColumn } from './mask-column.js';
import { watermark } from './watermark.js';

const job = createPipeline(builtInPlugins).startJob({
  data: streamFile('examples/reports/data/d_orders.csv'),
  files: filesOnDisk(['examples/reports']),
  to: 'pdf',
});

try {
  const definition = await readDefinition(readSourceFile('examples/reports/d_orders.srd'), job);
  const layout = await layOut(definition, job);
  const draft = watermark(maskColumn(layout, 'customer'), 'DRAFT');
  await mkdir('out', { recursive: true });
  await writeFile('out/orders-draft.pdf', write(draft, job));
  console.log('Wrote out/orders-draft.pdf');
} finally {
  await job.close();
}
