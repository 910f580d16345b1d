import type { Locale } from '@dw2doc/core';
import type { Alignments } from '../columns/fit.js';
import type { Edges } from '../edges.js';
import type { Thresholds } from '../geometry.js';
import type { GridSettings } from '../grid-types.js';
import type { StyleMaker } from './cell-styles.js';

/** What all the bands of one grid share. */
export interface GridContext {
  readonly locale: Locale;
  readonly columns: Edges;
  readonly alignments: Alignments;
  readonly thresholds: Thresholds;
  readonly settings: GridSettings;
  /** The records of a table are one row each, however their fields are placed in the band. */
  readonly strict: boolean;
  /** Text that slides left takes the columns where it lands, rather than its designed ones. */
  readonly slides: boolean;
  readonly styleOf: StyleMaker;
  /** A text that can have no cell floats over the others, rather than being left out. */
  readonly floats: boolean;
}
