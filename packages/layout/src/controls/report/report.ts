import {
  type Band,
  type BandTemplate,
  checkMemory,
  type Control,
  type ControlContext,
  type ControlPlugin,
  declareHolding,
  type Definition,
  type LayoutHead,
  type NestedBands,
  type Part,
  type Report,
  type ReportInput,
  type Scope,
} from '@dw2doc/core';
import { hasProcessing, PROCESSING } from '../../properties/processing.js';
import { planChildRows } from './child-rows.js';
import { fittedWidth, watchClipping } from './clipping.js';
import { findChild, gapFor } from './find-child.js';
import { nestedRows } from './supply.js';

/** A nested report with this many bands is named as a cause if memory runs out. */
const MANY_BANDS = 1000;
/** The views make cells or page items of all the bands of a frame in one step. */
const BYTES_PER_ELEMENT = 700;

/** Nests another DataWindow, of any style. It is prepared once, and run for each row. */
export const lowerReport: ControlPlugin['lower'] = async (control, context) => {
  const child = await findChild(context);
  return [child ? await framePart(child, control, context) : gapFor(control, context)];
};

async function framePart(
  child: Definition,
  control: Control,
  context: ControlContext,
): Promise<Part> {
  const { designed, definition, job } = context;
  const childRows = planChildRows(child, control, context);
  const place = { ancestors: [...context.ancestors, definition], room: designed.box() };
  let followsData = false;
  const report = await job.prepare(child, {
    ...place,
    arguments: childRows.fixedArguments,
    rows(shape) {
      followsData = true;
      return childRows.ofAllParents(shape);
    },
  });

  const { head } = report;
  const templates = designed.flag('showbackground') ? onBackground(head) : head.templates;
  const widened = followsData ? fittedWidth(templates, control, context) : 0;
  // A template takes all the nested rows, however small their frame is.
  const fillsTemplate = job.options.template !== undefined;
  const checkClipping = fillsTemplate ? undefined : watchClipping(head, widened, control, context);
  const inComposite = hasProcessing(PROCESSING.composite)(definition);
  let last: { key: string; content: NestedBands } | undefined;

  const widest = templates.reduce((most, { elements }) => Math.max(most, elements.length), 0);
  const bytesPerBand = (widest + 1) * BYTES_PER_ELEMENT;

  function watchSize(bands: number): void {
    if (bands >= MANY_BANDS) declareHolding(job, nestedRows(child));
    checkMemory(job, { needed: bands * bytesPerBand });
  }

  async function load(scope: Scope): Promise<NestedBands> {
    const { key, ...input } = childRows.at(scope);
    // A page header is evaluated at every row. Returning the same object tells it that nothing
    // changed.
    if (last?.key === key) return last.content;
    last = { key, content: await runWhole(report, { ...place, ...input }, watchSize) };
    checkClipping?.(last.content);
    return last.content;
  }

  return {
    element(properties) {
      const box = properties.box();
      return {
        kind: 'frame',
        name: control.name,
        title: head.title,
        box: { ...box, width: Math.max(box.width, widened) },
        templates,
        ...(fillsTemplate && { report: { name: child.name, fields: head.fields } }),
        borders: properties.borders(),
        startsPage: inComposite && properties.flag('newpage'),
        endsPage: inComposite && !properties.flag('trail_footer', true),
      };
    },
    load,
  };
}

async function runWhole(
  report: Report,
  input: ReportInput,
  onGrowth: (bands: number) => void,
): Promise<NestedBands> {
  const bands: Band[] = [];
  for await (const batch of report.run(input)) {
    for (const band of batch) bands.push(band);
    onGrowth(bands.length);
  }
  return { kind: 'bands', bands };
}

function onBackground({ templates, background }: LayoutHead): readonly BandTemplate[] {
  return templates.map((template) =>
    template.height > 0 ? { ...template, fill: template.fill ?? background } : template,
  );
}
