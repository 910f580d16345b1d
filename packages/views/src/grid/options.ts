import type { OptionDeclaration } from '@dw2doc/core';

declare module '@dw2doc/core' {
  interface Options {
    /** In the grid view, edges within this many pixels of each other are one edge. */
    readonly xThreshold?: number;
    /** Top and bottom edges this many pixels apart share a row boundary. */
    readonly yThreshold?: number;
    /** False leaves out the text that cannot have a cell, where it would float. */
    readonly floating?: boolean;
  }
}

export const DEFAULT_THRESHOLD = 4;

const threshold = (name: string, description: string): OptionDeclaration => ({
  name,
  description,
  type: 'number',
  forWriters: true,
  placeholder: 'PX',
  minimum: 0,
  default: DEFAULT_THRESHOLD,
  group: 'Cells',
});

export const gridOptions: readonly OptionDeclaration[] = [
  threshold('xThreshold', 'left and right edges this close share a column boundary'),
  threshold('yThreshold', 'top and bottom edges this close share a row boundary'),
  {
    name: 'floating',
    forWriters: true,
    type: 'boolean',
    default: true,
    description: 'keep overlapping and misaligned text, as floating boxes',
    group: 'Cells',
  },
];
