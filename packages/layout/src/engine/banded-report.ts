import {
  type BandRole,
  type Definition,
  type Element,
  type Fill,
  type Job,
  type LayoutHead,
  readProperties,
  type Report,
  type ReportInput,
  type RowSet,
  WHITE,
} from '@dw2doc/core';
import { fillOf } from '../properties/fills.js';
import { pageSetupOf } from '../properties/page-setup.js';
import { unitsOf } from '../properties/units.js';
import { backgroundPicture } from './background-picture.js';
import { createBandBuilder } from './band-builder.js';
import { type Additions, type BandPlan, type BandSpec, planBand } from './band-plan.js';
import { isFixed } from './covered-text.js';
import { exportSettingsOf } from './export-settings.js';
import { createExpressions, type ExpressionHooks } from './expressions.js';
import type { LoweringContext } from './lower-control.js';
import { pageRangeOf } from './page-range.js';
import { createPictureLoader } from './pictures.js';
import { planRecords } from './records.js';
import { planRepeats } from './repeats.js';
import { arrange } from './rows/arrange.js';
import { type RowNeeds, openFeed } from './rows/feed.js';
import { jobRowSpace, openRowSpace, readRows, sourceOf } from './rows/read-rows.js';
import { planRows } from './rows/row-plan.js';
import type { RowList } from './rows/row-space.js';
import { bandFilter, selectContent } from './select-content.js';
import { type BandSequence, type GroupBands, sequence } from './sequence.js';
import { reportUnsupportedSettings } from './unsupported.js';

/** These settings say how a style differs from plain bands. */
export interface BandedSettings extends Omit<ExpressionHooks, 'extraSource'>, Additions {
  /** Group headers deeper than this start folded. */
  readonly expandedLevels?: number;
}

/**
 * Lays a definition out band by band, as the Freeform, Tabular, Group and N-Up styles do. Most
 * other styles rewrite their definition or their rows, and then call this.
 */
