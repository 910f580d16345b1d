import { type Column, type Control, type Definition, readProperties } from '@dw2doc/core';

/** The data column that a column control shows. */
export function columnOf(
  { kind, properties }: Control,
  { columns }: Definition,
): Column | undefined {
  return kind === 'column' ? columns[readProperties(properties).number('id') - 1] : undefined;
}

/** The name of its drop-down DataWindow; empty when it has none. */
export function dropDownOf({ properties }: Control): string {
  return readProperties(properties).text('dddw.name').trim();
}
