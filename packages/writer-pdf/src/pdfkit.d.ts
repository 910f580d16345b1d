// pdfkit ships no types, and the published ones leave out the objects below its drawing methods.
declare module 'pdfkit' {
  import type { Font, GlyphPosition } from 'fontkit';

  /** A string is written as a name; a String object as text. */
  export type Dictionary = Record<string, unknown>;

  export interface Reference {
    readonly id: number;
    data: Dictionary;
    /** Writes the object, with this as its stream. */
    end(stream?: string | Uint8Array): void;
  }

  export interface EmbeddedFont {
    readonly id: string;
    readonly subset: { includeGlyph(id: number): number };
    /** By a glyph's number in the subset: its width in thousandths of an em, and its characters. */
    readonly widths: number[];
    readonly unicode: number[][];
    ref(): Reference;
    /** Glyph numbers in hexadecimal, and their places in thousandths of an em. */
    encode(
      text: string,
      features: Record<string, boolean>,
    ): [string[], (GlyphPosition & { advanceWidth: number })[]];
  }

  export interface Outline {
    addItem(title: string, place: { fit: boolean; top: number; left: number }): Outline;
  }

  export class PDFDocument {
    constructor(options: Dictionary);
    readonly page: { readonly resources: Reference };
    readonly outline: Outline;
    /** The one that `font` last chose. */
    readonly _font: EmbeddedFont;
    font(font: Font): this;
    addPage(options: { size: [number, number]; margin: number }): this;
    addContent(operators: Uint8Array): this;
    link(x: number, y: number, width: number, height: number, url: string): this;
    openImage(bytes: Uint8Array): {
      readonly obj: Reference | null;
      embed(into: PDFDocument): void;
    };
    ref(data?: Dictionary): Reference;
    flushPages(): void;
    push(chunk: Uint8Array | null): boolean;
    end(): void;
  }
}
