import {
  checkMemory,
  type Choice,
  type Column,
  type Control,
  type Definition,
  formatValue,
  isFailure,
  type Job,
  type Place,
  type Problem,
  readProperties,
  type Scalar,
  typeOf,
} from '@dw2doc/core';
import { parseCode, parseFormat } from '@dw2doc/expression';
import { asScalar } from '../../engine/binding.js';
import { createExpressions } from '../../engine/expressions.js';
import { arrange } from '../../engine/rows/arrange.js';
import { holdRows } from '../../engine/rows/read-rows.js';
import { planRows } from '../../engine/rows/row-plan.js';
import { scopeAt } from '../../engine/rows/row-set.js';
import { RowSpace } from '../../engine/rows/row-space.js';

/**
 * Reads the display and data values from the rows of a drop-down DataWindow. There are none if it
 * cannot be loaded.
 */
export async function dropDownChoices(
  control: Control,
  column: Column,
  parent: Definition,
  job: Job,
): Promise<Choice[]> {
  const properties = readProperties(control.properties);
  const name = properties.text('dddw.name').trim();
  const display = properties.text('dddw.displaycolumn').trim();
  const data = properties.text('dddw.datacolumn').trim();
  if (name === '' || display === '' || data === '') return [];
  const place: Place = { file: parent.file, ...control.at, control: control.name };
  // When the display column is the data column, a missing list changes nothing, so it is only a
  // note.
  const report = display.toLowerCase() === data.toLowerCase() ? job.note : job.warn;
  const giveUp = (problem: Problem): Choice[] => {
    report({
      place,
      ...problem,
      message: `${problem.message} The column shows its data values instead of the display values.`,
    });
    return [];
  };

  const child = await findChild(name, parent, job);
  if ('code' in child) return giveUp(child);
  const args = job.argumentsFor(child);
  const request = { definition: child, columns: child.columns, arguments: args };
  const source = await job.openRows({
    ...request,
    purpose: 'dropDown',
    parent: { definition: parent, column },
  });
  if (!source) {
    return giveUp({
      code: 'missing-drop-down-rows',
      message: `No rows were given for the drop-down ${name}.`,
      remedy: `Put ${name}.csv or ${name}.json in the --data-dir folder, or give --db.`,
    });
  }

  const input = { arguments: args, ancestors: [parent], rows: async () => source };
  const expressions = await createExpressions(withoutDropDowns(child), input, job);
  const [label, value] = [display, data].map((field) => expressions.compile(field, place));
  if (!label || !value) return [];
  const plan = { ...planRows(child, expressions, {}), groups: [] };
  const all = await holdRows(source, job, {
    what: `the rows of the drop-down ${name}`,
    remedy: 'Give the drop-down only the rows that the report uses.',
  });
  const { set: rows } = await arrange(all, args, plan, new RowSpace(job));
  const format = parseFormat('', label.type, job.locale);
  return Array.from({ length: rows.count }, (_, index) => {
    checkMemory(job);
    const scope = scopeAt(rows, index);
    return {
      label: formatValue(asScalar(label.evaluate(scope)), format, job.locale).trimEnd(),
      value: asTypeOf(column, asScalar(value.evaluate(scope))),
    };
  });
}

async function findChild(
  name: string,
  parent: Definition,
  job: Job,
): Promise<Definition | Problem> {
  try {
    const missing: Problem = {
      code: 'missing-drop-down',
      message: `The drop-down DataWindow ${name} was not found.`,
      remedy: `Put ${name}.srd beside the report, or name its folder or library with --library.`,
    };
    return (await job.findDefinition(name, parent)) ?? missing;
  } catch (error) {
    if (!isFailure(error)) throw error;
    return error.diagnostic;
  }
}

/** A DataWindow may name itself as a drop-down. Removing its drop-downs stops endless recursion. */
function withoutDropDowns(definition: Definition): Definition {
  const controls = definition.controls.map((control) => {
    const properties = new Map(control.properties);
    properties.delete('dddw.name');
    return { ...control, properties };
  });
  return { ...definition, controls };
}

/** The two DataWindows do not always agree on whether a code is a number or text. */
function asTypeOf({ type }: Column, value: Scalar): Scalar {
  const own = typeOf(value);
  if (value === null || own === type) return value;
  if (typeof value === 'string') return parseCode(value, type);
  if (type !== 'string') return value;
  return typeof value === 'object' && value.kind === 'decimal' ? value.digits : String(value);
}
