import { collect, definePlugin, type Diagnostic } from '@dw2doc/core';
import type { Request } from '../model/request.js';
import { excerptOf, MAX_BANDS } from './excerpt.js';
import { type Facts, factsOf } from './facts.js';
import { openRequest } from './open-request.js';
import { diagnosticOf } from './outcome.js';
import { pipeline } from './pipeline.js';

/** This is what the writer wrote. */
export interface Output {
  readonly bytes: Uint8Array;
  readonly mediaType: string;
}

export interface Preview {
  readonly facts?: Facts;
  readonly diagnostics: readonly Diagnostic[];
  /** There is none after an error. */
  readonly output?: Output;
  /** The output has this many bands, when the report has more. */
  readonly cutAt?: number;
  /** These are the DataWindows whose rows were made up. */
  readonly madeUp?: readonly string[];
  /** The report calls a global function, which may query the database. */
  readonly callsFunctions?: boolean;
}

interface Seen {
  facts?: Facts;
  cutAt?: number;
  callsFunctions?: boolean;
  readonly madeUp: string[];
}

/** A Word template may make a whole page of each band, and the viewer takes long over pages. */
const MAX_BANDS_IN_WORD_TEMPLATE = 40;

/** Row sources are asked in order, and the one that makes rows up has 50. */
const JUST_BEFORE_SAMPLES = 49.9;

/** Converts the report as a download does, but stops after the first bands unless `isWhole`. */
export async function preview(request: Request, isWhole = false): Promise<Preview> {
  const seen: Seen = { madeUp: [] };
  const diagnostics: Diagnostic[] = [];
  // The pages that were asked for may lie beyond the first bands.
  const mayCut = !isWhole && request.options.pages === undefined;
  const fillsWord = request.template !== undefined && request.format.startsWith('doc');
  const maxBands = fillsWord ? MAX_BANDS_IN_WORD_TEMPLATE : MAX_BANDS;
  try {
    const { input, options, warnings } = openRequest(request);
    diagnostics.push(...warnings);
    const onDiagnostic = (diagnostic: Diagnostic) => diagnostics.push(diagnostic);
    const conversion = pipeline
      .with(probe(seen, mayCut ? maxBands : undefined))
      .stream(input, { ...options, onDiagnostic });
    const output = { bytes: await collect(conversion), mediaType: conversion.mediaType };
    return { ...seen, output, diagnostics };
  } catch (error) {
    return { facts: seen.facts, diagnostics: [diagnosticOf(error), ...diagnostics] };
  }
}

/** Makes a plugin that records what happens in a conversion, and may cut its Layout short. */
function probe(seen: Seen, maxBands: number | undefined) {
  return definePlugin({
    name: '@dw2doc/playground',
    definitionTransforms: [
      {
        name: 'facts',
        transform(definition) {
          seen.facts = factsOf(definition);
          return definition;
        },
      },
    ],
    rowSources: [
      {
        name: 'made-up',
        order: JUST_BEFORE_SAMPLES,
        open({ definition: { name } }, { options }) {
          if (options.sample !== undefined && !seen.madeUp.includes(name)) seen.madeUp.push(name);
          return undefined;
        },
      },
    ],
    functionSources: [
      {
        name: 'calls',
        async find() {
          seen.callsFunctions = true;
          return undefined;
        },
      },
    ],
    transforms: [
      {
        name: 'excerpt',
        async transform(whole) {
          if (maxBands === undefined) return whole;
          const { layout, isCut } = await excerptOf(whole, maxBands);
          if (isCut) seen.cutAt = maxBands;
          return layout;
        },
      },
    ],
  });
}
