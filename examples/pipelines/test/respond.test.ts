import { once } from 'node:events';
import { createServer } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { statementReport, until } from '@dw2doc/tooling/command';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import { expect, it, onTestFinished } from 'vitest';
import { respond } from '../respond.js';

const ROW = { customer: 'Ada', amount: 2 };

async function serve(input, options) {
  const server = createServer((_, response) => void respond(response, input, options));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

it('sends the document with its media type', async () => {
  const response = await fetch(await serve(statementReport(), { data: [ROW] }));
  expect(response.headers.get('content-type')).toContain('spreadsheetml');
  expect(readWorkbook(new Uint8Array(await response.arrayBuffer())).sheets[0].rows[1]).toEqual([
    'Ada',
    2,
  ]);
});

it('answers a faulty report with a status and the reason', async () => {
  const response = await fetch(await serve(statementReport(), { to: 'bmp' }));
  expect(response.status).toBe(422);
  expect(await response.text()).toContain('There is no output format called "bmp"');
});

it('stops reading rows when the client leaves', async () => {
  const most = 1_000_000;
  let given = 0;
  let isReleased = false;
  async function* rows() {
    try {
      for (; given < most; given++) yield given % 100 === 0 ? nextTurn(ROW) : ROW;
    } finally {
      isReleased = true;
    }
  }
  const url = await serve(statementReport(), { data: rows(), to: 'html', htmlMode: 'table' });
  const response = await fetch(url);
  await until(() => given > 0);
  await response.body.cancel();
  await until(() => isReleased);
  expect(given).toBeLessThan(most);
});
