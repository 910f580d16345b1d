import { type Explanation, loadExplanations } from '@dw2doc/core';
import { type ConvertOptions, withPipeline } from './convert.js';

/** Explains every diagnostic code: dw2doc's own, then those that the given plugins explain. */
export function explanations(
  options: Pick<ConvertOptions, 'plugins' | 'pipeline'> = {},
): Promise<Explanation[]> {
  return loadExplanations(withPipeline(options).pipeline.parts.messageCatalogs);
}
