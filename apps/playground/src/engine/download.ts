import type { Diagnostic } from '@dw2doc/core';
import type { Request } from '../model/request.js';
import { openRequest } from './open-request.js';
import { attempt, type Outcome } from './outcome.js';
import { pipeline } from './pipeline.js';

export interface Progress {
  readonly rows: number;
  readonly bytes: number;
  /** This is the share of the rows that is done, from 0 to 1, when it is known. */
  readonly fraction?: number;
}

export interface Written {
  readonly blob: Blob;
  readonly diagnostics: readonly Diagnostic[];
}

const MILLISECONDS_BETWEEN_REPORTS = 100;

export function writeDocument(
  request: Request,
  report: (progress: Progress) => void,
): Promise<Outcome<Written>> {
  let progress: Progress = { rows: 0, bytes: 0 };
  let reportedAt = 0;
  function advance(change: Partial<Progress>): void {
    progress = { ...progress, ...change };
    if (Date.now() - reportedAt < MILLISECONDS_BETWEEN_REPORTS) return;
    reportedAt = Date.now();
    report(progress);
  }
  return attempt(async () => {
    const { input, options, warnings } = openRequest(request);
    const conversion = pipeline.stream(input, { ...options, onProgress: advance });
    const chunks: BlobPart[] = [];
    for await (const chunk of conversion) {
      chunks.push(chunk as Uint8Array<ArrayBuffer>);
      advance({ bytes: progress.bytes + chunk.length });
    }
    const blob = new Blob(chunks, { type: conversion.mediaType });
    return { blob, diagnostics: [...warnings, ...conversion.diagnostics] };
  });
}
