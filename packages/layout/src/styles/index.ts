import type { Style } from '@dw2doc/core';
import { bandedStyle } from './banded.js';
import { compositeStyle } from './composite.js';
import { gridStyle } from './grid.js';

export const builtInStyles: readonly Style[] = [bandedStyle, gridStyle, compositeStyle];
