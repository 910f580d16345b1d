import type { Fill, ShapeElement, Stroke } from '@dw2doc/core';
import { indexAcross } from '../../index-across.js';
import { type Rect, toPixels, toPoints, TOUCHING } from '../geometry.js';
import { isUpright, type Panel, type Piece, type Rule, type TextPiece } from './piece.js';

/** A rectangle that is no thicker than this, in pixels, was drawn to be a line. */
const MAX_RULE_THICKNESS = 4;

/** Two lines whose middles are at most this many pixels apart read as one double line. */
const MAX_DOUBLE_GAP = 4;

/** The ends of the two lines of a double one may differ by this many pixels. */
const MAX_END_MISMATCH = 8;

/** The line that a thin rectangle stands for, if it is one. */
export function ruleOfRectangle({ index, element, rect }: Piece<ShapeElement>): Rule | undefined {
  const { box, fill, stroke: outline } = element;
  const isLevel = box.width > box.height;
  const [length, thickness] = (isLevel ? [box.width, box.height] : [box.height, box.width]).map(
    toPixels,
  );
  if (
    thickness === undefined ||
    thickness > MAX_RULE_THICKNESS ||
    Number(length) < 3 * MAX_RULE_THICKNESS
  )
    return undefined;
  const color = outline?.color ?? solidColorOf(fill);
  if (!color) return undefined;
  const isHollow =
    outline && solidColorOf(fill) !== color && thickness > toPixels(outline.width) + 1;
  const stroke = isHollow
    ? { ...outline, double: true }
    : {
        color,
        dash: outline?.dash ?? 'solid',
        width: Math.max(toPoints(Math.max(1, thickness)), outline?.width ?? 0),
      };
  const [x, y] = [(rect.left + rect.right) >> 1, (rect.top + rect.bottom) >> 1];
  const middle = isLevel ? { ...rect, top: y, bottom: y } : { ...rect, left: x, right: x };
  return { index, element, rect: middle, stroke, sources: [{ index, element, rect }] };
}

function solidColorOf(fill: Fill | undefined) {
  return fill?.kind === 'solid' ? fill.color : undefined;
}

/** Joins each two lines that run side by side into one double line. */
export function withDoubleRules(rules: readonly Rule[]): Rule[] {
  const near = indexAcross(rules, ({ rect }) => rect);
  // This has each line that is kept, with what it has become.
  const joined = new Map<Rule, Rule>();
  for (const rule of rules) {
    const isPartner = (other: Rule) => joined.get(other) === other && arePaired(other, rule);
    const other = near(rule.rect, MAX_END_MISMATCH).find(isPartner);
    if (!other) joined.set(rule, rule);
    else {
      const sources = [other, rule].flatMap((each) => each.sources ?? each);
      joined.set(other, { ...other, stroke: { ...other.stroke, double: true }, sources });
    }
  }
  return [...joined.values()];
}

function arePaired(a: Rule, b: Rule): boolean {
  if (a.stroke.double || b.stroke.double || isUpright(a) !== isUpright(b)) return false;
  const apart = (side: keyof Rect) => Math.abs(a.rect[side] - b.rect[side]);
  const [gap, ends] = isUpright(a)
    ? [apart('left'), Math.max(apart('top'), apart('bottom'))]
    : [apart('top'), Math.max(apart('left'), apart('right'))];
  return showsTwice(a.stroke, b.stroke, gap) && ends <= MAX_END_MISMATCH;
}

function showsTwice(a: Stroke | undefined, b: Stroke | undefined, gap: number): boolean {
  if (!a || !b || a.color !== b.color || a.dash !== 'solid' || b.dash !== 'solid') return false;
  return gap > toPixels((a.width + b.width) / 2) && gap <= MAX_DOUBLE_GAP;
}

/** A rectangle just inside another makes the outer one's border double. */
export function withDoubleFrames(panels: readonly Panel[]): Panel[] {
  const isJustInside = (inner: Panel, outer: Panel) => {
    const [a, b] = [inner.rect, outer.rect];
    const gaps = [a.left - b.left, a.top - b.top, b.right - a.right, b.bottom - a.bottom];
    return gaps.every((gap) => showsTwice(inner.borders?.top, outer.borders?.top, gap));
  };
  const near = indexAcross(panels, ({ rect }) => rect);
  return panels.map((panel) => {
    const others = near(panel.rect);
    if (others.some((outer) => isJustInside(panel, outer))) return { ...panel, borders: undefined };
    const { top } = panel.borders ?? {};
    if (!top || !others.some((inner) => isJustInside(inner, panel))) return panel;
    const stroke = { ...top, double: true };
    return { ...panel, borders: { top: stroke, right: stroke, bottom: stroke, left: stroke } };
  });
}

/** The parts of the lines that show. A later opaque text or rectangle hides what runs through it. */
export function visibleParts(
  rules: readonly Rule[],
  texts: readonly TextPiece[],
  panels: readonly Panel[],
): Rule[] {
  const opaque = [
    ...texts.filter(({ element }) => element.style.fill),
    ...panels.filter(({ fill }) => fill),
  ];
  const near = indexAcross(opaque, ({ rect }) => rect);
  return rules.flatMap((rule) => visiblePartsOf(rule, near(rule.rect)));
}

function visiblePartsOf(rule: Rule, opaque: readonly Piece[]): Rule[] {
  const upright = isUpright(rule);
  const [from, to] = upright ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const [before, after] = upright ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
  const level = rule.rect[before];
  const covers = opaque
    .filter(
      ({ index, rect }) =>
        index > rule.index && rect[before] + TOUCHING < level && rect[after] - TOUCHING > level,
    )
    .map(({ rect }) => rect)
    .filter(
      (rect) => rect[from] < rule.rect[to] - TOUCHING && rect[to] > rule.rect[from] + TOUCHING,
    )
    .sort((a, b) => a[from] - b[from]);
  if (covers.length === 0) return [rule];
  const parts: Rect[] = [];
  let start = rule.rect[from];
  for (const cover of [...covers, { ...rule.rect, [from]: rule.rect[to] }]) {
    if (cover[from] - start > 2 * TOUCHING)
      parts.push({ ...rule.rect, [from]: start, [to]: cover[from] });
    start = Math.max(start, cover[to]);
  }
  return parts.map((rect) => partOf(rule, rect));
}

function partOf({ index, element, stroke, rect: whole }: Rule, rect: Rect): Rule {
  const box = {
    x: element.box.x + toPoints(rect.left - whole.left),
    y: toPoints(rect.top),
    width: toPoints(rect.right - rect.left),
    height: toPoints(rect.bottom - rect.top),
  };
  return {
    index,
    stroke,
    rect,
    element: { ...element, shape: 'line', stroke, fill: undefined, box },
  };
}
