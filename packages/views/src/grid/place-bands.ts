import type { Band, BandTemplate, NestedBands, TextElement } from '@dw2doc/core';
import { stackingOrder } from '../stacking-order.js';
import type { PlannedFrame } from './cells/plan-band.js';
import { overlaps, toPixels } from './geometry.js';
import type { GridPlan } from './grid-plan.js';
import type { GridDrawing, GridRow, NestedOrigin } from './grid-types.js';
import { withJoinedValues } from './joined-texts.js';
import { overlay, type Strip } from './overlay.js';
import { type BandPosition, fillRows } from './planner.js';

export type BandPlacer = (band: Band, nested?: NestedOrigin) => readonly GridRow[];

/** Places the bands of one template and of their frames. `onUnplaced` hears of texts with no cell. */
export function createBandPlacer(
  template: BandTemplate,
  position: BandPosition,
  grid: GridPlan,
  onUnplaced: (element: TextElement) => void,
): BandPlacer {
  const { context } = grid;
  const planOf = grid.plannerOf(template, position);
  const nestedPlacers = new WeakMap<BandTemplate, Map<number, BandPlacer>>();

  function placerIn({ rect, limit }: PlannedFrame, inner: BandTemplate): BandPlacer {
    const byShift = nestedPlacers.get(inner) ?? new Map<number, BandPlacer>();
    const { columns } = context;
    const extent = { from: columns.nearest(rect.left), to: columns.nearest(rect.right) };
    const placer =
      byShift.get(rect.left) ??
      createBandPlacer(
        inner,
        { shift: rect.left, limit, extent, backdrop: undefined },
        grid,
        onUnplaced,
      );
    nestedPlacers.set(inner, byShift.set(rect.left, placer));
    return placer;
  }

  function stripOf(frame: PlannedFrame, content: NestedBands): Strip {
    const { templates, startsPage } = frame.element;
    const rows: GridRow[] = [];
    for (const band of stackingOrder(content.bands, templates)) {
      const inner = templates[band.template];
      if (!inner) continue;
      const placed = placerIn(frame, inner)(band, { content, band, template: inner });
      const breakBefore = band.breakBefore !== undefined || (startsPage && rows.length === 0);
      placed.forEach((row, index) =>
        rows.push(index === 0 && breakBefore ? { ...row, breakBefore } : row),
      );
    }
    return { rows, top: Math.max(0, frame.rect.top), bottom: frame.rect.bottom };
  }

  /** A frame's layers lie over its bands, from its top. */
  function layerStripsOf(frame: PlannedFrame, { bands }: NestedBands): Strip[] {
    return frame.element.templates.flatMap((template, index): Strip[] => {
      const first = template.role.endsWith('ground') && bands.find((one) => one.template === index);
      if (!first) return [];
      const height = Math.max(0, ...template.elements.map(({ box }) => box.y + box.height));
      const band = { ...first, height };
      const content: NestedBands = { kind: 'bands', bands: [band] };
      const rows = placerIn(frame, template)(band, { content, band, template });
      return [{ rows, top: Math.max(0, frame.rect.top), bottom: frame.rect.bottom }];
    });
  }

  return (band, nested) => {
    const height = toPixels(band.height ?? template.height);
    if (height <= 0) return [];
    const plan = planOf(band);
    for (const element of plan.unplaced) onUnplaced(element);
    const filling = withJoinedValues(band, template, plan.joins, context.locale);
    const rows = fillRows(plan, filling, nested);
    if (plan.frames.length === 0) return rows;
    const strips = plan.frames.flatMap((frame) => {
      const content = band.values[frame.index];
      const isFilled = typeof content === 'object' && content?.kind === 'bands';
      if (!isFilled) return [];
      const own = [stripOf(frame, content), ...layerStripsOf(frame, content)];
      const isCovered = plan.frames.some(
        ({ index, rect }) => index > frame.index && overlaps(rect, frame.rect),
      );
      return isCovered ? own.map(seeThrough) : own;
    });
    return overlay({ rows, top: 0, bottom: height }, strips, context, onUnplaced);
  };
}

/** Drawings lie over cells, so a chart's background would hide a frame that belongs on top of it. */
function seeThrough(strip: Strip): Strip {
  const cleared = (drawing: GridDrawing): GridDrawing => {
    const { element } = drawing;
    if (element.kind !== 'chart') return drawing;
    return {
      ...drawing,
      element: { ...element, design: { ...element.design, background: undefined } },
    };
  };
  return {
    ...strip,
    rows: strip.rows.map((row) => ({ ...row, drawings: row.drawings.map(cleared) })),
  };
}
