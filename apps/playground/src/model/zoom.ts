/** A number is a scale, where 1 is the printed size. */
export type Zoom = 'auto' | 'width' | 'page' | number;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const ZOOM_STEPS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4];

const MIN_SCALE = 0.1;
const MAX_SCALE = 4;

/** Below this scale text is too small to read, so the automatic zoom scrolls instead. */
const MIN_AUTOMATIC_SCALE = 0.6;

export function scaleFor(zoom: Zoom, content: Size, room: Size): number {
  if (typeof zoom === 'number') return zoom;
  const across = room.width / content.width;
  if (zoom === 'auto') return clamp(across, MIN_AUTOMATIC_SCALE, 1);
  const fitting = zoom === 'page' ? Math.min(across, room.height / content.height) : across;
  return clamp(fitting, MIN_SCALE, MAX_SCALE);
}

/** Gives the next step above or below a scale. */
export function stepFrom(scale: number, direction: 'in' | 'out'): number {
  if (direction === 'in') return ZOOM_STEPS.find((step) => step > scale + 0.01) ?? scale;
  return ZOOM_STEPS.findLast((step) => step < scale - 0.01) ?? scale;
}

function clamp(value: number, min: number, max: number): number {
  return Number.isNaN(value) ? 1 : Math.min(max, Math.max(min, value));
}
