import { definePlugin, type Pipeline } from '@dw2doc/core';
import { preparingOnce } from './prepare-once.js';
import { reusingReader } from './reuse.js';
import { sharedDropDowns } from './shared-drop-downs.js';

/**
 * A pipeline for many conversions, one after another and with the same `encoding`. It parses each
 * file once, and takes the parts that `splitReport` gives, whose report it prepares once.
 */
export function forBatches(pipeline: Pipeline): Pipeline {
  const readers = pipeline.parts.readers.map(reusingReader);
  const options = [
    {
      name: 'dropDownRows',
      type: 'pairs',
      trusted: true,
      description: 'The rows of drop-downs, which splitReport looks up once',
    },
  ] as const;
  const styles = preparingOnce(pipeline, () => batches);
  const rowSources = [sharedDropDowns];
  const batches: Pipeline = pipeline.with(
    definePlugin({ name: '@dw2doc/preset', readers, styles, rowSources, options }),
  );
  return batches;
}
