import type { Band, BandTemplate, Fill, Job, LayoutHead } from '@dw2doc/core';
import { contentWidthOf } from '../content-width.js';
import { paperFillOf } from '../paper-fill.js';
import { createStyleMaker } from './cells/cell-styles.js';
import type { GridContext } from './cells/context.js';
import { alignBands } from './columns/assign-spans.js';
import { balanceEdges } from './columns/balance-edges.js';
import { addEndOfContent, chooseEdges } from './columns/choose-edges.js';
import { addEdgesForSliding, hasHeadedTable, placesSlidTo } from './columns/sliding.js';
import { surveyBand, surveyBands } from './columns/survey.js';
import { type Thresholds, toPixels } from './geometry.js';
import type { GridSettings } from './grid-types.js';
import { createMergedHeader, type MergedHeader } from './layers.js';
import { DEFAULT_THRESHOLD } from './options.js';
import { type BandPlan, type BandPosition, createPlanner } from './planner.js';

/** All of a grid that does not depend on the job or on the values of the bands. */
export interface GridPlan {
  readonly context: GridContext;
  /** In pixels: how far the first column starts from the left edge of the bands. */
  readonly left: number;
  /** Where the report's own bands stand. */
  readonly position: BandPosition;
  readonly mergedHeader: MergedHeader;
  plannerOf(template: BandTemplate, position: BandPosition): (band: Band) => BandPlan;
}

/** What decides a plan, besides the templates and the elements that are left out. */
interface Choices {
  readonly thresholds: Thresholds;
  readonly floats: boolean;
  readonly strict: boolean;
  readonly exactPositions: boolean;
  readonly backdrop: Fill | undefined;
  /** Undefined when text keeps its designed columns. */
  readonly slidTo: readonly number[] | undefined;
  readonly slidesInTables: boolean;
}

/** The parts of a split report share their templates, and nearly always their choices. */
const latestPlans = new WeakMap<readonly BandTemplate[], { key: string; plan: GridPlan }>();

/** Gives the plan that these templates had last, unless something that decides it has changed. */
export function planGrid(head: LayoutHead, job: Job, settings: GridSettings): GridPlan {
  const { templates } = head;
  const choices = choicesOf(head, job, settings);
  const key = JSON.stringify([choices, omissionsIn(templates, settings)]);
  const latest = latestPlans.get(templates);
  if (latest?.key === key && latest.plan.context.locale === head.locale) return latest.plan;
  const plan = makePlan(head, choices, { omit: settings.omit });
  latestPlans.set(templates, { key, plan });
  return plan;
}

function choicesOf(head: LayoutHead, job: Job, { sample, slidesInTables }: GridSettings): Choices {
  const { xThreshold, yThreshold, floating = true } = job.options;
  const { exactPositions = false, strictColumns: strict = false } = head;
  const usual = exactPositions ? 1 : DEFAULT_THRESHOLD;
  return {
    thresholds: { x: xThreshold ?? usual, y: yThreshold ?? usual },
    floats: floating,
    strict,
    exactPositions,
    backdrop: paperFillOf(head, job),
    slidTo: sample && !strict ? placesSlidTo(sample, head.templates) : undefined,
    slidesInTables: slidesInTables ?? false,
  };
}

/** Gives a mark for each element, at any depth, that tells whether the writer leaves it out. */
function omissionsIn(templates: readonly BandTemplate[], settings: GridSettings): string {
  let marks = '';
  for (const template of templates) {
    for (const element of template.elements) {
      marks += settings.omit?.(element, template) ? '-' : '+';
      if (element.kind === 'frame') marks += omissionsIn(element.templates, settings);
    }
  }
  return marks;
}

function makePlan(head: LayoutHead, choices: Choices, settings: GridSettings): GridPlan {
  const { templates, locale } = head;
  const { thresholds, floats, strict, backdrop, slidTo } = choices;
  const mergedHeader = createMergedHeader(
    templates,
    (element, template) => !settings.omit?.(element, template),
  );
  const left = choices.exactPositions ? 0 : marginOf(templates);
  const surveyed = templates.map((template) =>
    template.role === 'pageHeader' ? (mergedHeader.template ?? template) : template,
  );
  const bands = surveyBands(surveyed, { shift: -left, backdrop }, settings);
  const columns = balanceEdges(bands, chooseEdges(bands, thresholds.x, strict), thresholds.x);
  addEndOfContent(columns, toPixels(contentWidthOf(templates)) - left);
  const slides = slidTo !== undefined && (choices.slidesInTables || !hasHeadedTable(bands));
  if (slides) addEdgesForSliding(slidTo, columns, -left);
  const context: GridContext = {
    locale,
    columns,
    alignments: alignBands(bands, columns, thresholds.x),
    thresholds,
    settings,
    strict,
    slides,
    floats,
    styleOf: createStyleMaker(),
  };
  const position = { shift: -left, extent: { from: 0, to: columns.spaces }, backdrop };
  return { context, left, position, mergedHeader, plannerOf: createPlanners(context) };
}

function createPlanners(context: GridContext): GridPlan['plannerOf'] {
  const planners = new WeakMap<BandTemplate, Map<string, (band: Band) => BandPlan>>();
  return (template, position) => {
    const byPosition = planners.get(template) ?? new Map<string, (band: Band) => BandPlan>();
    const key = JSON.stringify(position);
    const planner = byPosition.get(key) ?? createPlanner(template, position, context);
    planners.set(template, byPosition.set(key, planner));
    return planner;
  };
}

/** A table starts in the first column, whatever its margin. A form keeps its margin. */
function marginOf(templates: readonly BandTemplate[]): number {
  const detail = templates.find(({ role }) => role === 'detail');
  const survey = detail && surveyBand(detail, detail.elements, { shift: 0, backdrop: undefined });
  const hasCaptions = survey?.constraints.some(({ text }) => text.element.label !== undefined);
  const hasHeadings = templates.some(
    ({ role, elements }) => role.endsWith('Header') && elements.length > 0,
  );
  if (!survey?.isTable || (hasCaptions && !hasHeadings)) return 0;
  const lefts = templates.flatMap(({ elements }) => elements.map(({ box }) => toPixels(box.x)));
  const leftmost = lefts.reduce((a, b) => Math.min(a, b));
  return Math.max(0, leftmost);
}
