// Takes plugins from an application's own tsyringe container.
import 'reflect-metadata';
import { mkdir, writeFile } from 'node:fs/promises';
import { definePlugin } from '@dw2doc/core';
import { PIPELINE, PLUGIN, registerPipeline } from '@dw2doc/core/tsyringe';
import { builtInPlugins, convert } from '@dw2doc/preset';
import { filesOnDisk, readSourceFile, streamFile } from '@dw2doc/preset/node';
import { container } from 'tsyringe';
import { watermark } from './watermark.js';

container.register('stage', { useValue: 'STAGING' });

container.register(PLUGIN, {
  useFactory(services) {
    const stage = services.resolve<string>('stage');
    return definePlugin({
      name: 'stage-mark',
      transforms: [{ name: 'stage-mark', transform: (layout) => watermark(layout, stage) }],
    });
  },
});

registerPipeline(container, builtInPlugins);

const { bytes } = await convert(readSourceFile('examples/reports/d_orders.srd'), {
  pipeline: container.resolve(PIPELINE),
  data: streamFile('examples/reports/data/d_orders.csv'),
  files: filesOnDisk(['examples/reports']),
  to: 'pdf',
});

await mkdir('out', { recursive: true });
await writeFile('out/orders-staging.pdf', bytes);
console.log('Wrote out/orders-staging.pdf');
