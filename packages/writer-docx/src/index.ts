import { definePlugin, failure, type Job, type Writer } from '@dw2doc/core';
import { VIEW_OPTIONS } from '@dw2doc/views';
import { DOCX_MEDIA_TYPE } from './word/names.js';

const docxWriter: Writer = {
  format: 'docx',
  mediaType: DOCX_MEDIA_TYPE,
  templateExtensions: ['.docx', '.dotx'],
  // Word refuses a document with macros unless its name ends in `.docm`.
  variants: [
    {
      format: 'docm',
      mediaType: 'application/vnd.ms-word.document.macroEnabled.12',
      templateExtensions: ['.docm', '.dotm'],
    },
  ],
  honours: ({ template }) => (template ? [] : VIEW_OPTIONS.grid),
  needsRecords: ({ template }) => template !== undefined,

  async *write(layout, job) {
    const { template } = job.options;
    if (template) {
      const { fillTemplate } = await import('./template/fill-template.js');
      yield* fillTemplate(template, layout, job);
    } else {
      const { writeDocument } = await import('./document/write-document.js');
      yield* writeDocument([{ layout, job }]);
    }
  },

  async *writeAll(reports) {
    const { writeDocument } = await import('./document/write-document.js');
    yield* writeDocument(withoutTemplate(reports));
  },
};

async function* withoutTemplate<ReportContext extends { job: Job }>(
  reports: AsyncIterable<ReportContext>,
) {
  for await (const report of reports) {
    const { template } = report.job.options;
    if (template) {
      throw failure({
        code: 'invalid-option',
        message: 'A Word template is filled from one report at a time.',
        remedy: 'Write them into a folder, as with --output out/.',
        place: { file: template.name },
      });
    }
    yield report;
  }
}

export const docxPlugin = definePlugin({ name: '@dw2doc/writer-docx', writers: [docxWriter] });
