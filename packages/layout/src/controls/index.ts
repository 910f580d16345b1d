import type { ControlPlugin } from '@dw2doc/core';
import { buttonControl } from './button.js';
import { columnControl } from './column/column.js';
import { computeControl } from './compute.js';
import { graphControl } from './graph/graph.js';
import { groupBoxControl } from './group-box.js';
import { objectControls } from './objects.js';
import { bitmapControl } from './picture.js';
import { reportControl } from './report/report.js';
import { letterControl } from './rich-text/letter.js';
import { shapeControls } from './shapes.js';
import { textControl } from './text.js';

export const builtInControls: readonly ControlPlugin[] = [
  textControl,
  columnControl,
  computeControl,
  bitmapControl,
  ...shapeControls,
  buttonControl,
  groupBoxControl,
  reportControl,
  graphControl,
  letterControl,
  ...objectControls,
];
