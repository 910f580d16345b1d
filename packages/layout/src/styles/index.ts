import type { Style } from '@dw2doc/core';
import { hasProcessing, PROCESSING } from '../properties/processing.js';
import { bandedStyle } from './banded.js';
import { compositeStyle } from './composite.js';
import { readSource, sourceShapeOf } from './crosstab/source.js';
import { graphStyle } from './graph.js';
import { gridStyle } from './grid.js';
import { oleStyle } from './ole.js';

/** The larger styles are loaded on demand, which keeps start-up short. */
export const builtInStyles: readonly Style[] = [
  bandedStyle,
  compositeStyle,
  graphStyle,
  gridStyle,
  oleStyle,
  {
    name: 'crosstab',
    accepts: hasProcessing(PROCESSING.crosstab),
    prepare: async (...given) => (await import('./crosstab/crosstab.js')).prepareCrosstab(...given),
    sourceRows: (definition, input, job) =>
      readSource(definition, sourceShapeOf(definition), input, job),
  },
  {
    name: 'label',
    accepts: hasProcessing(PROCESSING.label),
    prepare: async (...given) => (await import('./label/label.js')).prepareLabels(...given),
  },
  {
    name: 'richtext',
    accepts: hasProcessing(PROCESSING.richText),
    prepare: async (...given) => (await import('./rich-text.js')).prepareRichText(...given),
  },
  {
    name: 'tree-view',
    accepts: hasProcessing(PROCESSING.treeView, PROCESSING.treeViewGrid),
    prepare: async (...given) =>
      (await import('./tree-view/tree-view.js')).prepareTreeView(...given),
  },
];
