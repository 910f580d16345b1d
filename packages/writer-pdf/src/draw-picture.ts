import { type Job, messageOf } from '@dw2doc/core';
import type { PictureItem } from '@dw2doc/views';
import { type Canvas, numbers } from './canvas.js';
import { embedPicture } from './pictures/embed-picture.js';

export function drawPicture(canvas: Canvas, item: PictureItem, job: Job): void {
  const name = embed(canvas, item, job);
  if (!name) return;
  const { x, y, width, height } = item.box;
  canvas.isolated(() => {
    canvas.setOpacity(item.opacity);
    canvas.add(`${numbers(width, 0, 0, -height, x, y + height)} cm ${name} Do`);
  });
}

function embed(
  canvas: Canvas,
  { picture, description }: PictureItem,
  job: Job,
): string | undefined {
  const { document } = canvas;
  try {
    const reference = document.once(`picture ${picture.id}`, () =>
      embedPicture(picture.bytes, document),
    );
    return canvas.use('XObject', reference);
  } catch (error) {
    job.warn({
      code: 'unreadable-picture',
      message: `The picture ${description || picture.id} is left out of the PDF: ${messageOf(error)}`,
      remedy: 'Save it again as a PNG or JPEG file.',
    });
    return undefined;
  }
}
