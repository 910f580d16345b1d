import { definePlugin, type Writer } from '@dw2doc/core';

const docxWriter: Writer = {
  format: 'docx',
  mediaType: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  templateExtensions: ['.docx', '.dotx'],
  needsRecords: ({ template }) => template !== undefined,

  async *write(layout, job) {
    const { template } = job.options;
    if (template) {
      const { fillTemplate } = await import('./template/fill-template.js');
      yield* fillTemplate(template, layout, job);
    }
  },
};

export const docxPlugin = definePlugin({ name: '@dw2doc/writer-docx', writers: [docxWriter] });
