import type { Column, Control, Definition } from '@dw2doc/core';
import { isControl, readControls } from '../definition/controls.js';
import { byKey, textAt, toStatement } from '../definition/properties.js';
import { readTable } from '../definition/table.js';
import { type Item, readItems } from '../syntax/items.js';
import { type SourceText, syntaxError } from '../syntax/source.js';
import { assign } from './assign.js';
import { checkBand, checkFreeName, checkProperty } from './check-property.js';
import { knownControlKeys } from './known-properties.js';
import { type ModifyErrors, errorsAt } from './modify-errors.js';
import { columnOf, requireTarget } from './target.js';

const REMEDY =
  "Write name.property=value, CREATE kind(…), DESTROY name or table(…). Quote a value that holds spaces or an expression: title.text='Net sales'.";

/** Carries out PowerBuilder's Modify statements in order, and gives a new definition. */
export function modify(definition: Definition, statements: string): Definition {
  const source = { text: statements, file: 'Modify', remedy: REMEDY };
  const items = readItems(source).reverse();
  let result = { ...definition };
  for (let item = items.pop(); item; item = items.pop())
    result = apply(result, item, items, source);
  return result;
}

/** Carries out one statement. CREATE and DESTROY take their further words off the end of `rest`. */
function apply(definition: Definition, item: Item, rest: Item[], source: SourceText): Definition {
  const word = wordOf(item);
  if (word === 'create') {
    const control = rest.pop();
    if (control?.items) return create(definition, control, source);
    throw syntaxError(source, (control ?? item).at, 'CREATE needs a control, such as text(…).');
  }
  if (word === 'destroy') {
    const withData = wordOf(rest.at(-1)) === 'column' && rest.pop() !== undefined;
    const named = rest.pop();
    const name = wordOf(named);
    if (!named || !name) throw syntaxError(source, (named ?? item).at, 'DESTROY needs a name.');
    return (withData ? destroyColumn : destroy)(definition, name, errorsAt(source, named));
  }
  if (item.key === 'table' && item.items) return replaceTable(definition, item);
  if (!item.key.includes('.')) throw syntaxError(source, item.at, 'This is not a statement.');
  if (!item.quoted && !item.items && (item.text === '' || item.text.includes('~'))) {
    throw syntaxError(source, item.at, 'This value needs quotes around it.');
  }
  return assign(definition, item, errorsAt(source, item));
}

function wordOf(item: Item | undefined): string | undefined {
  return item?.key === '' && !item.items ? item.text.toLowerCase() : undefined;
}

function create(definition: Definition, item: Item, source: SourceText): Definition {
  const errors = errorsAt(source, item);
  const written = toStatement(item);
  if (!isControl(written)) {
    throw errors.invalid(
      `${item.key}(…) is in no band.`,
      'Create a control, and give it a band, as in band=detail.',
    );
  }
  const name = textAt(written.properties, 'name').toLowerCase();
  if (name !== '') checkFreeName(name, definition, errors);
  const owner = {
    name: name || item.key,
    properties: undefined,
    known: knownControlKeys(item.key),
  };
  const items = written.items.map((property) =>
    checkProperty(property, owner, errorsAt(source, { ...item, at: property.at })),
  );
  const created = readControls([{ ...written, items, properties: byKey(items) }], definition);
  for (const control of created) {
    if (control.band !== '') checkBand(control.band, definition, errors);
    if (control.kind === 'column' && !columnOf(control, definition)) {
      const remedy = `Give an id from 1 to ${definition.columns.length}.`;
      throw errors.invalid('The id of this column control matches no column of the data.', remedy);
    }
  }
  return { ...definition, controls: [...definition.controls, ...created] };
}

function destroy(definition: Definition, name: string, errors: ModifyErrors): Definition {
  const { control } = requireTarget(definition, name, errors);
  if (control) return { ...definition, controls: definition.controls.filter((c) => c !== control) };
  throw errors.invalid(`No control shows ${name}.`, `To remove its data: DESTROY COLUMN ${name}`);
}

/** Removes the table column, its data and its controls. The columns after it move up. */
function destroyColumn(definition: Definition, name: string, errors: ModifyErrors): Definition {
  const { column } = requireTarget(definition, name, errors);
  if (!column)
    throw errors.invalid(
      `${name} is not a column.`,
      `To remove the control, write DESTROY ${name}`,
    );
  const position = definition.columns.indexOf(column);
  const columns = definition.columns.toSpliced(position, 1);
  const controls = definition.controls
    .filter((control) => columnOf(control, definition) !== column)
    .map((control) => rebound(control, columnOf(control, definition), columns));
  const storedRows = definition.storedRows?.map((row) => row.toSpliced(position, 1));
  return { ...definition, columns, controls, storedRows };
}

function rebound(control: Control, column: Column | undefined, columns: Column[]): Control {
  if (!column) return control;
  const id = { key: 'id', value: String(columns.indexOf(column) + 1), at: control.at };
  return { ...control, properties: new Map(control.properties).set('id', id) };
}

function replaceTable(definition: Definition, item: Item): Definition {
  return {
    ...definition,
    ...readTable(toStatement(item)),
    storedRows: undefined,
    savedChildren: definition.savedChildren?.map((child) => ({ definition: child.definition })),
  };
}
