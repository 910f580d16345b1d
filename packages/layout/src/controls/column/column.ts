import type {
  Column,
  Control,
  ControlContext,
  ControlPlugin,
  ControlProperties,
  Field,
  Format,
  Locale,
  Part,
  Scope,
  Value,
} from '@dw2doc/core';
import { parseEditMask, parseFormat } from '@dw2doc/expression';
import { asScalar, boundColumn, columnIndexOf } from '../../engine/binding.js';
import { createFormatter } from '../formatted.js';
import { picturePart } from '../picture.js';
import { checkBoxPart } from './check-box.js';
import { type EditStyle, editStyleOf } from './edit-style.js';
import { createLookup, type Lookup } from './lookup.js';

export const columnControl: ControlPlugin = {
  kind: 'column',
  async lookUp(control, definition, job) {
    const column = boundColumn(control, definition.columns);
    return column && (await createLookup(control, column, definition, job))?.labelOf;
  },
  async lower(control, context) {
    const column = boundColumn(control, context.definition.columns);
    const id = columnIndexOf(control) + 1;
    if (!column) {
      context.warn({
        code: 'unbound-column',
        message: `This control is left out, because it shows column number ${id} and the data has no such column.`,
        remedy: "Correct the control's id, or remove the control.",
      });
      return [];
    }
    const read = context.compile(`#${id}`, 'id').evaluate;
    if (editStyleOf(control) === 'richedit') {
      const { richTextPart } = await import('../rich-text/parts.js');
      return [richTextPart(control, context, read, column)];
    }
    if (context.designed.flag('bitmapname') || column.type === 'binary') {
      return [picturePart(control, context, read)];
    }
    if (editStyleOf(control) === 'checkbox') return [checkBoxPart(control, column, read, context)];
    const lookup = await createLookup(control, column, context.definition, context.job);
    return [fieldPart(control, column, read, lookup, context)];
  },
};

function fieldPart(
  control: Control,
  column: Column,
  read: (scope: Scope) => Value,
  lookup: Lookup | undefined,
  context: ControlContext,
): Part {
  const { designed, job } = context;
  const style = editStyleOf(control);
  const recase = column.type === 'string' ? recaserOf(designed.text(`${style}.case`)) : undefined;
  const formatter = createFormatter(job.locale);
  const rules = context.styleRules();

  const isPassword = designed.flag('edit.password');
  return {
    element(properties) {
      const format = isPassword ? undefined : formatOf(properties, style, column, job.locale);
      const disguised = Boolean(lookup ?? recase) || isPassword || format?.kind === 'text';
      const grows = properties.flag('height.autosize');
      const textStyle = properties.textStyle();
      const wrap = grows || (textStyle.wrap && column.type === 'string' && !scrolls(properties));
      return {
        kind: 'text',
        name: control.name,
        box: properties.box(),
        ...formatter.styleAndFormat({ ...textStyle, wrap }, format),
        field: fieldOf(properties, style, column, lookup, disguised),
        rules,
        grows,
      };
    },
    value(scope, element) {
      const value = asScalar(read(scope));
      const label = lookup?.labelOf(value);
      if (label !== undefined) return label;
      return formatter.show(recase && typeof value === 'string' ? recase(value) : value, element);
    },
  };
}

function formatOf(
  properties: ControlProperties,
  style: EditStyle,
  { type, size }: Column,
  locale: Locale,
): Format | undefined {
  const mask = properties.text('editmask.mask');
  if (style === 'editmask' && mask.trim() !== '' && !properties.flag('editmask.useformat')) {
    const masked = parseEditMask(mask, type, locale);
    if (masked) return masked;
  }
  return parseFormat(
    properties.text('format'),
    type,
    locale,
    type === 'decimal' ? size : undefined,
  );
}

function fieldOf(
  properties: ControlProperties,
  style: EditStyle,
  column: Column,
  lookup: Lookup | undefined,
  disguised: boolean,
): Field {
  const limit = properties.number(`${style}.limit`) || column.size;
  return {
    name: column.name.toLowerCase(),
    type: column.type,
    input: inputOf(properties, style, lookup),
    choices: lookup?.choices,
    acceptsOthers: (lookup && acceptsOthers(properties, style)) || undefined,
    across: style === 'radiobuttons' ? properties.number('radiobuttons.columns', 1) : undefined,
    captionFirst: properties.flag('radiobuttons.lefttext'),
    required: properties.flag(`${style}.required`),
    readOnly: properties.flag('edit.displayonly') || properties.flag('editmask.readonly'),
    maxLength: column.type === 'string' && limit ? limit : undefined,
    disguised,
  };
}

/** A list takes other text when it allows editing, and an edit field unless it validates its codes. */
function acceptsOthers(properties: ControlProperties, style: EditStyle): boolean {
  if (style === 'ddlb' || style === 'dddw') return properties.flag(`${style}.allowedit`);
  return style === 'edit' && !properties.flag('edit.validatecode');
}

function inputOf(properties: ControlProperties, style: EditStyle, lookup?: Lookup): Field['input'] {
  if (properties.flag('edit.password')) return 'password';
  if (!lookup) return 'text';
  return style === 'radiobuttons' ? 'radio' : 'select';
}

/** A column that scrolls sideways keeps its text on one line, as the DataWindow Reference says. */
function scrolls(properties: ControlProperties): boolean {
  return properties.flag('edit.autohscroll') || properties.flag('edit.hscrollbar');
}

function recaserOf(setting: string): ((text: string) => string) | undefined {
  const letterCase = setting.trim().toLowerCase();
  if (letterCase === 'upper') return (text) => text.toUpperCase();
  return letterCase === 'lower' ? (text) => text.toLowerCase() : undefined;
}
