import { type PropertyReader, WHITE } from '@dw2doc/core';
import { colorOf } from './colors.js';

/** A rule names properties that would change a document, but that are not honoured. */
export interface UnsupportedRule {
  readonly key: string | RegExp;
  /** The values that lose nothing, besides 0 and no. They are the painter's defaults in real files. */
  readonly usual?: (value: string) => boolean;
  /** Tells whether the property can show at all. `owner` is a kind of control or a band's name. */
  readonly when?: (properties: PropertyReader, owner: string, key: string) => boolean;
  readonly outcome: string;
  readonly remedy?: string;
}

const oneOf =
  (...values: string[]) =>
  (value: string) =>
    values.includes(value.toLowerCase());

const isBlankColor = (value: string) => (colorOf(Number(value)) ?? WHITE) === WHITE;

function hasGradient(properties: PropertyReader, _owner: string, key: string): boolean {
  const mode = properties.number(key.replace(/gradient\..*/, 'brushmode'));
  return mode >= 1 && mode <= 5;
}

function showsBetweenDashes(properties: PropertyReader, owner: string): boolean {
  const style = properties.number('pen.style');
  return owner === 'line' && style >= 1 && style <= 4 && properties.number('background.mode') !== 1;
}

const isGraphOf =
  (...types: number[]) =>
  (properties: PropertyReader) =>
    types.includes(properties.number('graphtype'));

const is3D = isGraphOf(3, 4, 6, 8, 9, 11, 15, 16, 17);

const GRADIENT = 'The gradient runs once from edge to edge.';
const BETWEEN_DASHES = "The gaps between the line's dashes are not filled.";
const FIXED_VIEW = 'The graph has a fixed point of view and shading.';
const AXIS = 'The axis is drawn without it.';
const LETTERING = "The graph's text is drawn without it.";

const GRAPH_RULES: readonly UnsupportedRule[] = [
  { key: 'depth', usual: oneOf('100'), when: is3D, outcome: FIXED_VIEW },
  { key: 'perspective', usual: oneOf('2'), when: is3D, outcome: FIXED_VIEW },
  { key: 'rotation', usual: oneOf('-20'), when: is3D, outcome: FIXED_VIEW },
  { key: 'elevation', usual: oneOf('20'), when: is3D, outcome: FIXED_VIEW },
  { key: 'shadecolor', usual: oneOf('8355711'), when: is3D, outcome: FIXED_VIEW },
  { key: /^(render3d|values\.shadebackedge)$/, when: is3D, outcome: FIXED_VIEW },
  { key: 'category.shadebackedge', usual: oneOf('1'), when: is3D, outcome: FIXED_VIEW },
  {
    key: /^series\.(?!sort$|dispattr\.(format|displayexpression)$)/,
    when: isGraphOf(3, 8, 15, 16),
    outcome: 'The series axis is not drawn.',
    remedy: 'Name the series in a legend.',
  },
  {
    key: /^(category|values)\.(minor(divisions|gridline)|droplines|secondaryline|roundto(unit)?)$/,
    outcome: AXIS,
  },
  {
    key: /^(category|values)\.(minortic|frame|originline)$|^values\.sort$/,
    usual: oneOf('1'),
    outcome: AXIS,
  },
  { key: /^(category|values)\.majortic$/, usual: oneOf('3'), outcome: AXIS },
  { key: 'values.dispattr.displayexpression', usual: oneOf('value'), outcome: AXIS },
  {
    key: /^(?!series).*labeldispattr\.font\.(escapement|orientation)$/,
    usual: oneOf('900'),
    outcome: LETTERING,
  },
  { key: /^(?!series)\w+\.dispattr\.font\.(escapement|orientation)$/, outcome: LETTERING },
  {
    key: /^(title\.|(category|values)\.label)dispattr\.alignment$/,
    usual: oneOf('2'),
    outcome: LETTERING,
  },
  { key: /^(category|values)\.dispattr\.alignment$/, usual: oneOf('1', '2'), outcome: LETTERING },
  { key: /^(legend|pie)\.dispattr\.alignment$/, outcome: LETTERING },
  { key: /^(?!series).*dispattr\.backcolor$/, usual: isBlankColor, outcome: LETTERING },
];

export const UNSUPPORTED_RULES: readonly UnsupportedRule[] = [
  {
    key: /^(?!series).*font\.width$/,
    outcome: 'The letters keep their usual width.',
  },
  {
    key: /gradient\.(scale|spread|repetition\.length)$/,
    usual: oneOf('100'),
    when: hasGradient,
    outcome: GRADIENT,
  },
  { key: /gradient\.repetition\.(mode|count)$/, when: hasGradient, outcome: GRADIENT },
  {
    key: 'background.color',
    usual: isBlankColor,
    when: showsBetweenDashes,
    outcome: BETWEEN_DASHES,
  },
  {
    key: /^background\.(transparency|brushmode|gradient\.(transparency|angle|focus))$/,
    when: showsBetweenDashes,
    outcome: BETWEEN_DASHES,
  },
  {
    key: 'background.gradient.color',
    when: (...given) => showsBetweenDashes(given[0], given[1]) && hasGradient(...given),
    outcome: GRADIENT,
  },
  {
    key: 'slideleft',
    when: (_, owner) => /^(line|ellipse|(round)?rectangle)$/.test(owner),
    outcome: 'Lines and shapes do not slide to the left.',
  },
  {
    key: 'edit.style',
    outcome: 'The edit style cannot be set by its name.',
    remedy: 'Set a property of the style that you want, such as checkbox.on.',
  },
  {
    key: 'border',
    usual: oneOf('1', '6'),
    when: (_, owner) => owner === 'button',
    outcome: 'A button always has a raised border.',
  },
  {
    key: 'suppress',
    when: (_, owner) => !/^header\.\d/.test(owner),
    outcome: "Only a group's header can be suppressed.",
  },
  {
    key: 'crosstab.staticmode',
    outcome: "The crosstab's columns come from its data.",
    remedy: 'To keep the saved columns, set DataWindow.Crosstab.Dynamic=no.',
  },
  {
    key: 'richtext.backcolor',
    usual: isBlankColor,
    outcome: 'The rich text is printed on white.',
  },
  {
    key: /^(leaf|level)\./,
    when: (_, owner) => owner === 'tree',
    outcome: 'The tree shows only the icons of its expanded nodes.',
  },
  {
    key: 'rtollayout',
    outcome: 'The tree is laid out from left to right.',
  },
  ...GRAPH_RULES,
];
