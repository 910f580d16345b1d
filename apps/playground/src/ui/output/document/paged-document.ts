import type { Size } from '../../../model/zoom.js';

/** Lengths are in points, from the top left of the page. */
export interface TextRun {
  readonly text: string;
  readonly x: number;
  readonly baseline: number;
  readonly width: number;
  readonly fontSize: number;
}

/** This is an open PDF or Word document. */
export interface PagedDocument {
  /** Each page's size is in points. */
  readonly sizes: readonly Size[];
  /** A document has this when `sizes` has only its first pages. */
  allSizes?(): Promise<readonly Size[]>;
  /** Draws a page on a new canvas, and gives the text on it. */
  paint(index: number, pixelsPerPoint: number): Promise<PaintedPage>;
  close(): void;
}

export interface PaintedPage {
  readonly canvas: HTMLCanvasElement;
  readonly runs: readonly TextRun[];
}
