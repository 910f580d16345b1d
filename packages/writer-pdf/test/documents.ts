import { collect, createPipeline, write } from '@dw2doc/core';
import { ARIAL, band, layoutOf, template, textAt } from '@dw2doc/tooling/layouts';
import { readPdf } from '@dw2doc/tooling/pdf';
import { pdfPlugin } from '@dw2doc/writer-pdf';

export const startJob = (options = {}) =>
  createPipeline([pdfPlugin]).startJob({
    systemFonts: false,
    now: '2024-03-01 09:30:00',
    ...options,
  });

export async function pdfOf(layout, options?) {
  const job = startJob(options);
  const bytes = await collect(write(layout, job));
  const source = Buffer.from(bytes).toString('latin1');
  const fonts = [...new Set(source.match(/(?<=\/FontName \/\w{6}\+)[\w-]+/g))];
  return { ...(await readPdf(bytes)), bytes, source, fonts, warnings: job.diagnostics };
}

export const oneBand = (elements, values) =>
  layoutOf([template('detail', 100, elements)], [band(0, values)]);
export const inFont = (font, y = 0) =>
  textAt([0, y, 250, 14], { style: { font: { ...ARIAL, ...font } } });
export const textsOf = (page) => page.texts.map(({ text }) => text);
