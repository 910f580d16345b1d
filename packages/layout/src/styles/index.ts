import type { Style } from '@dw2doc/core';
import { bandedStyle } from './banded.js';
import { compositeStyle } from './composite.js';
import { graphStyle } from './graph.js';
import { gridStyle } from './grid.js';
import { oleStyle } from './ole.js';
import { richTextStyle } from './rich-text.js';

export const builtInStyles: readonly Style[] = [
  bandedStyle,
  gridStyle,
  graphStyle,
  oleStyle,
  richTextStyle,
  compositeStyle,
];
