import {
  type Column,
  type Control,
  type Definition,
  formatValue,
  type Job,
  type LookUp,
  type Property,
  type Value,
} from '@dw2doc/core';
import { asScalar, boundColumn, columnIndexOf } from './binding.js';

/** Loads drop-down rows in advance, but only if some expression may call LookUpDisplay. */
export async function prepareLookUpDisplay(definition: Definition, job: Job, extra = '') {
  const { controls, columns, table, groups, statements } = definition;
  const sources: string[] = [];
  function add({ value, expression, items }: Property): void {
    if ((expression ?? value).includes('(')) sources.push(expression ?? value);
    items?.forEach(add);
  }
  for (const { properties } of [...controls, ...groups, ...statements]) properties.forEach(add);
  table.forEach(add);
  const text = [...sources, job.options.filter, job.options.sort, extra].join('\n');
  const asked = [...text.matchAll(/lookupdisplay\s*\(\s*([^\s)]+)/gi)].map(([, name = '']) => name);
  const lookups = new Map<string | number, LookUp>();
  for (const control of controls) {
    const column = boundColumn(control, columns);
    if (!column || !asked.some((name) => refersTo(name, control, column))) continue;
    const plugin = job.parts.controls.find(({ kind }) => kind === control.kind);
    const lookup = await plugin?.lookUp?.(control, definition, job);
    if (!lookup) continue;
    lookups.set(control.name, lookup).set(columnIndexOf(control), lookup);
  }
  return (name: string, column: number, value: Value): string => {
    const lookup = lookups.get(name.toLowerCase()) ?? lookups.get(column);
    return lookup?.(value) ?? formatValue(asScalar(value), undefined, job.locale);
  };
}

function refersTo(name: string, control: Control, column: Column): boolean {
  const names = [control.name, column.name.toLowerCase(), `#${columnIndexOf(control) + 1}`];
  return names.includes(name.toLowerCase());
}
