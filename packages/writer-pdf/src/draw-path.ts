import {
  type Box,
  type Color,
  type Fill,
  type Hatch,
  POINTS_PER_PIXEL,
  type Stroke,
} from '@dw2doc/core';
import { boundsOf, dashesOf, type PathItem, type PathStep } from '@dw2doc/views';
import { type Canvas, numbers, opacityOf } from './canvas.js';
import { drawGradient } from './draw-gradient.js';

const HATCH_SPACING = 8 * POINTS_PER_PIXEL;
/** A corner that is much sharper than a right angle is cut off, rather than drawn out to a spike. */
const MITER_LIMIT = '2 M';
const SOLID_LINE = `[] 0 d ${MITER_LIMIT}`;

export function drawPath(canvas: Canvas, item: PathItem): void {
  const { path, fill, stroke } = item;
  if (path.length === 0) return;
  if (fill) drawFill(canvas, item, fill);
  if (!stroke) return;
  if (opacityOf(stroke.color) === 1) strokePath(canvas, path, stroke);
  else canvas.withOpacityOf(stroke.color, () => strokePath(canvas, path, stroke));
}

function strokePath(canvas: Canvas, path: readonly PathStep[], stroke: Stroke): void {
  canvas.setStroke(stroke.color, stroke.width);
  canvas.setLineStyle(
    stroke.dash === 'solid' ? SOLID_LINE : `[${numbers(...dashesOf(stroke))}] 0 d ${MITER_LIMIT}`,
  );
  writePath(canvas, path, 'S\n');
}

function fillPath(canvas: Canvas, path: readonly PathStep[], color: Color): void {
  function paint(): void {
    canvas.setFill(color);
    writePath(canvas, path, 'f\n');
  }
  if (opacityOf(color) === 1) paint();
  else canvas.withOpacityOf(color, paint);
}

/** Writes the path, and then the operator that paints it. */
function writePath(canvas: Canvas, path: readonly PathStep[], operator: string): void {
  const { content } = canvas;
  canvas.endText();
  for (const step of path) {
    if (step[0] === 'Z') content.text('h ');
    else if (step[0] === 'C') content.text(`${curveOf(step)} c `);
    else {
      content.number(step[1]);
      content.number(step[2]);
      content.text(step[0] === 'M' ? 'm ' : 'l ');
    }
  }
  content.text(operator);
}

function curveOf([, ...coordinates]: PathStep): string {
  return numbers(...coordinates);
}

function drawFill(canvas: Canvas, item: PathItem, fill: Fill): void {
  const { path } = item;
  if (fill.kind === 'solid') return fillPath(canvas, path, fill.color);
  if (fill.kind === 'hatch' && fill.background) fillPath(canvas, path, fill.background);
  const box = boundsOf(item);
  if (box.width <= 0 || box.height <= 0) return;
  canvas.isolated(() => {
    writePath(canvas, path, 'W n\n');
    if (fill.kind === 'gradient') return drawGradient(canvas, fill, box);
    canvas.setOpacity(opacityOf(fill.color));
    canvas.setStroke(fill.color, POINTS_PER_PIXEL);
    canvas.add(`${hatchLines(fill.hatch, box)} S`);
  });
}

function hatchLines(hatch: Hatch, box: Box): string {
  const { x, y, width, height } = box;
  const bottom = y + height;
  switch (hatch) {
    case 'horizontal':
      return linesAt(y, bottom, (at) => [x, at, x + width, at]);
    case 'vertical':
      return linesAt(x, x + width, (at) => [at, y, at, bottom]);
    case 'up':
      return linesAt(x + y, x + width + bottom, (at) => [at - y, y, at - bottom, bottom]);
    case 'down':
      return linesAt(x - bottom, x + width - y, (at) => [at + y, y, at + bottom, bottom]);
    case 'cross':
      return `${hatchLines('horizontal', box)} ${hatchLines('vertical', box)}`;
    case 'diagonalCross':
      return `${hatchLines('up', box)} ${hatchLines('down', box)}`;
  }
}

/** Hatch lines are spaced from the page's corner, so that those of neighbouring shapes meet. */
function linesAt(from: number, to: number, line: (at: number) => [number, number, number, number]) {
  const lines: string[] = [];
  for (let at = Math.floor(from / HATCH_SPACING) * HATCH_SPACING; at <= to; at += HATCH_SPACING) {
    const [x1, y1, x2, y2] = line(at);
    lines.push(`${numbers(x1, y1)} m ${numbers(x2, y2)} l`);
  }
  return lines.join(' ');
}
