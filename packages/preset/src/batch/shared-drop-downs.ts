import {
  type Definition,
  isFailure,
  type Job,
  type Row,
  type RowRequest,
  type RowSource,
} from '@dw2doc/core';
import { columnOf, dropDownOf } from '../control-facts.js';

type DropDownRows = ReadonlyMap<string, readonly Row[]>;

declare module '@dw2doc/core' {
  interface Options {
    /** What `splitReport` has looked up for all the parts. */
    readonly dropDownRows?: DropDownRows;
  }
}

export const sharedDropDowns: RowSource = {
  name: 'shared-drop-downs',
  order: 0,
  open(request, { options }) {
    const rows = request.parent && options.dropDownRows?.get(keyOf(request));
    return rows && { replayable: true, batches: () => [rows] };
  },
};

/** Spares each part a file or a query, and keeps the rows that were saved with the main data. */
export async function lookUpDropDowns(parent: Definition, job: Job): Promise<DropDownRows> {
  const found = new Map<string, readonly Row[]>();
  for (const control of parent.controls) {
    const [name, column] = [dropDownOf(control), columnOf(control, parent)];
    // A part that cannot have the definition says so itself, at the control.
    const definition = await job.findDefinition(name, parent).catch(unlessFailure);
    if (!definition || !column) continue;
    const request: RowRequest = {
      definition,
      columns: definition.columns,
      purpose: 'dropDown',
      arguments: job.argumentsFor(definition),
      parent: { definition: parent, column },
    };
    const rows = await readRows(request, job);
    if (rows) found.set(keyOf(request), rows);
  }
  return found;
}

async function readRows(request: RowRequest, job: Job): Promise<Row[] | undefined> {
  const source = await job.openRows(request);
  if (!source) return undefined;
  const batches: (readonly Row[])[] = [];
  for await (const batch of source.batches()) batches.push(batch);
  return batches.flat();
}

function keyOf({ definition, parent }: RowRequest): string {
  return [parent?.definition.name, parent?.column.name, definition.name].join('\n');
}

function unlessFailure(error: unknown): undefined {
  if (!isFailure(error)) throw error;
  return undefined;
}
