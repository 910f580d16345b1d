// Runs the bundled command in processes of its own, on reports in temporary folders.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { column, compute, srd, text } from './srd.js';

export const COMMAND = fileURLToPath(new URL('../../bin/dw2doc.js', import.meta.url));

/** A Grid report whose sheet is a heading, a row for each record, and the total. */
export function statementReport({ table = '', customer = {} } = {}): string {
  return srd({
    settings: { processing: 1 },
    columns: { customer: 'char(40)', amount: 'decimal(2)' },
    bands: { header: 20, summary: 20 },
    table,
    body: [
      text('Customer', { band: 'header', name: 'customer_t' }),
      text('Amount', { band: 'header', name: 'amount_t', x: 100 }),
      column(1, { name: 'customer', ...customer }),
      column(2, { name: 'amount', x: 100 }),
      compute('sum(amount for all)', { band: 'summary', name: 'total', x: 100 }),
    ],
  });
}

/** Customer n has the amounts n and 1. */
export function statementRows(customers: number): string {
  const lines = Array.from(
    { length: customers },
    (_, at) => `c${at + 1},${at + 1}\nc${at + 1},1\n`,
  );
  return `customer,amount\n${lines.join('')}`;
}

/** Gives a function from a name to its path. The folder is removed when the test ends. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'dw2doc-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return (name = '') => join(folder, name);
}

/** The process is killed when the test ends, if it still runs. */
export function launch(program: string, args: string[], options = {}) {
  const child = spawn(program, args, options);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (piece) => (output += piece));
  }
  const status = new Promise((resolve, reject) => {
    child.on('close', (code, signal) => resolve(code ?? signal)).on('error', reject);
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return {
    child,
    status,
    output: () => output,
    says: (pattern: RegExp) =>
      until(
        () => pattern.exec(output),
        () => `${pattern} in: ${output}`,
      ),
  };
}

export function startCommand(args: string[], options = {}) {
  return launch(process.execPath, [COMMAND, ...args], options);
}

export async function until(find, describe = () => String(find)) {
  for (const deadline = Date.now() + 120_000; Date.now() < deadline; await sleep(10)) {
    const found = await find();
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${describe()}`);
}
