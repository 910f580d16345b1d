import { type Band, type BandTemplate, elementIn, type Layout } from '@dw2doc/core';

/** An excerpt is the start of a Layout, and can be read any number of times. */
export interface Excerpt {
  readonly layout: Layout;
  /** The report has more bands than the excerpt. */
  readonly isCut: boolean;
}

/** The views show this many bands, which is quick enough to follow typing. */
export const MAX_BANDS = 500;

/** Takes the first bands; those of nested reports count too. The rest are never asked for. */
export async function excerptOf(whole: Layout, most: number): Promise<Excerpt> {
  let room = most;
  let isCut = false;

  function take(bands: readonly Band[], templates: readonly BandTemplate[]): Band[] {
    const taken: Band[] = [];
    for (const band of bands) {
      isCut ||= room <= 0;
      if (isCut) break;
      room--;
      const template = templates[band.template];
      taken.push(template ? withFramesTaken(band, template) : band);
    }
    return taken;
  }

  /** The band is shortened to the cut, so that what was left out does not show as empty space. */
  function withFramesTaken(band: Band, template: BandTemplate): Band {
    let end: number | undefined;
    const values = band.values.map((value, index) => {
      const frame = elementIn(band, template, index);
      if (frame?.kind !== 'frame' || typeof value !== 'object' || value?.kind !== 'bands')
        return value;
      const bands = take(value.bands, frame.templates);
      if (isCut) end ??= frame.box.y + Math.min(frame.box.height, heightOf(bands, frame.templates));
      return { ...value, bands };
    });
    return { ...band, values, height: end ?? band.height };
  }

  const kept: Band[] = [];
  for await (const batch of whole.bands) {
    kept.push(...take(batch, whole.templates));
    if (isCut) break;
  }
  const bands = {
    async *[Symbol.asyncIterator]() {
      yield kept;
    },
  };
  return { layout: { ...whole, bands }, isCut };
}

function heightOf(bands: readonly Band[], templates: readonly BandTemplate[]): number {
  return bands.reduce(
    (sum, band) => sum + (band.height ?? templates[band.template]?.height ?? 0),
    0,
  );
}
