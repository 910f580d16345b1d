import type { Style } from '@dw2doc/core';
import { bandedStyle } from './banded.js';
import { compositeStyle } from './composite.js';
import { crosstabStyle } from './crosstab/crosstab.js';
import { graphStyle } from './graph.js';
import { gridStyle } from './grid.js';
import { labelStyle } from './label/label.js';
import { oleStyle } from './ole.js';
import { richTextStyle } from './rich-text.js';
import { treeViewStyle } from './tree-view/tree-view.js';

export const builtInStyles: readonly Style[] = [
  bandedStyle,
  compositeStyle,
  crosstabStyle,
  graphStyle,
  gridStyle,
  labelStyle,
  oleStyle,
  richTextStyle,
  treeViewStyle,
];
