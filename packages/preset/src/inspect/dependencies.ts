import { type Control, type Definition, isFailure, type Job, readProperties } from '@dw2doc/core';
import { dropDownOf } from '../control-facts.js';
import type { Dependency } from './inspection.js';

type Need = Omit<Dependency, 'found'>;

/** What the definition names outright. A picture that a row or an expression chooses is not known. */
export async function dependenciesOf(definition: Definition, job: Job): Promise<Dependency[]> {
  const needs = definition.controls.flatMap(needsOf).filter(({ name }) => name !== '');
  const distinct = new Map(needs.map((need) => [`${need.kind} ${need.name.toLowerCase()}`, need]));
  const dependencies: Dependency[] = [];
  for (const need of distinct.values()) {
    dependencies.push({ ...need, found: await isFound(need, definition, job) });
  }
  return dependencies;
}

function needsOf(control: Control): Need[] {
  const properties = readProperties(control.properties);
  if (control.kind === 'report')
    return [{ kind: 'report', name: properties.text('dataobject').trim() }];
  if (control.kind === 'column') return [{ kind: 'drop-down', name: dropDownOf(control) }];
  return [{ kind: 'picture', name: properties.text('filename').trim() }];
}

async function isFound({ kind, name }: Need, parent: Definition, job: Job): Promise<boolean> {
  if (kind === 'picture') return job.files.find(name) !== undefined;
  try {
    return (await job.findDefinition(name, parent)) !== undefined;
  } catch (error) {
    if (!isFailure(error)) throw error;
    job.warn(error.diagnostic);
    return true;
  }
}
