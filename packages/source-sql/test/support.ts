import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  createPipeline,
  type Definition,
  isDecimal,
  isMoment,
  type Job,
  type Options,
  type RowRequest,
  toIsoText,
  type Value,
} from '@dw2doc/core';
import { parseDefinition } from '@dw2doc/parser';
import { quote, srd } from '@dw2doc/tooling/srd';
import { onTestFinished } from 'vitest';
import { sqlPlugin } from '../src/index.js';

interface Report {
  retrieve?: string;
  procedure?: string;
  columns?: Record<string, string>;
  args?: Record<string, string>;
}

export function report({ retrieve, procedure, columns = { a: 'long' }, args = {} }: Report) {
  const declared = Object.entries(args).map(([name, type]) => `("${name}", ${type})`);
  const table = [
    retrieve && `retrieve=${quote(retrieve)}`,
    procedure && `procedure=${quote(procedure)}`,
    declared.length > 0 && `arguments=(${declared.join(',')})`,
  ];
  const source = srd({ columns, body: [], table: table.filter(Boolean).join(' ') });
  return parseDefinition(source, 'd_test.srd');
}

/** Closed when the test ends. */
export function startJob(options: Options, plugins = [sqlPlugin]) {
  const job = createPipeline(plugins).startJob(options);
  onTestFinished(() => job.close());
  return job;
}

export function open(job: Job, definition: Definition, more: Partial<RowRequest> = {}) {
  const { columns } = definition;
  const args = job.argumentsFor(definition);
  return job.openRows({ definition, columns, purpose: 'main', arguments: args, ...more });
}

export async function retrieve(job: Job, definition: Definition, more?: Partial<RowRequest>) {
  const all = [];
  for await (const batch of (await open(job, definition, more))?.batches() ?? []) {
    all.push(...batch.map((row) => row.map(show)));
  }
  return all;
}

function show(value: Value) {
  if (isDecimal(value)) return `decimal ${value.digits}`;
  if (isMoment(value)) return `${value.kind} ${toIsoText(value)}`;
  return value !== null && typeof value === 'object' ? [...value.bytes] : value;
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'dw2doc-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
