// Streams a report into HTTP responses.
import { createServer } from 'node:http';
import { filesOnDisk, readSourceFile, streamFile } from '@dw2doc/preset/node';
import { respond } from './respond.js';

const report = readSourceFile('examples/reports/d_orders.srd');
const data = streamFile('examples/reports/data/d_orders.csv');
const files = filesOnDisk(['examples/reports']);

const server = createServer((request, response) => {
  const to = /^\/orders\.(\w+)$/.exec(request.url ?? '')?.[1];
  if (to) void respond(response, report, { to, data, files });
  else response.writeHead(404).end();
});

server.listen(Number(process.env.PORT ?? 8321), '127.0.0.1', () => {
  const address = server.address();
  if (typeof address === 'object') console.log(`Open http://127.0.0.1:${address?.port}/orders.pdf`);
});
