import { DocxDocument } from '@silurus/ooxml/docx';
import type { Size } from '../../../model/zoom.js';
import type { PagedDocument, TextRun } from './paged-document.js';

/** This share of a font's size lies above the baseline in the usual faces. */
const ASCENT = 0.9;

export async function openWord(bytes: Uint8Array): Promise<PagedDocument> {
  // A hundred pages take many seconds to lay out, so the first are shown while a worker goes on.
  const word = await DocxDocument.load(bytes.slice().buffer, {
    mode: 'worker',
    progressiveLayout: true,
  });

  function sizeOf(index: number): Size {
    const { widthPt, heightPt } = word.pageSize(index);
    return { width: widthPt, height: heightPt };
  }
  const sizes = () => Array.from({ length: word.pageCount }, (_, index) => sizeOf(index));

  return {
    sizes: sizes(),
    allSizes: word.layoutComplete ? undefined : () => word.waitUntilLayoutComplete().then(sizes),
    async paint(index, pixelsPerPoint) {
      const runs: TextRun[] = [];
      const bitmap = await word.renderPageToBitmap(index, {
        // With the width in points, the runs come in points too.
        width: sizeOf(index).width,
        dpr: pixelsPerPoint,
        onTextRun: ({ text, x, y, w: width, fontSize }) =>
          runs.push({ text, x, baseline: y + fontSize * ASCENT, width, fontSize }),
      });
      const canvas = document.createElement('canvas');
      Object.assign(canvas, { width: bitmap.width, height: bitmap.height });
      canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
      return { canvas, runs };
    },
    close: () => word.destroy(),
  };
}
