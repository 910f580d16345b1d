import type { Files } from '../plugin/files.js';
import type { Options } from '../plugin/options.js';
import type { SpillStore } from '../plugin/spill.js';
import { fromLocalDate, toIsoText } from '../values/calendar.js';
import type { Pipeline } from './pipeline.js';

/** Tells the time that Today() and Now() give. It is read once for each document. */
export interface Clock {
  now(): Date;
}

/** What a host supplies to every conversion of a pipeline. */
export interface Services {
  readonly files?: Files;
  readonly clock?: Clock;
  readonly spill?: SpillStore;
}

/** A pipeline that uses the services wherever a conversion's options name none of their own. */
export function withServices(pipeline: Pipeline, services: Services): Pipeline {
  const { files, clock, spill } = services;
  if (!files && !clock && !spill) return pipeline;
  const complete = (options: Options = {}): Options => ({
    ...options,
    files: options.files ?? files,
    spill: options.spill ?? spill,
    now: options.now ?? (clock && toIsoText(fromLocalDate(clock.now()))),
  });
  return {
    ...pipeline,
    with: (...plugins) => withServices(pipeline.with(...plugins), services),
    startJob: (options) => pipeline.startJob(complete(options)),
    stream: (input, options) => pipeline.stream(input, complete(options)),
    streamAll: (reports, options) => pipeline.streamAll(reports, complete(options)),
  };
}
