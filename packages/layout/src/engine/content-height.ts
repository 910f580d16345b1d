import {
  type Band,
  type BandTemplate,
  type Element,
  type ElementValue,
  type Locale,
  textOf,
} from '@dw2doc/core';
import { POINTS_PER_PIXEL } from '../properties/units.js';
import { lineHeight, richTextHeight, wrapText } from '../text/index.js';

/** The height that an autosized element needs, or undefined where it keeps its own. */
export function contentHeight(
  element: Element,
  value: ElementValue,
  locale: Locale,
): number | undefined {
  const kind = typeof value === 'object' ? value?.kind : undefined;
  if (element.kind === 'frame') {
    const bands = typeof value === 'object' && value?.kind === 'bands' ? value.bands : [];
    const heights = stackingOrder(bands, element.templates).map(
      (band) => band.height ?? element.templates[band.template]?.height ?? 0,
    );
    const stacked = heights.reduce((sum, height) => sum + height, 0);
    return Math.max(stacked, bands.length > 0 ? footOfLayers(element.templates) : 0);
  }
  if (element.kind !== 'text' || element.hidden) return undefined;
  if (typeof value === 'object' && value?.kind === 'rich') {
    return richTextHeight(value, element.box.width);
  }
  const text = textOf(element, value, locale);
  if (text.trim() === '') return 0;
  const { font } = element.style;
  const isOneLine = typeof value === 'number' || (kind !== undefined && kind !== 'paged');
  const lines = isOneLine ? 1 : wrapText(text.trimEnd(), font, element.box.width).length;
  return lines * lineHeight(font) + POINTS_PER_PIXEL;
}

function footOfLayers(templates: readonly BandTemplate[]): number {
  const layers = templates.filter(({ role }) => role === 'background' || role === 'foreground');
  const shown = layers.flatMap(({ elements }) => elements).filter(({ hidden }) => !hidden);
  const content = shown.filter(({ kind }) => kind !== 'shape');
  return Math.max(0, ...content.map(({ box }) => box.y + box.height));
}

/** Nested bands as they stand without pages: the first header, the body, then the last footer. */
export function stackingOrder(bands: readonly Band[], templates: readonly BandTemplate[]): Band[] {
  const roleOf = (band: Band) => templates[band.template]?.role ?? 'detail';
  const header = bands.find((band) => roleOf(band) === 'pageHeader');
  const footer = bands.findLast((band) => roleOf(band) === 'pageFooter');
  const body = bands.filter((band) => !RUNNING_ROLES.has(roleOf(band)));
  return [header, ...body, footer].filter((band) => band !== undefined);
}

/** Their bands stay in force, rather than take a place in the flow. */
export const RUNNING_ROLES: ReadonlySet<BandTemplate['role']> = new Set([
  'background',
  'pageHeader',
  'pageFooter',
  'foreground',
]);
