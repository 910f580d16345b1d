import type { Box, Font } from '@dw2doc/core';
import type { PageItem, PathStep } from './page.js';

/** Writers cache on font objects, so each font keeps its copy at the latest scale. */
const scaledFonts = new WeakMap<Font, { readonly scale: number; readonly font: Font }>();

/** Moves an item to the right, then scales it about the page's corner. */
export function transform(item: PageItem, right: number, scale: number): PageItem {
  if (right === 0 && scale === 1) return item;
  const clip = item.clip && movedBox(item.clip, right, scale);
  if (item.kind === 'picture') return { ...item, clip, box: movedBox(item.box, right, scale) };
  // The members are spelled out, since spreading an item to add one takes ten times as long.
  if (item.kind === 'text') {
    return {
      kind: 'text',
      text: item.text,
      x: (item.x + right) * scale,
      y: item.y * scale,
      width: item.width * scale,
      font: scaledFont(item.font, scale),
      color: item.color,
      direction: item.direction,
      rotation: item.rotation,
      clip,
      link: item.link,
    };
  }
  const { fill, stroke, link } = item;
  const path = item.path.map((step) => movedStep(step, right, scale));
  const scaled = stroke && { color: stroke.color, width: stroke.width * scale, dash: stroke.dash };
  return { kind: 'path', path, fill, stroke: scaled, clip, link };
}

export function transformedBy(right: number, scale: number): (item: PageItem) => PageItem {
  return (item) => transform(item, right, scale);
}

function movedBox({ x, y, width, height }: Box, right: number, scale: number): Box {
  return { x: (x + right) * scale, y: y * scale, width: width * scale, height: height * scale };
}

function movedStep(step: PathStep, right: number, scale: number): PathStep {
  if (step[0] === 'Z') return step;
  if (step[0] !== 'C') return [step[0], (step[1] + right) * scale, step[2] * scale];
  const across = (x: number) => (x + right) * scale;
  const [, x1, y1, x2, y2, x, y] = step;
  return ['C', across(x1), y1 * scale, across(x2), y2 * scale, across(x), y * scale];
}

function scaledFont(font: Font, scale: number): Font {
  if (scale === 1) return font;
  let scaled = scaledFonts.get(font);
  if (scaled?.scale !== scale) {
    scaledFonts.set(font, (scaled = { scale, font: { ...font, size: font.size * scale } }));
  }
  return scaled.font;
}
