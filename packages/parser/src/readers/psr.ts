import type { DefinitionReader } from '@dw2doc/core';
import { readSavedReport, readSavedSource } from '../saved-report/saved-report.js';
import { stemOf } from '../syntax/frame.js';

export const psrReader: DefinitionReader = {
  name: 'psr',
  extensions: ['.psr'],
  read: async (file, job) => [
    {
      name: stemOf(file.name),
      load: () => readSavedReport(file, job),
      source: () => readSavedSource(file, job),
    },
  ],
};
