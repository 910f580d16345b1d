import { type Box, type Element, pivotOf } from '@dw2doc/core';
import type { LateItem, PageItem, PathStep, TextItem } from './page.js';
import { type Point, polylinePath, radians } from './paths.js';
import { EPSILON } from './placement.js';

/** An item of a page that is still being streamed. */
export type StreamedItem = PageItem | LateItem;

/**
 * These say how far letters reach above and below their baseline, as fractions of the font size.
 */
const INK_ABOVE = 0.75;
const INK_BELOW = 0.2;

/** Gives the box around what an item draws, ignoring its clip. */
export function boundsOf(item: PageItem): Box {
  if (item.kind === 'picture') return item.box;
  if (item.kind === 'path') return boundsOfPath(item.path);
  const { x, y, width, font, rotation } = item;
  const top = y - font.size * INK_ABOVE;
  const bottom = y + font.size * INK_BELOW;
  const level = { x, y: top, width, height: bottom - top };
  return rotation ? boundsWhenTurned(level, [x, y], rotation) : level;
}

/** Gives the box around the area that an element takes, which moves if its text is turned. */
export function areaOf(element: Element): Box {
  const { box } = element;
  if (element.kind !== 'text' || element.style.rotation === 0) return box;
  return boundsWhenTurned(box, pivotOf(box, element.style.align), element.style.rotation);
}

function boundsWhenTurned({ x, y, width, height }: Box, pivot: Point, degrees: number): Box {
  const corners: Point[] = [
    [x, y],
    [x + width, y],
    [x, y + height],
    [x + width, y + height],
  ];
  return boundsOfPath(polylinePath(corners.map((corner) => turned(corner, pivot, degrees))));
}

/** Turns a point counter-clockwise. */
export function turned([x, y]: Point, [pivotX, pivotY]: Point, degrees: number): Point {
  const cos = Math.cos(radians(degrees));
  const sin = Math.sin(radians(degrees));
  const [across, down] = [x - pivotX, y - pivotY];
  return [pivotX + across * cos + down * sin, pivotY - across * sin + down * cos];
}

export function overlap(a: Box, b: Box): Box {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.min(a.y + a.height, b.y + b.height) - y };
}

/** Clips the item if it crosses the edge of the box, and drops it if little or none is inside. */
export function clipItem(item: PageItem, box: Box, bounds = boundsOf(item)): PageItem[] {
  const inside = overlap(bounds, box);
  if (inside.width < 0 || inside.height < 0) return [];
  if (inside.width > bounds.width - EPSILON && inside.height > bounds.height - EPSILON)
    return [item];
  if (item.kind === 'text' && !item.rotation && isIllegible(item, inside)) return [];
  const clip = item.clip ? overlap(item.clip, box) : box;
  return clip.width > 0 && clip.height > 0 ? [withClip(item, clip)] : [];
}

/** The members are spelled out, since spreading an item to add one takes ten times as long. */
function withClip(item: PageItem, clip: Box): PageItem {
  const { link } = item;
  if (item.kind === 'picture') return { ...item, clip };
  if (item.kind === 'path') {
    return { kind: 'path', path: item.path, fill: item.fill, stroke: item.stroke, clip, link };
  }
  const { text, x, y, width, font, color, direction, rotation } = item;
  return { kind: 'text', text, x, y, width, font, color, direction, rotation, clip, link };
}

function isIllegible({ font }: TextItem, inside: Box): boolean {
  return inside.height < font.size / 4;
}

/** Changes each item now, and each late item once its content is known. */
export function mapItems(
  items: readonly StreamedItem[],
  change: (item: PageItem) => PageItem | PageItem[],
): StreamedItem[] {
  const changed: StreamedItem[] = [];
  for (const item of items) {
    const result = item.kind === 'late' ? mapLateItem(item, change) : change(item);
    if (!Array.isArray(result)) changed.push(result);
    else for (const part of result) changed.push(part);
  }
  return changed;
}

// A function of its own, so that the closure, which outlives the page, holds nothing else.
function mapLateItem(late: LateItem, change: (item: PageItem) => PageItem | PageItem[]): LateItem {
  return { kind: 'late', settle: () => late.settle().flatMap(change) };
}

export function clippedTo(box: Box): (item: PageItem) => PageItem[] {
  return (item) => clipItem(item, box);
}

export function settled(items: readonly StreamedItem[]): PageItem[] {
  const all: PageItem[] = [];
  for (const item of items) {
    if (item.kind !== 'late') all.push(item);
    else for (const part of item.settle()) all.push(part);
  }
  return all;
}

/** The box takes in the control points of curves. */
function boundsOfPath(path: readonly PathStep[]): Box {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const step of path) {
    for (let at = 1; at < step.length; at += 2) {
      const x = step[at] as number;
      const y = step[at + 1] as number;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
