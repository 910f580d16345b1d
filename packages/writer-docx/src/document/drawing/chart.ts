import type { Box, ChartData, ChartElement, TextStyle } from '@dw2doc/core';
import type { Story } from '../package/story.js';
import { type Drawn, drawTextBox } from './shapes.js';

const FRAME = { color: '#808080', width: 0.75, dash: 'solid' } as const;

/** Draws a chart's frame and title. */
export function drawChart(element: ChartElement, _data: ChartData, box: Box, story: Story): Drawn {
  const { name, design } = element;
  story.job.warn({
    code: 'chart-left-out',
    message: 'Only the frame and title of the chart are drawn in Word.',
    remedy: 'Write another format to see its data.',
    place: { file: story.head.name, control: name },
  });
  const { font, color } = design.title ?? design.categoryAxis;
  const style: TextStyle = {
    font,
    color,
    align: 'center',
    verticalAlign: 'top',
    wrap: true,
    rotation: 0,
    borders: { top: FRAME, right: FRAME, bottom: FRAME, left: FRAME },
  };
  return drawTextBox({ kind: 'text', name, box, style }, design.title?.text ?? '', box, story);
}
