import { DocxDocument } from '@silurus/ooxml/docx';
import type { PagedDocument, TextRun } from './paged-document.js';

/** This share of a font's size lies above the baseline in the usual faces. */
const ASCENT = 0.9;

export async function openWord(bytes: Uint8Array): Promise<PagedDocument> {
  const word = await DocxDocument.load(bytes.slice().buffer);
  const sizes = Array.from({ length: word.pageCount }, (_, index) => {
    const { widthPt, heightPt } = word.pageSize(index);
    return { width: widthPt, height: heightPt };
  });
  return {
    sizes,
    async paint(index, pixelsPerPoint) {
      const canvas = document.createElement('canvas');
      const runs: TextRun[] = [];
      await word.renderPage(canvas, index, {
        // With the width in points, the runs come in points too.
        width: sizes[index]?.width,
        dpr: pixelsPerPoint,
        onTextRun: ({ text, x, y, w: width, fontSize }) =>
          runs.push({ text, x, baseline: y + fontSize * ASCENT, width, fontSize }),
      });
      canvas.removeAttribute('style');
      return { canvas, runs };
    },
    close: () => word.destroy(),
  };
}
