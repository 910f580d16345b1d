import { indexAcross } from '../index-across.js';
import type {
  Band,
  BandTemplate,
  Element,
  ElementValue,
  TextElement,
  TextValue,
} from '@dw2doc/core';
import type { GridContext } from './cells/context.js';
import type { Area } from './cells/lattice.js';
import { planBand, type PlannedRow, type RowsPlan } from './cells/plan-band.js';
import { assignSpans } from './columns/assign-spans.js';
import { type BandOrigin, shown, surveyBand } from './columns/survey.js';
import { toPixels } from './geometry.js';
import type { GridCell, GridDrawing, GridRow, NestedOrigin } from './grid-types.js';
import { createIdentities } from './identities.js';
import { type Joins, joinUnplacedTexts } from './joined-texts.js';
import type { TextPiece } from './pieces/piece.js';
import { compete } from './pieces/text-piece.js';

/** Growth gives few distinct shapes of a band, but a drawn bar may give a new one in every row. */
const MAX_PLANS = 2048;

/** In pixels. */
const MAX_STRETCH = 16;

const NO_DRAWINGS: readonly GridDrawing[] = [];

export interface BandPosition extends BandOrigin {
  /** The columns that the bands' fill covers. */
  readonly extent: Pick<Area, 'from' | 'to'>;
}

export interface BandPlan extends RowsPlan {
  readonly joins: Joins;
}

/** Gives the plan of a band, which is worked out once for each shape that the band takes. */
export function createPlanner(
  template: BandTemplate,
  position: BandPosition,
  context: GridContext,
): (band: Band) => BandPlan {
  const { shift, limit, extent, backdrop } = position;
  const { columns, thresholds, alignments, slides } = context;
  const surveyOf = (elements: readonly (Element | undefined)[]) => {
    const survey = surveyBand(template, elements, position);
    return { survey, fits: assignSpans(survey, columns, thresholds.x, alignments) };
  };
  const {
    survey,
    fits: designedFits,
    elements: designed,
    joins,
  } = joinUnplacedTexts(shown(template, context.settings), surveyOf);
  const { texts } = survey.pieces;
  const near = indexAcross(texts, ({ rect }) => rect);
  // Fields are often laid over each other on purpose, with only one of them filled in any row.
  const contested = texts
    .filter((text) => text.element.label === undefined)
    .filter((text) => near(text.rect).some((other) => other !== text && compete(text, other)))
    .map(({ index }) => index);
  const isRecord = survey.isTable && (context.strict || readsAsRecord(texts, template));
  const identityOf = createIdentities();
  const plans = new Map<string, BandPlan>();
  let asDesigned: BandPlan | undefined;

  function keyOf({ overrides, height, fill, values }: Band): string {
    let key = height === undefined && fill === undefined ? '' : `${height} ${identityOf(fill)}`;
    for (let index = 0; overrides && index < designed.length; index++) {
      if (overrides[index]) key += `,${identityOf(overrides[index])}`;
    }
    for (const index of contested) key += isEmpty(values[index]) ? '-' : '+';
    return key;
  }

  function plan(band: Band): BandPlan {
    const present = designed.map((element, index) =>
      element && !joins.has(index) ? (band.overrides?.[index] ?? element) : element,
    );
    const givesWay = (index: number) =>
      contested.includes(index) && isEmpty(band.values[index]) && hasRival(index, band, present);
    const elements = present.map((element, index) =>
      element?.hidden || givesWay(index) ? undefined : element,
    );
    const hasMoved = elements.some(
      (element, index) => (slides || !element?.slides) && movedAcross(element, designed[index]),
    );
    const hasRoomFreed = contested.some((index) => !elements[index]);
    const hasGrown = elements.some(
      (each, index) => each?.box.height !== designed[index]?.box.height && each?.kind === 'text',
    );
    const fits =
      hasMoved || hasRoomFreed || (hasGrown && !survey.isTable)
        ? surveyOf(elements).fits
        : designedFits;
    const isDetail = template.role === 'detail';
    const height = toPixels(band.height ?? template.height);
    const fill = (band.fill === undefined ? template.fill : band.fill) ?? backdrop;
    const shape = {
      elements,
      designed,
      fits,
      shift,
      limit,
      height,
      fill,
      extent,
      isDetail,
      isRecord,
    };
    return { ...planBand(shape, context), joins };
  }

  /** Of empty fields that overlap, the first keeps its cell for the sake of its box. */
  function hasRival(index: number, { values }: Band, present: readonly (Element | undefined)[]) {
    const own = texts.find((text) => text.index === index);
    const rivals = texts.filter((other) => own && other !== own && compete(own, other));
    return rivals.some(
      (rival) =>
        !present[rival.index]?.hidden && (rival.index < index || !isEmpty(values[rival.index])),
    );
  }

  return (band) => {
    const key = keyOf(band);
    if (key === '') return (asDesigned ??= plan(band));
    let known = plans.get(key);
    if (!known) {
      if (plans.size >= MAX_PLANS) plans.clear();
      plans.set(key, (known = plan(band)));
    }
    return known;
  };
}

