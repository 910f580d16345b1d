import type { Box, Color } from '@dw2doc/core';
import type { TextItem } from '@dw2doc/views';
import type { Document } from './document/document.js';
import { ByteBuffer, number } from './file/byte-buffer.js';
import type { Dictionary, Reference } from './file/objects.js';

type ResourceKind = 'Font' | 'XObject' | 'ExtGState' | 'Shading';

/** This is beyond the largest page, and twice it is within the numbers that PDF/A-1 allows. */
const MAX_COORDINATE = 16_000;

/** The settings that have been written, and hold for what is drawn next. */
class GraphicsState {
  fill: Color | undefined;
  stroke: Color | undefined;
  lineWidth: number | undefined;
  lineStyle: string | undefined;
  font: Reference | undefined;
  fontSize: number | undefined;
  textMode: number | undefined;
  lastText: TextItem | undefined;
}

/**
 * The content of a page or a form, with y running down from the top.
 *
 * A setting is written only when it changes, and one text object holds texts that follow
 * each other. Settings are made between a `q` and a `Q`, so `reset` can go back to the defaults.
 */
export class Canvas {
  readonly document: Document;
  /** Call `beginText` before writing text operators here, and `endText` before any others. */
  readonly content = new ByteBuffer();
  readonly #resources = new Map<Reference, ResourceKind>();
  #state: GraphicsState | undefined;
  #isInText = false;

  constructor(document: Document) {
    this.document = document;
  }

  /** Gives what has been drawn, and leaves the canvas blank. Drawing again overwrites the bytes. */
  finish(): { operators: Uint8Array; resources: Dictionary } {
    this.reset();
    const resources: Partial<Record<ResourceKind, Record<string, Reference>>> = {};
    for (const [reference, kind] of this.#resources) {
      (resources[kind] ??= {})[`R${reference.id}`] = reference;
    }
    this.#resources.clear();
    return { operators: this.content.drain(), resources };
  }

  /** Appends operators that do not belong in a text object. */
  add(operators: string): void {
    this.endText();
    this.content.text(operators);
    this.content.text('\n');
  }

  /** Goes back to the settings with which the page, or the enclosing `isolated`, began. */
  reset(): void {
    if (this.#state) this.add('Q');
    this.#state = undefined;
  }

  /** Runs `draw` from the default settings, and then undoes its clip, transform and opacity. */
  isolated(draw: () => void): void {
    this.reset();
    this.add('q');
    draw();
    this.reset();
    this.add('Q');
  }

  /** Adds the object to the resources, and gives the name by which the content refers to it. */
  use(kind: ResourceKind, reference: Reference): string {
    this.#resources.set(reference, kind);
    return `/R${reference.id}`;
  }

  /** Sets the opacity of fills and strokes. It must come first in an `isolated`. */
  setOpacity(opacity: number): void {
    if (opacity >= 1) return;
    const { document } = this;
    document.conformance.excludePartOne('transparency');
    const state = document.once(`opacity ${opacity}`, () =>
      document.file.write({ Type: 'ExtGState', ca: opacity, CA: opacity }),
    );
    this.add(`${this.use('ExtGState', state)} gs`);
  }

  /** Runs `draw` in isolation, at the opacity of the colour. */
  withOpacityOf(color: Color, draw: () => void): void {
    this.isolated(() => {
      this.setOpacity(opacityOf(color));
      draw();
    });
  }

  /** Clips to the box. It must come first in an `isolated`. */
  clip({ x, y, width, height }: Box): void {
    const [left, top] = [limited(x), limited(y)];
    const size = [limited(x + width) - left, limited(y + height) - top];
    this.add(`${numbers(left, top, ...size)} re W n`);
  }

  setFill(color: Color): void {
    const state = this.#openState();
    if (state.fill !== color) this.#writeColor((state.fill = color), 'rg\n');
  }

  setStroke(color: Color, width: number): void {
    const state = this.#openState();
    if (state.stroke !== color) this.#writeColor((state.stroke = color), 'RG\n');
    if (state.lineWidth !== width) this.content.text(`${number((state.lineWidth = width))} w\n`);
  }

  /** Takes the operators that set the dashes and corners of lines. */
  setLineStyle(operators: string): void {
    const state = this.#openState();
    if (state.lineStyle !== operators) this.content.text(`${(state.lineStyle = operators)}\n`);
  }

  /**
   * Keeps a text from being read as more of the one before it. pdf.js joins two texts that are
   * within an em of each other, unless the font is set again between them.
   */
  keepApart(item: TextItem): void {
    const last = this.#state?.lastText;
    const { size } = item.font;
    if (last && Math.abs(item.x - last.x - last.width) < size && Math.abs(item.y - last.y) < size) {
      this.reset();
    }
    this.#openState().lastText = item;
  }

  /** Makes ready to show text. `mode` is the text rendering mode (ISO 32000-1, 9.3.6). */
  beginText(font: Reference, size: number, mode: number): void {
    const state = this.#openState();
    if (!this.#isInText) this.content.text('BT\n');
    this.#isInText = true;
    if (state.font !== font || state.fontSize !== size) {
      state.font = font;
      state.fontSize = size;
      this.content.text(`${this.use('Font', font)} ${number(size)} Tf\n`);
    }
    if (state.textMode !== mode) this.content.text(`${(state.textMode = mode)} Tr\n`);
  }

  endText(): void {
    if (this.#isInText) this.content.text('ET\n');
    this.#isInText = false;
  }

  #openState(): GraphicsState {
    if (!this.#state) this.add('q');
    return (this.#state ??= new GraphicsState());
  }

  #writeColor(color: Color, operator: string): void {
    const rgb = Number.parseInt(color.slice(1, 7), 16);
    for (let shift = 16; shift >= 0; shift -= 8) this.content.number(((rgb >> shift) & 0xff) / 255);
    this.content.text(operator);
  }
}

function limited(coordinate: number): number {
  return Math.min(MAX_COORDINATE, Math.max(-MAX_COORDINATE, coordinate));
}

export function numbers(...values: number[]): string {
  return values.map(number).join(' ');
}

export function channelsOf(color: Color): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16) / 255);
}

export function opacityOf(color: Color): number {
  return color.length > 7 ? Number.parseInt(color.slice(7), 16) / 255 : 1;
}
