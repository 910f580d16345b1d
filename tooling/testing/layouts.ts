// Builds Layouts by hand, for testing views and writers apart from the engine. Lengths are points.
import {
  type Band,
  type BandRole,
  type BandTemplate,
  type Element,
  type ElementValue,
  type Font,
  type Formula,
  type Layout,
  type PageFacts,
  type PageSetup,
  resolveLocale,
  type TextElement,
  type TextStyle,
} from '@dw2doc/core';

/** Its lines are 12 apart. */
export const ARIAL: Font = {
  face: 'Arial',
  family: 'sans',
  size: 10,
  bold: false,
  italic: false,
  underline: false,
  strike: false,
};

type Place = [x: number, y: number, width: number, height: number];

export const box = ([x, y, width, height]: Place) => ({ x, y, width, height });

export function textAt(
  place: Place,
  { style, ...more }: Partial<Omit<TextElement, 'style'>> & { style?: Partial<TextStyle> } = {},
): TextElement {
  const plain = { font: ARIAL, color: '#000000', align: 'left', verticalAlign: 'top' } as const;
  return {
    kind: 'text',
    name: `text_${place.join('_')}`,
    box: box(place),
    style: { ...plain, wrap: false, rotation: 0, ...style },
    ...more,
  };
}

export function template(
  role: BandRole,
  height: number,
  elements: Element[],
  more: Partial<BandTemplate> = {},
): BandTemplate {
  return { role, level: role.startsWith('group') ? 1 : 0, height, elements, ...more };
}

export function band(index: number, values: ElementValue[], more: Partial<Band> = {}): Band {
  return { template: index, values, ...more };
}

export const paged = (formula: Formula): ElementValue => ({ kind: 'paged', formula, unpaged: 1 });

export const pageFact = (fact: keyof PageFacts) => paged({ op: 'page', fact });

/** The paper is 300 by 100 with no margins, unless `page` says otherwise. Bands come one by one. */
export function layoutOf(
  templates: BandTemplate[],
  bands: Band[],
  { page, ...more }: Partial<Omit<Layout, 'page'>> & { page?: Partial<PageSetup> } = {},
): Layout {
  async function* batches() {
    for (const each of bands) yield [each];
  }
  const margins = { top: 0, right: 0, bottom: 0, left: 0 };
  return {
    name: 'd_test',
    title: 'Test',
    locale: resolveLocale(),
    page: { width: 300, height: 100, margins, scale: 1, ...page },
    templates,
    fields: [],
    bands: batches(),
    ...more,
  };
}
