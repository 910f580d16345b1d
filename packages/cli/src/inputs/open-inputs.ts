import type { Options } from '@dw2doc/core';
import { filesOnDisk } from '@dw2doc/preset/node';
import { conversionOptions } from '../settings/conversion-options.js';
import type { Invocation } from '../settings/session.js';
import { findSources, type Found } from './find-sources.js';

export interface Inputs extends Found {
  /** What all the sources share. */
  readonly options: Options;
  /** Where each looks for what its own folder lacks. */
  readonly libraries: readonly string[];
}

/** Finds the DataWindows. A wrong option or path fails here, once, and not for each of them. */
export async function openInputs(invocation: Invocation): Promise<Inputs> {
  const { inputs, settings, pipeline, terminal } = invocation;
  const { library = [], name } = settings;
  const options = conversionOptions(settings, invocation, terminal);
  await pipeline.startJob(options).close();
  filesOnDisk(library);
  const found = await findSources(inputs, name, pipeline, options);
  return { ...found, options, libraries: [...library, ...found.folders] };
}
