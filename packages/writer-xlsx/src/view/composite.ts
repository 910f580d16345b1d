import type { Band, FrameElement, Job, Layout } from '@dw2doc/core';

/**
 * A Layout for each frame of a composite: a report whose detail band holds nothing but frames.
 * Any other report gives undefined, and is left unread.
 */
export async function reportsOfComposite(layout: Layout, job: Job): Promise<Layout[] | undefined> {
  const detail = layout.templates.find(({ role }) => role === 'detail');
  const frames = detail?.elements.filter((element) => element.kind === 'frame') ?? [];
  if (frames.length === 0 || frames.length !== detail?.elements.length) return undefined;
  warnOfOwnBands(layout, job);
  const contents = frames.map((frame) => ({ frame, batches: new Array<readonly Band[]>() }));
  for await (const batch of layout.bands) {
    for (const band of batch.filter(({ template }) => layout.templates[template] === detail)) {
      band.values.forEach((value, index) => {
        const isFilled = typeof value === 'object' && value?.kind === 'bands';
        if (isFilled) contents[index]?.batches.push(value.bands);
      });
    }
  }
  return contents
    .sort(({ frame: a }, { frame: b }) => a.box.y - b.box.y || a.box.x - b.box.x)
    .map(({ frame, batches }) => layoutOf(frame, batches, layout));
}

function layoutOf(frame: FrameElement, batches: (readonly Band[])[], outer: Layout): Layout {
  async function* bands() {
    yield* batches;
  }
  const { locale, page } = outer;
  const name = frame.title || frame.name;
  return {
    name,
    title: name,
    locale,
    page,
    templates: frame.templates,
    fields: [],
    bands: bands(),
  };
}

function warnOfOwnBands({ templates }: Layout, job: Job): void {
  const shown = templates.filter(({ role, height }) => role !== 'detail' && height > 0);
  const names = shown.flatMap(({ elements }) => elements.map(({ name }) => name));
  if (names.length === 0) return;
  job.warn({
    code: 'composite-bands-left-out',
    message: `With --sheet-per-report, the composite's own controls were left out: ${names.join(', ')}.`,
    remedy: 'Leave out --sheet-per-report to keep them.',
  });
}
