import { definePlugin } from '@dw2doc/core';
import { fitWidth, viewOptions } from '@dw2doc/views';
import { builtInControls } from './controls/index.js';
import { writerOf } from './engine/font-files.js';
import { partSource } from './engine/rows/part-source.js';
import { layoutOptions } from './options.js';
import { withExportPaper } from './properties/pdf-export.js';
import { builtInStyles } from './styles/index.js';

export const layoutPlugin = definePlugin({
  name: '@dw2doc/layout',
  options: [...layoutOptions, ...viewOptions],
  rowSources: [partSource],
  controls: builtInControls,
  styles: builtInStyles,
  definitionTransforms: [
    {
      name: 'pdf-export-paper',
      transform: (definition, job) =>
        writerOf(job)?.format === 'pdf' ? withExportPaper(definition) : definition,
    },
  ],
  transforms: [fitWidth],
});
