import type { Pipeline } from '@dw2doc/core';
import { inspect, type Inspection } from '@dw2doc/preset';
import { forBatches } from '@dw2doc/preset/batch';
import { type Choices, requestFor } from '../model/request.js';
import { keyOf, type Report } from '../model/workspace.js';
import { openRequest } from './open-request.js';
import { attempt } from './outcome.js';
import { pipeline } from './pipeline.js';

/** This is what `dw2doc inspect` says of a report. */
export interface Status {
  readonly status: Inspection['status'];
  readonly style: string;
  /** These say why it is not ready, the gravest first. */
  readonly reasons: readonly string[];
}

const MILLISECONDS_BETWEEN_REPORTS = 200;

/** A library may hold thousands, so the search for a good first report ends after this many. */
const MAX_CANDIDATES = 30;

/** Tries each report with made-up rows, and hands over the statuses in batches, by their keys. */
export async function survey(
  choices: Choices,
  reports: readonly Report[],
  deliver: (statuses: Record<string, Status>) => Promise<void> | void,
): Promise<void> {
  const inspectOne = inspector(choices);
  let batch: Record<string, Status> = {};
  let deliveredAt = Date.now();
  for (const report of reports) {
    const { value, error } = await inspectOne(report);
    batch[keyOf(report)] = value
      ? {
          status: value.status,
          style: value.style,
          reasons: value.obstacles.map((one) => one.reason),
        }
      : { status: 'fails', style: '', reasons: [error.message] };
    if (Date.now() - deliveredAt < MILLISECONDS_BETWEEN_REPORTS) continue;
    await deliver(batch);
    [batch, deliveredAt] = [{}, Date.now()];
  }
  await deliver(batch);
}

/** Gives the key of the report that best shows what an application prints. */
export async function bestToOpen(choices: Choices, reports: readonly Report[]) {
  const inspectOne = inspector(choices);
  const step = Math.ceil(reports.length / MAX_CANDIDATES);
  const tried: { key: string; merits: number[] }[] = [];
  for (const report of reports.filter((_, index) => index % step === 0)) {
    const { value } = await inspectOne(report);
    if (!value || value.status === 'fails') continue;
    const { purpose, status, controls, storedRows } = value;
    // A full report with something missing shows more than a tiny one that is ready.
    const weight = controls.length * (status === 'ready' ? 2 : 1);
    // An earlier merit outweighs all the later ones.
    const merits = [purpose === 'report', purpose === 'form', storedRows === 0, weight];
    tried.push({ key: keyOf(report), merits: merits.map(Number) });
  }
  const lead = (a: number[], b: number[]) => a.map((one, at) => one - (b[at] ?? 0)).find(Boolean);
  return tried.sort((a, b) => lead(b.merits, a.merits) ?? 0)[0]?.key;
}

function inspector(choices: Choices) {
  // A batch parses each library once, which holds only among reports with the same encoding.
  const batches = new Map<unknown, Pipeline>();
  return (report: Report) =>
    attempt(() => {
      const { input, options } = openRequest(requestFor({ ...choices, report }));
      const { name, files, encoding, global, modify } = options;
      const batch = batches.get(encoding) ?? forBatches(pipeline);
      batches.set(encoding, batch);
      return inspect(input, { pipeline: batch, name, files, encoding, global, modify });
    });
}
