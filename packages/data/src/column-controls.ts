import { type Column, type Control, type Definition, readProperties } from '@dw2doc/core';

/** The controls that show a column. They name it by its position, or failing that by name. */
export function controlsOf(definition: Definition, column: Column): Control[] {
  const id = definition.columns.indexOf(column) + 1;
  if (id === 0) return [];
  return definition.controls.filter(({ kind, name, properties }) => {
    if (kind !== 'column') return false;
    const shown = readProperties(properties).number('id');
    return shown > 0 ? shown === id : name === column.name.toLowerCase();
  });
}

/** The first value that any of the controls gives the property. */
export function settingOf(controls: readonly Control[], key: string): string | undefined {
  return controls.find(({ properties }) => properties.has(key))?.properties.get(key)?.value;
}

/** What the column holds for a ticked and a clear check box, if it is shown as one. */
export function checkBoxValues(controls: readonly Control[]) {
  const on = settingOf(controls, 'checkbox.on');
  return on === undefined ? undefined : { on, off: settingOf(controls, 'checkbox.off') ?? '' };
}
