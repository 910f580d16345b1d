import type { Dictionary } from '../file/objects.js';
import type { Stream } from '../file/stream.js';

/** A picture in the form that PDF stores. It belongs to no document. */
export interface Image {
  readonly colors: Stream;
  /** Three bytes for each colour, if the samples are indexes. */
  readonly palette?: Uint8Array;
  /** The opacity of each pixel, as a grey picture. */
  readonly softMask?: Stream;
  /** A bit for each pixel that is left out. It is there if no pixel is partly clear. */
  readonly stencil?: Stream;
}

export function imageEntries(Width: number, Height: number): Dictionary {
  return { Type: 'XObject', Subtype: 'Image', Width, Height };
}
