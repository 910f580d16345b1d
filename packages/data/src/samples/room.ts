import { type Control, type Definition, readProperties } from '@dw2doc/core';

/** By `units`: PowerBuilder units, pixels, thousandths of an inch and of a centimetre. */
const POINTS_ACROSS = [21 / 128, 3 / 4, 72 / 1000, 72 / 2540];
const POINTS_DOWN = [3 / 16, 3 / 4, 72 / 1000, 72 / 2540];
const USUAL_FONT_SIZE = 10;
/** In ems; on the wide side, to allow for figures and bold type. */
const CHARACTER_WIDTH = 0.58;
const PADDING = 3;

/** About how many characters the narrowest of the visible controls can show. */
export function roomIn(definition: Definition, controls: readonly Control[]): number {
  const units = readProperties(definition.settings).number('units');
  const rooms = controls.map(({ properties }) => {
    const { number, flag } = readProperties(properties);
    const width = number('width') * (POINTS_ACROSS[units] ?? 1);
    if (!flag('visible', true) || width <= PADDING) return Infinity;
    const height = number('font.height');
    const size = height > 0 ? height * (POINTS_DOWN[units] ?? 1) : -height || USUAL_FONT_SIZE;
    // A positive height may be in points too, and no report is set smaller than this.
    const em = Math.max(size, Math.min(Math.abs(height), USUAL_FONT_SIZE));
    return Math.max(1, Math.floor((width - PADDING) / (em * CHARACTER_WIDTH)));
  });
  return Math.min(...rooms);
}