/** Puts a band's values into its plan. */
export function fillRows({ rows }: RowsPlan, band: Band, nested?: NestedOrigin): GridRow[] {
  // `map` makes another kind of array once it is optimised, and every reader is then compiled again.
  const filled = new Array<GridRow>(rows.length);
  let at = 0;
  for (const row of rows) filled[at++] = fillRow(row, band, nested);
  return filled;
}

function fillRow(row: PlannedRow, band: Band, nested: NestedOrigin | undefined): GridRow {
  const { values, repeated } = band;
  const cells = new Array<GridCell>(row.cells.length);
  let at = 0;
  for (const { item, index } of row.cells) {
    const { column, columnSpan, rowSpan, style } = item;
    const isRepeated = repeated !== undefined && repeated.includes(index);
    const element = isRepeated ? withoutChoices(item.element) : item.element;
    const value = (index < 0 || isRepeated ? null : (values[index] ?? null)) as TextValue;
    cells[at++] = index < 0 ? item : { column, columnSpan, rowSpan, style, element, value, nested };
  }
  const drawings = row.drawings.length === 0 ? NO_DRAWINGS : fillDrawings(row, band);
  return { height: row.height, cells, drawings };
}

function fillDrawings({ drawings }: PlannedRow, { values, repeated }: Band): GridDrawing[] {
  return drawings.flatMap(({ item, index }) => {
    if (index < 0) return [item];
    const value = repeated?.includes(index) ? null : (values[index] ?? null);
    return isEmpty(value) ? [] : [{ ...item, value }];
  });
}

/** Several fields, none with a box that would look wrong if it filled the band's height. */
function readsAsRecord(texts: readonly TextPiece[], { height }: BandTemplate): boolean {
  const spare = ({ rect }: TextPiece) => toPixels(height) - (rect.bottom - rect.top);
  return texts.length > 2 && texts.every((text) => !text.boxed || spare(text) <= MAX_STRETCH);
}

/** A check box or radio button that repeats the record before is not drawn at all. */
function withoutChoices(element: TextElement | undefined): TextElement | undefined {
  const input = element?.field?.input;
  return element && (input === 'checkbox' || input === 'radio')
    ? { ...element, field: undefined }
    : element;
}

function isEmpty(value: ElementValue | undefined): boolean {
  return value === null || value === undefined || value === '';
}

function movedAcross(element: Element | undefined, designed: Element | undefined): boolean {
  if (element?.kind !== 'text' || designed?.kind !== 'text') return false;
  const { x, width } = element.box;
  return (
    x !== designed.box.x ||
    width !== designed.box.width ||
    element.style.align !== designed.style.align
  );
}
