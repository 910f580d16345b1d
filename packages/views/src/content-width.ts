import { type BandTemplate, type Element, isLayer } from '@dw2doc/core';
import { measureText } from '@dw2doc/text';

/** Room for the cell's margins beside a label. */
const LABEL_SLACK = 6;

/** A label's frame counts as content unless it runs on further than this past the words, in points. */
const MAX_EMPTY_FRAME = 300;

/** The parts of a split report share their templates. */
const known = new WeakMap<readonly BandTemplate[], number>();

/** How far right the bands have something to read. Lines and empty boxes may be cut short. @internal */
export function contentWidthOf(templates: readonly BandTemplate[]): number {
  const width = known.get(templates) ?? measureContent(templates);
  known.set(templates, width);
  return width;
}

function measureContent(templates: readonly BandTemplate[]): number {
  const rights = templates.flatMap((template) =>
    template.elements
      .filter(
        ({ box, screenOnly }) => !screenOnly && (isLayer(template.role) || box.y < template.height),
      )
      .map(rightOf),
  );
  return rights.reduce((most, right) => Math.max(most, right), 0);
}

function rightOf(element: Element): number {
  const { x, width } = element.box;
  if (element.kind === 'shape') return 0;
  if (element.kind === 'frame') return x + contentWidthOf(element.templates);
  if (element.kind !== 'text' || element.label === undefined) return x + width;
  const { label, style } = element;
  if (label.trim() === '') return 0;
  if (style.align !== 'left') return x + width;
  const words = Math.min(width, measureText(label, style.font) + LABEL_SLACK);
  return x + (style.borders && width - words <= MAX_EMPTY_FRAME ? width : words);
}
