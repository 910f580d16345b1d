import type { Column, Control, Definition, Properties, Property } from '@dw2doc/core';
import { bandNamed, toGroup } from '../definition/bands.js';
import { toProperty } from '../definition/properties.js';
import { readArguments, toColumn } from '../definition/table.js';
import type { Item } from '../syntax/items.js';
import { checkBand, checkFreeName, checkProperty } from './check-property.js';
import { EDIT_STYLE_NAMES, knownControlKeys, knownSettingKeys } from './known-properties.js';
import type { ModifyErrors } from './modify-errors.js';
import {
  COLUMN_KEYS,
  findSetting,
  requireTarget,
  type PropertySetting,
  splitPath,
} from './target.js';

/** These exist in every DataWindow, although its source may leave them out. */
const STANDARD_BANDS = ['header', 'detail', 'summary', 'footer'];

/** Carries out `name.property=value`. */
export function assign(definition: Definition, item: Item, errors: ModifyErrors): Definition {
  const [name, key] = splitPath(item.key);
  if (name === 'datawindow') return assignSetting(definition, key, item, errors);
  const { control, column } = requireTarget(definition, name, errors);
  if (column && COLUMN_KEYS.has(key)) {
    return assignToColumn(definition, column, toProperty({ ...item, key }, false));
  }
  if (!control) throw errors.unknown(`property of the data column ${name}`, key, COLUMN_KEYS);
  // Later diagnostics name the definition's file, so the position must be one in that file.
  const written = { ...toProperty({ ...item, key }, true), at: control.at };
  const known = knownControlKeys(control.kind);
  const candidates = known && column ? [...known, ...COLUMN_KEYS] : known;
  const owner = { name, properties: control.properties, known: candidates };
  const changed = changeControl(control, checkProperty(written, owner, errors), definition, errors);
  return { ...definition, controls: replace(definition.controls, control, changed) };
}

function changeControl(
  control: Control,
  property: Property,
  definition: Definition,
  errors: ModifyErrors,
): Control {
  const { key, value } = property;
  const changed = { ...control, properties: put(withoutOtherEditStyles(control, key), property) };
  if (key === 'band') return { ...changed, band: checkBand(bandNamed(value), definition, errors) };
  const name = value.trim().toLowerCase();
  if (key !== 'name' || name === control.name) return changed;
  return { ...changed, name: checkFreeName(name, definition, errors) };
}

/** A column has one edit style, and a property of another one switches to that. */
function withoutOtherEditStyles({ properties }: Control, key: string): Properties {
  const styleOf = (some: string) => EDIT_STYLE_NAMES.find((style) => some.startsWith(`${style}.`));
  const style = styleOf(key);
  if (!style) return properties;
  return new Map([...properties].filter(([other]) => (styleOf(other) ?? style) === style));
}

function assignToColumn(definition: Definition, column: Column, property: Property): Definition {
  const changed = toColumn(column.name, put(column.properties, property));
  return { ...definition, columns: replace(definition.columns, column, changed) };
}

function assignSetting(definition: Definition, path: string, item: Item, errors: ModifyErrors) {
  const setting = findSetting(definition, path);
  const { owner, name, key, properties } = setting;
  if (owner === 'band' && !STANDARD_BANDS.includes(name)) checkBand(name, definition, errors);
  if (owner === 'group' && !properties) throw errors.unknown('group', name, []);
  const written = toProperty(
    { ...item, key },
    owner === 'band' || owner === 'settings' || name === 'export.pdf',
  );
  const known = knownSettingKeys(owner, name);
  const candidates = owner === 'settings' ? [...(known ?? []), ...pathsOfParts(definition)] : known;
  const label = owner === 'settings' ? 'the DataWindow' : `the DataWindow's ${name}`;
  const property = checkProperty(written, { name: label, properties, known: candidates }, errors);
  return store(definition, setting, property);
}

/**
 * Lists the properties of bands and the table, so that `DataWindow.Detial.Height` gets a useful
 * suggestion.
 */
function pathsOfParts({ bands, table }: Definition): string[] {
  const paths = (name: string, keys: Iterable<string>) => [...keys].map((key) => `${name}.${key}`);
  return [
    ...bands.flatMap(({ name, properties }) => paths(name, properties.keys())),
    ...paths('table', ['select', 'sort', 'filter', ...table.keys()]),
  ];
}

function store(definition: Definition, setting: PropertySetting, property: Property): Definition {
  const { name } = setting;
  const properties = put(setting.properties, property);
  switch (setting.owner) {
    case 'settings':
      return { ...definition, settings: properties };
    case 'table':
      return { ...definition, table: properties, arguments: readArguments(properties) };
    case 'band': {
      const old = definition.bands.find((band) => band.name === name);
      return { ...definition, bands: replace(definition.bands, old, { name, properties }) };
    }
    case 'group': {
      const old = definition.groups.find(({ level }) => level === Number(name));
      const groups = replace(definition.groups, old, toGroup(properties, Number(name)));
      return { ...definition, groups };
    }
    case 'statement': {
      const old = definition.statements.find(({ kind }) => kind === name);
      const items = [...(old?.items ?? []).filter(({ key }) => key !== property.key), property];
      const statement = { kind: name, properties, items, at: old?.at ?? property.at };
      return { ...definition, statements: replace(definition.statements, old, statement) };
    }
  }
}

function put(properties: Properties | undefined, property: Property): Properties {
  return new Map(properties).set(property.key, property);
}

/** Replaces `old` with `part`, or appends `part` when there is nothing to replace. */
function replace<Part>(parts: readonly Part[], old: Part | undefined, part: Part): Part[] {
  return old === undefined ? [...parts, part] : parts.map((one) => (one === old ? part : one));
}
