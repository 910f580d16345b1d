import type { Band, BandTemplate, Layout, PageSetup, TextElement } from '@dw2doc/core';

/** Sets pale words across every page, in the foreground layer. */
export function watermark(layout: Layout, words: string): Layout {
  // A Layout has one foreground at most, so one that exists gets another element.
  const found = layout.templates.findIndex(({ role }) => role === 'foreground');
  const index = found < 0 ? layout.templates.length : found;
  const layer: BandTemplate = layout.templates[index] ?? {
    role: 'foreground',
    level: 0,
    height: 0,
    elements: [],
  };
  const elements = [...layer.elements, markOn(layout.page, words)];
  const marked = (band: Band) =>
    band.template === index ? { ...band, values: [...band.values, words] } : band;

  async function* bands() {
    if (found < 0) yield [{ template: index, values: [words] }];
    for await (const batch of layout.bands) yield batch.map(marked);
  }
  const templates = layout.templates.toSpliced(index, 1, { ...layer, elements });
  return { ...layout, templates, bands: bands() };
}

function markOn({ width, height, margins, scale }: PageSetup, label: string): TextElement {
  const plain = { bold: true, italic: false, underline: false, strike: false };
  return {
    kind: 'text',
    name: 'watermark',
    label,
    box: {
      x: 0,
      y: height / 4 / scale,
      width: (width - margins.left - margins.right) / scale,
      height: 120,
    },
    style: {
      font: { face: 'Arial', family: 'sans', size: 96, ...plain },
      color: '#C0303040',
      align: 'center',
      verticalAlign: 'top',
      wrap: false,
      rotation: 30,
    },
  };
}
