// Workers in real processes, on a Redis of the check's own. Skipped unless .ci/redis has installed it.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import {
  launch,
  scratch,
  startCommand,
  statementReport,
  statementRows,
  until,
} from '@dw2doc/tooling/command';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import { describe, expect, it } from 'vitest';

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

/** With STOP_AT set, it hangs in the middle of that document. With --flaky, it fails the first. */
const PLUGIN = `import { writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
let count = 0;
export default {
  name: 'moody', apiVersion: 1,
  options: [{ name: 'flaky', type: 'boolean', description: 'Fail once' }],
  transforms: [{ name: 'moody', async transform(layout, { options }) {
    if (++count === 1 && options.flaky) throw new Error('not yet');
    if (count !== Number(process.env.STOP_AT)) return layout;
    writeFileSync(new URL('stopped', import.meta.url), '');
    await setTimeout(1e6);
  } }],
};`;

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return String(port);
}

async function setUp(customers) {
  const at = scratch({
    'd_a.srd': statementReport(),
    'rows.csv': statementRows(customers),
    'moody.mjs': PLUGIN,
  });
  const port = await freePort();
  const queue = ['--queue', `redis://:sesame@127.0.0.1:${port}`];
  async function startRedis() {
    const settings = [
      '--port',
      port,
      '--bind',
      '127.0.0.1',
      '--save',
      '',
      '--requirepass',
      'sesame',
    ];
    const redis = launch('redis-server', settings, { cwd: at() });
    await redis.says(/Ready to accept/);
    return redis;
  }
  async function startWorker(flags = [], env = {}) {
    const worker = startCommand(['worker', ...queue, '--jobs', '1', ...flags], {
      env: { ...process.env, ...env },
    });
    await worker.says(/Waiting for documents/);
    return worker;
  }
  const split = [
    '--data',
    'rows.csv',
    '--split-by',
    'customer',
    '-o',
    'out/',
    '--report',
    'report.json',
  ];
  const convert = (...flags) =>
    startCommand(['convert', 'd_a.srd', ...split, ...queue, ...flags], { cwd: at() });
  return {
    at,
    port,
    redis: await startRedis(),
    startRedis,
    startWorker,
    convert,
    plugin: ['--plugin', at('moody.mjs')],
  };
}

describe.runIf(hasRedis)('the queue', () => {
  it('has its workers honour --strict and --allow', async () => {
    const { at, startWorker, convert } = await setUp(2);
    await startWorker();
    const warned = ['--strict', '--to', 'html', '--flat'];
    expect(await convert(...warned).status).toBe(1);
    expect(await convert(...warned, '--allow', 'ignored-option').status).toBe(0);
    expect(readdirSync(at('out'))).toHaveLength(2);
  });

  it('gives 1,000 statements, each once, when one of two workers is killed', async () => {
    const { at, startWorker, convert, plugin } = await setUp(1000);
    const [doomed, survivor] = await Promise.all([
      startWorker(plugin, { STOP_AT: '105' }),
      startWorker(plugin),
    ]);
    const run = convert(...plugin);
    await until(() => existsSync(at('stopped')));
    doomed.child.kill('SIGKILL');
    expect([await run.status, run.output()]).toEqual([0, 'Wrote 1,000 documents to out/\n']);

    const names = Array.from({ length: 1000 }, (_, n) => `d_a-c${n + 1}.xlsx`);
    expect(readdirSync(at('out'))).toEqual(names.toSorted());
    names.forEach((name, index) => {
      const n = index + 1;
      const { rows } = readWorkbook(readFileSync(at(`out/${name}`))).sheets[0];
      expect(rows.slice(1)).toEqual([
        [`c${n}`, n],
        [`c${n}`, 1],
        [null, n + 1],
      ]);
    });
    const { documents } = JSON.parse(readFileSync(at('report.json'), 'utf8'));
    expect(documents.map(({ output }) => output)).toEqual(
      names.toSorted().map((name) => `out/${name}`),
    );
    survivor.child.kill('SIGTERM');
    expect(await survivor.status).toBe(0);
  });

  it('tries again after a passing fault', async () => {
    const { startWorker, convert, plugin } = await setUp(1);
    const worker = await startWorker(plugin);
    expect(await convert(...plugin, '--flaky').status).toBe(0);
    await worker.says(/Wrote 0 of 1.*Wrote 1 of 1/s);
  });

  it("does not load a job's plugin", async () => {
    const { at, startWorker, convert, plugin } = await setUp(1);
    await startWorker();
    const run = convert(...plugin);
    expect([await run.status, existsSync(at('out'))]).toEqual([1, false]);
    expect(run.output()).toContain('does not have the plugin "moody"');
  });

  it('says that no worker is there, and outlasts a Redis that forgets its jobs', async () => {
    const { at, redis, startRedis, startWorker, convert } = await setUp(3);
    const run = convert();
    await run.says(/Waiting for a worker/);
    redis.child.kill('SIGKILL');
    await redis.status;
    await startRedis();
    await startWorker();
    expect([await run.status, readdirSync(at('out')).length]).toEqual([0, 3]);
  });

  it.each(['SIGKILL', 'SIGSTOP'])(
    'stops an idle worker after its Redis has had %s',
    async (signal) => {
      const { redis, startWorker } = await setUp(1);
      const worker = await startWorker();
      redis.child.kill(signal);
      if (signal === 'SIGKILL') await worker.says(/is gone/);
      worker.child.kill('SIGTERM');
      const status = await worker.status;
      redis.child.kill('SIGKILL');
      expect(status).toBe(0);
    },
    60_000,
  );

  it('withdraws its jobs on Ctrl-C', async () => {
    const { port, convert } = await setUp(3);
    const waiting = () =>
      String(
        spawnSync('redis-cli', ['-p', port, '-a', 'sesame', 'llen', 'bull:dw2doc:wait']).stdout,
      );
    const run = convert();
    await until(() => waiting() === '3\n');
    run.child.kill('SIGINT');
    expect([await run.status, waiting()]).toEqual([130, '0\n']);
  });

  it('tells a wrong password without showing it', async () => {
    const { port, convert } = await setUp(1);
    const run = convert('--queue', `redis://:barley@127.0.0.1:${port}`);
    expect(await run.status).toBe(1);
    expect(run.output()).toMatch(/^error: Redis at 127\.0\.0\.1:\d+ cannot be used: WRONGPASS/);
    expect(run.output()).not.toContain('barley');
  });
});
