import {
  type Box,
  type Definition,
  type ImageElement,
  type Job,
  POINTS_PER_PIXEL,
  type Problem,
  readProperties,
} from '@dw2doc/core';
import { pageSetupOf } from '../properties/page-setup.js';
import type { Slot } from './slot.js';
import type { PictureLoader } from './pictures.js';

// The codes of `brushmode` and `picture.mode` are those of the DataWindow Reference.
const PICTURE_BRUSH = 6;
const MODE = { original: 0, fitWidth: 1, fitHeight: 2, fitInside: 3, stretch: 4, tile: 5 };

/** Each tile is a drawing on every page, so a smaller picture is enlarged until it needs no more. */
const MAX_TILES = 200;

const CLIPS = ['left', 'top', 'right', 'bottom'].map((side) => `picture.clip.${side}`);

type Size = Pick<Box, 'width' | 'height'>;

/** The report's background picture, as images for its background layer. The page is its window. */
export function backgroundPicture(definition: Definition, load: PictureLoader, job: Job): Slot[] {
  const { number, text } = readProperties(definition.settings);
  if (number('brushmode') !== PICTURE_BRUSH) return [];
  const place = { file: definition.file, ...definition.settings.get('picture.file')?.at };
  const warn = (problem: Problem) => job.warn({ ...problem, place });
  const picture = load(text('picture.file'), undefined, warn);
  if (!picture) return [];
  const mode = number('picture.mode');
  if (mode > MODE.tile || CLIPS.some((key) => number(key) > 0)) {
    warn({
      code: 'unsupported-property',
      message: 'The background picture cannot be clipped or flipped, so it is shown whole.',
      remedy: 'Crop or mirror the picture file itself.',
    });
  }
  const { width, height, margins, scale } = pageSetupOf(definition, job.options);
  const page = {
    width: (width - margins.left - margins.right) / scale,
    height: (height - margins.top - margins.bottom) / scale,
  };
  const length = (pixels: number, key: string) =>
    (pixels * POINTS_PER_PIXEL * (number(key) || 100)) / 100;
  const size = {
    width: length(picture.width, 'picture.scale.x'),
    height: length(picture.height, 'picture.scale.y'),
  };
  const opacity = 1 - Math.min(100, Math.max(0, number('picture.transparency'))) / 100;
  return boxesOf(mode, size, page).map((box) => {
    const designed: ImageElement = {
      kind: 'image',
      name: 'background picture',
      description: '',
      box,
      opacity,
    };
    const part = { element: () => designed, value: () => picture };
    return { part, element: { designed, at: undefined }, expressions: [], rowOffset: 0 };
  });
}

function boxesOf(mode: number, size: Size, page: Size): Box[] {
  if (mode >= MODE.tile) return tilesOf(size, page);
  if (mode === MODE.stretch) return [{ x: 0, y: 0, ...page }];
  const [across, down] = [page.width / size.width, page.height / size.height];
  const factors = { [MODE.fitWidth]: across, [MODE.fitHeight]: down, [MODE.fitInside]: Infinity };
  // A window would cut off what is too large. A page is better served by the whole picture.
  const factor = Math.min(factors[mode] ?? 1, across, down);
  return [{ x: 0, y: 0, width: size.width * factor, height: size.height * factor }];
}

/** Tiles are stretched a little, so that a whole number of them fills the page. */
function tilesOf(size: Size, page: Size): Box[] {
  const wanted = (page.width / size.width) * (page.height / size.height);
  const growth = Math.sqrt(Math.max(1, wanted / MAX_TILES));
  const count = (room: number, length: number) => Math.max(1, Math.round(room / length / growth));
  const [columns, rows] = [count(page.width, size.width), count(page.height, size.height)];
  const [width, height] = [page.width / columns, page.height / rows];
  return Array.from({ length: columns * rows }, (_, at) => ({
    x: (at % columns) * width,
    y: Math.floor(at / columns) * height,
    width,
    height,
  }));
}
