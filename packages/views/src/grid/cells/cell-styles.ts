import type { Fill, TextElement, TextStyle } from '@dw2doc/core';
import type { CellBorders, CellStyle, Inset } from '../grid-types.js';
import { createIdentities } from '../identities.js';

/** An expression may give a new colour in every row. */
const MAX_CACHED = 20_000;

const BLANK: TextStyle = {
  font: {
    face: 'Arial',
    family: 'sans',
    size: 10,
    bold: false,
    italic: false,
    underline: false,
    strike: false,
  },
  color: '#000000',
  align: 'left',
  verticalAlign: 'top',
  wrap: false,
  rotation: 0,
};

/** How a cell differs from the style of its element. */
export interface CellLook {
  readonly fill?: Fill;
  readonly borders?: CellBorders;
  readonly inset?: Inset;
  readonly height?: number;
  /** Tells cells of different widths apart, since a writer fits text once for each style. */
  readonly width?: number;
  readonly indent?: number;
  readonly verticalAlign?: TextStyle['verticalAlign'];
  readonly wrap?: boolean;
}

export type StyleMaker = (element: TextElement | undefined, look: CellLook) => CellStyle;

/** Gives the same object for the same look, which writers cache on. */
export function createStyleMaker(): StyleMaker {
  const identityOf = createIdentities();
  const styles = new Map<string, CellStyle>();
  return (element, look) => {
    const {
      fill,
      borders,
      inset,
      width,
      height,
      indent = 0,
      verticalAlign = 'top',
      wrap = false,
    } = look;
    const { style = BLANK, format } = element ?? {};
    const parts = [
      style,
      format,
      fill,
      borders?.top,
      borders?.right,
      borders?.bottom,
      borders?.left,
    ];
    const place = [
      width,
      height,
      indent,
      inset?.left,
      inset?.right,
      inset?.top,
      verticalAlign,
      wrap,
    ];
    const key = [...parts.map(identityOf), ...place].join();
    if (styles.size >= MAX_CACHED) styles.clear();
    const own = { format, fill, borders, indent, inset, height, verticalAlign, wrap };
    // Unlike a spread, this gives styles with the same members one hidden class in V8.
    const made = styles.get(key) ?? Object.assign({}, style, own);
    styles.set(key, made);
    return made;
  };
}
