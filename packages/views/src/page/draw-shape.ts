import type { Borders, Box, Color, Fill, ShapeElement, Stroke } from '@dw2doc/core';
import type { PathItem, PathStep } from './page.js';
import { ellipsePath, rectanglePath } from './paths.js';

export function drawShape(element: ShapeElement, box: Box): PathItem[] {
  const { shape, stroke, fill, cornerRadius, rising } = element;
  if (shape === 'line') {
    const bottom = box.y + box.height;
    return drawLine(
      box.x,
      rising ? bottom : box.y,
      box.x + box.width,
      rising ? box.y : bottom,
      stroke,
    );
  }
  if (!fill && !stroke) return [];
  const path = shape === 'ellipse' ? ellipsePath(box) : rectanglePath(box, cornerRadius);
  return [{ kind: 'path', path, fill, stroke }];
}

export function drawFill(box: Box, fill: Fill | undefined): PathItem[] {
  return fill ? [{ kind: 'path', path: rectanglePath(box), fill }] : [];
}

export function solid(color: Color | undefined): Fill | undefined {
  return color ? { kind: 'solid', color } : undefined;
}

/**
 * Draws borders just outside the box, where PowerBuilder's own PDFs have them. With `outside` off
 * they lie along its edges, as those of a table cell do.
 */
export function drawBorders(box: Box, borders: Borders | undefined, outside = true): PathItem[] {
  if (!borders) return [];
  const { top, right, bottom, left } = borders;
  const half = (stroke?: Stroke) => (stroke?.width ?? 0) / 2;
  const out = (stroke?: Stroke) => (outside ? half(stroke) : 0);
  const x1 = box.x - out(left);
  const y1 = box.y - out(top);
  const x2 = box.x + box.width + out(right);
  const y2 = box.y + box.height + out(bottom);
  if (top && [right, bottom, left].every((side) => isSame(side, top))) {
    const path = rectanglePath({ x: x1, y: y1, width: x2 - x1, height: y2 - y1 });
    return [{ kind: 'path', path, stroke: top }];
  }
  return [
    ...drawLine(x1 - half(left), y1, x2 + half(right), y1, top),
    ...drawLine(x1, y1, x1, y2, left),
    ...drawLine(x2, y1, x2, y2, right),
    ...drawLine(x1 - half(left), y2, x2 + half(right), y2, bottom),
  ];
}

function drawLine(x1: number, y1: number, x2: number, y2: number, stroke?: Stroke): PathItem[] {
  if (!stroke) return [];
  const from: PathStep = ['M', x1, y1];
  const to: PathStep = ['L', x2, y2];
  return [{ kind: 'path', path: [from, to], stroke }];
}

function isSame(a: Stroke | undefined, b: Stroke): boolean {
  return a?.color === b.color && a.width === b.width && a.dash === b.dash;
}
