import { createPipeline, elementIn, layOut, readDefinition, textOf } from '@dw2doc/core';
import { builtInPlugins } from '@dw2doc/preset';

/** Lays source out, and reads all its bands. */
export async function laidOut(source, { plugins = [], ...options } = {}) {
  const job = createPipeline([...builtInPlugins, ...plugins]).startJob({ data: [], ...options });
  const layout = await layOut(await readDefinition(source, job), job);
  const bands = [];
  for await (const batch of layout.bands) bands.push(...batch);
  const templateOf = (band) => layout.templates[band.template];
  const elementsOf = (band) => band.values.map((_, at) => elementIn(band, templateOf(band), at));
  const textsOf = (band) =>
    elementsOf(band).flatMap((element, at) =>
      element.kind === 'text' && !element.hidden
        ? [band.repeated?.includes(at) ? '' : textOf(element, band.values[at], layout.locale)]
        : [],
    );
  const details = bands.filter((band) => templateOf(band).role === 'detail');
  return {
    job,
    layout,
    bands,
    details,
    elementsOf,
    codes: job.diagnostics.map(({ code }) => code),
    /** The text of each band that has any. */
    lines: bands.map((band) => textsOf(band).join('|')).filter((line) => line !== ''),
    first: elementsOf(details[0] ?? { template: 0, values: [] }),
  };
}
