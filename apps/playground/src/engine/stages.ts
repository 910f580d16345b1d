// The Grid and Layout views show what lies between the definition and the document.
import { layOut, layoutToJson, type Options, readDefinition } from '@dw2doc/core';
import type { Request } from '../model/request.js';
import { type Excerpt, excerptOf, MAX_BANDS } from './excerpt.js';
import { openRequest } from './open-request.js';
import { attempt, type Outcome } from './outcome.js';
import { pipeline } from './pipeline.js';
import { type Sheet, sheetOf } from './sheet.js';

/** Only the part that was asked for is filled in. */
export interface Stage {
  readonly sheet?: Sheet;
  readonly json?: string;
  readonly isCut: boolean;
}

/** These act after the Layout is made, so dragging a threshold reads no row again. */
const VIEW_OPTIONS = ['xThreshold', 'yThreshold', 'floating'];

let last: { key: string; pipeline: unknown; excerpt: Excerpt } | undefined;

export function showStage(request: Request, view: 'grid' | 'layout'): Promise<Outcome<Stage>> {
  return attempt(async () => {
    const { layout, isCut } = await excerptFor(request);
    if (view === 'layout') return { json: await layoutToJson(layout), isCut };
    const job = pipeline.startJob(viewOptions(request));
    try {
      return { sheet: await sheetOf(layout, job), isCut };
    } finally {
      await job.close();
    }
  });
}

function viewOptions({ options }: Request): Options {
  return Object.fromEntries(
    Object.entries(options).filter(([name]) => VIEW_OPTIONS.includes(name)),
  );
}

async function excerptFor(request: Request): Promise<Excerpt> {
  const earlier = Object.entries(request.options).filter(([name]) => !VIEW_OPTIONS.includes(name));
  const plain = { ...request, options: Object.fromEntries(earlier) };
  const key = JSON.stringify(plain);
  if (last?.key === key && last.pipeline === pipeline) return last.excerpt;
  const { input, options } = openRequest(plain);
  const job = pipeline.startJob(options);
  try {
    const excerpt = await excerptOf(await layOut(await readDefinition(input, job), job), MAX_BANDS);
    last = { key, pipeline, excerpt };
    return excerpt;
  } finally {
    await job.close();
  }
}
