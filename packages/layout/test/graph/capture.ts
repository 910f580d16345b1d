import { definePlugin, elementIn } from '@dw2doc/core';
import { convert } from '@dw2doc/preset';

/** Lays a definition out, and gives each band with its role, and all that the bands show. */
export async function capture(source, options = {}) {
  const bands = [];
  let head;
  const writer = {
    format: 'capture',
    mediaType: 'text/plain',
    async *write(layout) {
      head = layout;
      for await (const batch of layout.bands) bands.push(...batch);
      yield '';
    },
  };
  const plugins = [definePlugin({ name: 'capture', writers: [writer] })];
  const { diagnostics } = await convert(source, { ...options, plugins, to: 'capture' });
  const shown = bands.flatMap((band) => {
    const template = head.templates[band.template];
    return band.values.flatMap((value, index) =>
      value === null
        ? []
        : { role: template.role, band, element: elementIn(band, template, index), value },
    );
  });
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  return { head, shown, warnings, codes: warnings.map(({ code }) => code) };
}