export async function prepareBandedReport(
  whole: Definition,
  input: ReportInput,
  job: Job,
  { decorate, annotate, expandedLevels = Infinity, ...hooks }: BandedSettings = {},
): Promise<Report> {
  const isMain = input.ancestors.length === 0;
  // Expressions may name what the options leave out, so they see the whole definition.
  const expressions = await createExpressions(whole, input, job, {
    ...hooks,
    extraSource: isMain ? job.options.passwordBy : undefined,
  });
  const rowPlan = planRows(whole, expressions, isMain ? job.options : {});
  const definition = selectContent(whole, isMain, job);
  reportUnsupportedSettings(definition, job);
  const units = unitsOf(definition);
  const loadPicture = createPictureLoader(job);
  const backdrop =
    isMain && bandFilter(job)('background') ? backgroundPicture(definition, loadPicture, job) : [];
  let held: Promise<RowList> | undefined;
  async function allRows(): Promise<RowSet> {
    held ??= input.rows().then((source) => readRows(source, jobRowSpace(job)));
    return (await arrange(await held, input.arguments, rowPlan, jobRowSpace(job))).set;
  }
  const lowering: LoweringContext = {
    definition,
    input,
    job,
    units,
    expressions,
    loadPicture,
    allRows,
  };

  const plans: BandPlan[] = [];
  const planned = async (spec: BandSpec): Promise<BandPlan> => {
    const plan = await planBand(spec, plans.length, lowering, { decorate, annotate });
    plans.push(plan);
    return plan;
  };
  const plannedIfAny = async (name: string, role: BandRole): Promise<BandPlan[]> => {
    const above = role === 'pageHeader' ? fixedForeground(plans) : [];
    const under = role === 'background' ? backdrop : [];
    const plan = await planned({ name, role, level: 0, above, under });
    const isEmpty = plan.template.height === 0 && plan.slots.length === 0;
    if (isEmpty) plans.pop();
    return isEmpty ? [] : [plan];
  };
  const builderOf = (plan: BandPlan) => createBandBuilder(plan, job.locale);

  const headerFooter = [
    ...(await plannedIfAny('background', 'background')),
    ...(await plannedIfAny('foreground', 'foreground')),
    ...(await plannedIfAny('header', 'pageHeader')),
    ...(await plannedIfAny('footer', 'pageFooter')),
  ];
  const groups: GroupBands[] = [];
  for (const [depth, group] of definition.groups.entries()) {
    const properties = readProperties(group.properties);
    const level = depth + 1;
    // A source file keeps `suppress` with the group, and Modify sets it on the band.
    const band = definition.bands.find(({ name }) => name === `header.${group.level}`);
    const isSuppressed = readProperties(band?.properties ?? new Map()).flag(
      'suppress',
      properties.flag('header.suppress'),
    );
    const header = await planned({
      name: `header.${group.level}`,
      role: 'groupHeader',
      level,
      repeats: !isSuppressed,
      collapsed: level > expandedLevels,
    });
    const trailer = await planned({ name: `trailer.${group.level}`, role: 'groupTrailer', level });
    const pageBreak = properties.flag('resetpagecount') ? 'restart' : 'page';
    const breakBefore = properties.flag('newpage') ? pageBreak : undefined;
    groups.push({ header: builderOf(header), trailer: builderOf(trailer), breakBefore });
  }
  const detail = await planned({ name: 'detail', role: 'detail', level: 0 });
  const [summary] = await plannedIfAny('summary', 'summary');
  // A template can repeat the rows of a nested report too.
  const hasRecords = job.options.records && (isMain || job.options.template !== undefined);
  const records = hasRecords ? await planRecords(lowering, plans) : undefined;
  const settings = readProperties(definition.settings);

  const bands: BandSequence = {
    headerFooter: headerFooter.map((plan) => ({
      build: builderOf(plan),
      followsRows: followsRows(plan),
    })),
    groups,
    detail: builderOf(detail),
    summary: summary && builderOf(summary),
    rowsPerDetail: Math.max(1, Math.trunc(settings.number('rows_per_detail'))),
    pageTerms: expressions.compiler.pageTerms,
    startRepeats: planRepeats(definition, detail, expressions),
    recordAt: records?.recordAt,
  };
  const beforeSummary = plans.filter((plan) => plan !== summary);
  const needs: RowNeeds = {
    early: [...beforeSummary.flatMap((plan) => plan.expressions), ...(records?.expressions ?? [])],
    late: summary?.expressions ?? [],
    allRows: bands.rowsPerDetail > 1 || plans.some(readsAllRows) || evaluatesOtherRows(whole),
  };
  const exportSettings = isMain ? await exportSettingsOf(lowering) : undefined;
  return {
    head: {
      ...headOf(definition, job, isMain),
      ...(exportSettings && { exportSettings }),
      templates: plans.map(templateOf),
      fields: records?.fields ?? [],
    },
    async *run(runInput) {
      // The source may be one that can be read only once.
      const source = held && runInput === input ? sourceOf(await held) : await runInput.rows();
      const space = openRowSpace(job);
      try {
        yield* sequence(bands, await openFeed(source, runInput.arguments, rowPlan, needs, space));
      } finally {
        space.close();
      }
    },
  };
}

/** The page header always starts where the layers do, so the foreground can cover parts of it. */
function fixedForeground(plans: readonly BandPlan[]): Element[] {
  const slots = plans.find(({ template }) => template.role === 'foreground')?.slots ?? [];
  return slots.filter(isFixed).map(({ element }) => element.designed);
}

function templateOf(plan: BandPlan) {
  return plan.template;
}

function headOf(
  definition: Definition,
  job: Job,
  isMain: boolean,
): Omit<LayoutHead, 'templates' | 'fields'> {
  const settings = readProperties(definition.settings);
  const range = isMain ? pageRangeOf(definition, job) : undefined;
  return {
    name: definition.name,
    title: settings.text('print.documentname').trim() || definition.name,
    locale: job.locale,
    page: { ...pageSetupOf(definition, job.options), ...(range && { range }) },
    background: unlessWhite(fillOf(settings)),
    printsBackground: settings.flag('print.background') || undefined,
  };
}

function unlessWhite(fill: Fill | undefined): Fill | undefined {
  return fill?.kind === 'solid' && fill.color.startsWith(WHITE) ? undefined : fill;
}

/** Tells whether a page header, footer or layer can differ from one row to the next. */
function followsRows({ slots }: BandPlan): boolean {
  return slots.some(
    ({ part, expressions }) => part.load !== undefined || expressions.some(({ uses }) => uses.row),
  );
}

function readsAllRows({ slots }: BandPlan): boolean {
  return slots.some(({ part }) => part.readsAllRows);
}

/** Describe("Evaluate(…)") reaches any row, in a way that the compiler cannot see. */
function evaluatesOtherRows({ controls }: Definition): boolean {
  return controls.some(({ properties }) =>
    [...properties.values()].some(({ value, expression }) =>
      /evaluate\s*\(/i.test(expression ?? value),
    ),
  );
}
