import { createPipeline, elementIn, layOut, readDefinition, textOf } from '@dw2doc/core';
import { dataPlugin } from '@dw2doc/data';
import { layoutPlugin } from '@dw2doc/layout';
import { parserPlugin } from '@dw2doc/parser';

export const file = (name, source) => ({ name, bytes: new TextEncoder().encode(source) });

export function startJob({ plugins = [], ...options } = {}) {
  return createPipeline([parserPlugin, dataPlugin, layoutPlugin, ...plugins]).startJob(options);
}

/** The whole Layout, with each band as the elements that it shows. */
export async function laidOut(input, options = {}) {
  const job = startJob(options);
  const layout = await layOut(await readDefinition(input, job), job);
  const raw = [];
  for await (const batch of layout.bands) raw.push(...batch);
  const bands = resolve(raw, layout.templates, layout.locale);
  const codes = job.diagnostics.filter((d) => d.severity === 'warning').map(({ code }) => code);
  return { ...layout, bands, codes, diagnostics: job.diagnostics };
}

function resolve(bands, templates, locale) {
  return bands.map((band) => {
    const template = templates[band.template];
    const shown = band.values.flatMap((value, index) => {
      const element = elementIn(band, template, index);
      if (element.hidden) return [];
      const isBlank = element.kind !== 'text' || band.repeated?.includes(index);
      const text = isBlank ? '' : textOf(element, value, locale);
      const inner = value?.kind === 'bands' ? resolve(value.bands, element.templates, locale) : [];
      return [{ ...element, value, text, bands: inner }];
    });
    return { ...band, role: template.role, height: band.height ?? template.height, shown };
  });
}

export const ofRole = ({ bands }, role = 'detail') => bands.filter((band) => band.role === role);

export const ofKind = ({ shown }, kind) => shown.filter((element) => element.kind === kind);

/** In reading order. */
export const textsIn = (band) =>
  ofKind(band, 'text').sort((a, b) => a.box.y - b.box.y || a.box.x - b.box.x);

/** The texts of each band of a role. */
export const tableOf = (report, role = 'detail') =>
  ofRole(report, role).map((band) => textsIn(band).map(({ text }) => text));
