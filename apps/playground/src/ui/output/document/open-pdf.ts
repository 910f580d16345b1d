// The usual build of pdf.js needs the very latest browsers.
import { getDocument, GlobalWorkerOptions, PDFWorker } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?worker&url';
import type { PagedDocument, TextRun } from './paged-document.js';

GlobalWorkerOptions.workerSrc = workerUrl;

/** All documents share one worker, since starting one takes longer than reading a few pages. */
const worker = new PDFWorker();

export async function openPdf(bytes: Uint8Array, password?: string): Promise<PagedDocument> {
  // pdf.js takes the bytes away from its caller, so it gets a copy.
  const loading = getDocument({ data: bytes.slice(), password, worker, verbosity: 0 });
  const pdf = await loading.promise;
  const pages = await Promise.all(
    Array.from({ length: pdf.numPages }, (_, index) => pdf.getPage(index + 1)),
  );
  return {
    sizes: pages.map((page) => page.getViewport({ scale: 1 })),
    async paint(index, scale) {
      const page = await pdf.getPage(index + 1);
      const viewport = page.getViewport({ scale });
      const canvas = document.createElement('canvas');
      Object.assign(canvas, { width: viewport.width, height: viewport.height });
      await page.render({ canvas, viewport }).promise;
      const plain = page.getViewport({ scale: 1 });
      const runs = (await page.getTextContent()).items.flatMap((item): TextRun[] => {
        if (!('str' in item)) return [];
        const [, , , , left = 0, bottom = 0] = item.transform as number[];
        const [x = 0, baseline = 0] = plain.convertToViewportPoint(left, bottom) as number[];
        return [{ text: item.str, x, baseline, width: item.width, fontSize: item.height }];
      });
      return { canvas, runs };
    },
    close: () => void loading.destroy(),
  };
}
