import {
  type Band,
  type BandTemplate,
  type Element,
  type ElementValue,
  isLayer,
  isOutsideFlow,
  type Scalar,
} from '@dw2doc/core';
import type { Strip } from '@dw2doc/text';

/** This tolerance absorbs rounding errors when lengths are compared. */
export const EPSILON = 0.01;

/** A band with its template looked up. */
export interface BandInstance {
  readonly band: Band;
  readonly template: BandTemplate;
  readonly height: number;
}

/** The bands that stand on every page, outside the flow. */
export interface HeaderFooter {
  readonly background?: BandInstance;
  readonly pageHeader?: BandInstance;
  readonly pageFooter?: BandInstance;
  readonly foreground?: BandInstance;
}

/** The bands of one page, newspaper column or frame. They are positioned, but not yet drawn. */
export interface Column {
  readonly bands: readonly PlacedBand[];
  /** The header, footer and layers that applied at the column's first band. */
  readonly headerFooter: HeaderFooter;
  readonly height: number;
  /** What each band in the column adds to the page's totals. */
  readonly terms: readonly (readonly Scalar[])[];
  readonly restartsNumbering?: boolean;
}

/** A band, or the slice of it that falls in one column. */
export interface PlacedBand extends BandInstance {
  readonly y: number;
  /**
   * True for the first record of a page, which shows even the values that repeat the record before.
   */
  readonly atopPage?: boolean;
  /** True if the band has already begun on an earlier page. */
  readonly again?: boolean;
  /** The elements of a slice. A whole band has no such list, and shows all its elements. */
  readonly pieces?: readonly Piece[];
}

/** An element, or the part of it that is in one slice. Its box is measured from the slice's top. */
export interface Piece {
  /** Among the elements of its band. */
  readonly index?: number;
  readonly element: Element;
  readonly value: ElementValue;
  /** For text that is divided among pages, the lines that fall here. */
  readonly strips?: readonly Strip[];
  /** For a frame that is divided among pages, the bands that fall here. */
  readonly column?: Column;
}

export function instanceOf(band: Band, templates: readonly BandTemplate[]): BandInstance {
  const template = templates[band.template];
  if (!template) throw new Error(`A band names template ${band.template}, which does not exist.`);
  return { band, template, height: Math.max(0, band.height ?? template.height) };
}

export function isHeaderFooter(role: BandTemplate['role']): role is keyof HeaderFooter {
  return isOutsideFlow(role);
}

/**
 * Tells whether the element can show on paper at all. Designers often hide a control by moving it
 * below its band.
 */
export function isPrinted(
  element: Element,
  { template, height }: Omit<BandInstance, 'band'>,
): boolean {
  if (element.screenOnly || (element.hidden && !element.shownOnPage)) return false;
  if (isLayer(template.role)) return true;
  return height > 0 && element.box.y < height + (element.kind === 'shape' ? EPSILON : 0);
}

/** Lists what a band shows, in the order in which it is painted. */
export function piecesOf(instance: BandInstance, atopPage = false): Piece[] {
  const { band, template } = instance;
  const pieces: Piece[] = [];
  template.elements.forEach((designed, index) => {
    const element = band.overrides?.[index] ?? designed;
    if (!isPrinted(element, instance)) return;
    if (atopPage || !band.repeated?.includes(index)) {
      pieces.push({ index, element, value: band.values[index] ?? null });
    } else if (element.kind === 'text') {
      pieces.push({ index, element: { ...element, field: undefined }, value: '' });
    }
  });
  return pieces;
}

/** Gives the value if it is of that kind, and otherwise undefined. */
export function ofKind<Kind extends Extract<ElementValue, object>['kind']>(
  value: ElementValue | undefined,
  kind: Kind,
): Extract<ElementValue, { kind: Kind }> | undefined {
  return isOfKind(value, kind) ? value : undefined;
}

function isOfKind<Kind extends string>(
  value: ElementValue | undefined,
  kind: Kind,
): value is Extract<ElementValue, { kind: Kind }> {
  return typeof value === 'object' && value?.kind === kind;
}
