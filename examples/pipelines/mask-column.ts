import type { Band, BandTemplate, Element, ElementValue, Layout } from '@dw2doc/core';

const MASK = '•••••';

/**
 * Shows dots for a column: in the fields that show it, in nested reports too, and in the records
 * behind flat tables, forms and templates. Computed fields that use it are not masked.
 */
export function maskColumn(layout: Layout, column: string): Layout {
  const name = column.toLowerCase();
  const inRecord = layout.fields.findIndex((field) => field.name === name);

  function maskValue(element: Element | undefined, value: ElementValue): ElementValue {
    if (element?.kind === 'text' && element.field?.name === name) return MASK;
    if (element?.kind !== 'frame' || typeof value !== 'object' || value?.kind !== 'bands')
      return value;
    return { ...value, bands: value.bands.map((band) => maskBand(band, element.templates)) };
  }

  function maskBand(band: Band, templates: readonly BandTemplate[]): Band {
    const elements = templates[band.template]?.elements ?? [];
    return {
      ...band,
      values: band.values.map((value, index) => maskValue(elements[index], value)),
      records:
        inRecord < 0 ? band.records : band.records?.map((record) => record.with(inRecord, MASK)),
    };
  }

  async function* bands() {
    for await (const batch of layout.bands)
      yield batch.map((band) => maskBand(band, layout.templates));
  }
  return { ...layout, bands: bands() };
}
