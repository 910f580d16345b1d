import {
  type Alignment,
  BLACK,
  type ControlProperties,
  faded,
  type Font,
  type FontFiles,
  type PropertyReader,
  type TextStyle,
} from '@dw2doc/core';
import { lineHeight, measureByFiles } from '@dw2doc/text';
import { BORDERS } from './borders.js';
import { colorOf } from './colors.js';
import { fillOf } from './fills.js';
import type { Units } from './units.js';

const ALIGNMENTS: readonly Alignment[] = ['left', 'right', 'center', 'justify'];
const TRANSPARENT_MODE = 1;
const DEFAULT_FONT = { face: 'Arial', size: 10 };
const MAX_FONT_SIZE = 400;
const MIN_BOLD_WEIGHT = 600;
const FAMILY = { roman: 1, modern: 3 };
const FIXED_PITCH = 1;

/** A box with room for less than this many lines is meant for one. */
const LINES_TO_WRAP = 1.6;

export function controlProperties(
  reader: PropertyReader,
  units: Units,
  fontFiles?: FontFiles,
): ControlProperties {
  // A spread here would make V8 add each later member slowly, and a crosstab has many controls.
  const properties: ControlProperties = Object.assign(
    {
      horizontal: (key) => units.horizontal(reader.number(key)),
      vertical: (key) => units.vertical(reader.number(key)),
      color: (key) => colorOf(reader.number(key, Number.NaN)),
      box: () => ({
        x: properties.horizontal('x'),
        y: properties.vertical('y'),
        width: Math.max(0, properties.horizontal('width')),
        height: Math.max(0, properties.vertical('height')),
      }),
      font(prefix = '') {
        const font = fontOf(properties, `${prefix}font.`);
        return fontFiles ? measureByFiles(font, fontFiles) : font;
      },
      background: () =>
        reader.number('background.mode') === TRANSPARENT_MODE
          ? undefined
          : fillOf(reader, 'background.'),
      borders: () => BORDERS[reader.number('border')],
      textStyle: () => textStyleOf(properties),
    } satisfies Omit<ControlProperties, keyof PropertyReader>,
    reader,
  );
  return properties;
}

function fontOf(properties: ControlProperties, prefix: string): Font {
  const height = properties.number(`${prefix}height`);
  const size = height < 0 ? -height : properties.vertical(`${prefix}height`);
  return {
    face: properties.text(`${prefix}face`).trim() || DEFAULT_FONT.face,
    family: familyOf(properties, prefix),
    size: size >= 1 ? Math.min(size, MAX_FONT_SIZE) : DEFAULT_FONT.size,
    bold: properties.number(`${prefix}weight`) >= MIN_BOLD_WEIGHT,
    italic: properties.flag(`${prefix}italic`),
    underline: properties.flag(`${prefix}underline`),
    strike: properties.flag(`${prefix}strikethrough`),
  };
}

function familyOf(properties: PropertyReader, prefix: string): Font['family'] {
  const family = properties.number(`${prefix}family`);
  if (properties.number(`${prefix}pitch`) === FIXED_PITCH || family === FAMILY.modern)
    return 'mono';
  return family === FAMILY.roman ? 'serif' : 'sans';
}

function textStyleOf(properties: ControlProperties): TextStyle {
  const font = properties.font();
  const degrees = properties.number('font.escapement') / 10;
  const isTall = properties.vertical('height') >= LINES_TO_WRAP * lineHeight(font);
  return {
    font,
    color: faded(properties.color('color') ?? BLACK, properties.number('transparency')),
    align: ALIGNMENTS[properties.number('alignment')] ?? 'left',
    verticalAlign: 'top',
    wrap: isTall || properties.flag('height.autosize'),
    rotation: ((degrees % 360) + 360) % 360,
    ...(properties.flag('righttoleft') && { direction: 'rtl' }),
    fill: properties.background(),
    borders: properties.borders(),
  };
}
