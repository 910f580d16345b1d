import type { Box, ChartData, ChartDesign } from '@dw2doc/core';
import { measureText, metricsOf } from '../text/measure.js';
import type { PageItem } from './page.js';
import { rectanglePath } from './paths.js';

const FRAME = { color: '#808080', width: 0.75, dash: 'solid' } as const;

/** Draws a chart's frame and title inside the box, which is in page coordinates. */
export function drawChart(design: ChartDesign, _data: ChartData, box: Box): PageItem[] {
  const { background, title } = design;
  const fill = background ? ({ kind: 'solid', color: background } as const) : undefined;
  const frame: PageItem = { kind: 'path', path: rectanglePath(box), fill, stroke: FRAME };
  if (!title) return [frame];
  const width = Math.min(box.width, measureText(title.text, title.font));
  const x = box.x + (box.width - width) / 2;
  return [frame, { kind: 'text', ...title, x, y: box.y + metricsOf(title.font).ascent, width }];
}
