import {
  type Control,
  type Definition,
  LIMITS,
  type Problem,
  type Row,
  type SavedChild,
} from '@dw2doc/core';
import { textAt } from '../definition/properties.js';
import { toColumn } from '../definition/table.js';
import { type Decode, decodeUtf16 } from '../text/decode.js';
import { declaredTypeOf, decodeRows } from './cells.js';
import type { DataStream } from './data-stream.js';

/**
 * A nested report's rows are in the stream `datanest_ROW_x_CHILD`. The meaning of x is not known.
 */
const NESTED_ROWS = /^datanest_(\d+)_\d+_(\d+)/;
/** A drop-down's rows are in the stream `datadddw_OWNER_COLUMN_…`. */
const DROP_DOWN_ROWS = /^datadddw_(\d+)_(\d+)/;

/** What a saved report holds. */
export interface Saved {
  /** The definitions by their numbers. The main report's number is 0. */
  readonly definitions: ReadonlyMap<number, Definition>;
  /** The saved rows, by the name of their stream. */
  readonly data: ReadonlyMap<string, DataStream>;
  readonly legacy: Decode;
  warn(problem: Problem): void;
}

/** The nested reports and drop-downs that `main` names, each with its rows and its own children. */
export function readChildren(main: Definition, saved: Saved): SavedChild[] {
  const rowsByChild = nestedRows(saved);
  const finished = new Map<number, SavedChild>();

  function child(number: number, definition: Definition, depth: number): SavedChild {
    const known = finished.get(number);
    if (known) return known;
    const bare = { definition, rowsByParent: rowsByChild.get(number) };
    // It is recorded before its own children are read, so a report that nests itself ends here.
    finished.set(number, bare);
    if (depth > LIMITS.nestedReportDepth) return bare;
    const savedChildren = childrenOf(number, definition, depth + 1);
    const whole = { ...bare, definition: { ...definition, savedChildren } };
    finished.set(number, whole);
    return whole;
  }

  function childrenOf(number: number, parent: Definition, depth: number): SavedChild[] {
    const dropDowns = dropDownsOf(number, parent, saved);
    const named = new Set(parent.controls.map((control) => childName(control).toLowerCase()));
    for (const { definition } of dropDowns) named.delete(definition.name.toLowerCase());
    const others = [...saved.definitions]
      .filter(([other, { name }]) => other !== 0 && named.has(name.toLowerCase()))
      .map(([other, definition]) => child(other, definition, depth));
    return [...others, ...dropDowns];
  }

  return childrenOf(0, main, 1);
}

function childName({ properties }: Control): string {
  return textAt(properties, 'dataobject') || textAt(properties, 'dddw.name');
}

function dropDownsOf(number: number, parent: Definition, saved: Saved): SavedChild[] {
  const found = new Map<string, Definition>();
  for (const [streamName, stream] of saved.data) {
    const [, owner, id] = DROP_DOWN_ROWS.exec(streamName) ?? [];
    if (Number(owner) !== number) continue;
    const name = parent.controls
      .filter(({ properties }) => textAt(properties, 'id') === id)
      .map(childName)
      .find(Boolean);
    if (name === undefined) continue;
    const key = name.toLowerCase();
    const definition =
      found.get(key) ??
      [...saved.definitions.values()].find((one) => one.name.toLowerCase() === key) ??
      definitionFromRows(name, stream, parent, saved.legacy);
    // Two columns may have retrieved the same drop-down differently; a look-up needs both lists.
    const earlier = found.get(key)?.storedRows ?? [];
    const storedRows = [...earlier, ...decodeRows(stream, definition.columns, saved.legacy)];
    found.set(key, {
      ...definition,
      storedRows: found.has(key) ? distinct(storedRows) : storedRows,
    });
  }
  return [...found.values()].map((definition) => ({ definition }));
}

function distinct(rows: readonly Row[]): Row[] {
  return [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
}

/** A nested report's drop-down is saved without its source, but its rows name their columns. */
function definitionFromRows(
  name: string,
  stream: DataStream,
  { file, release }: Definition,
  legacy: Decode,
): Definition {
  const names = fieldNames(stream, legacy);
  const columns = stream.fields.map((field, index) => {
    const type = { key: 'type', value: declaredTypeOf(field), at: { line: 1, column: 1 } };
    return toColumn(names[index] ?? '', new Map([['type', type]]));
  });
  const nothing = { arguments: [], bands: [], groups: [], controls: [], statements: [] };
  return { name, file, release, settings: new Map(), table: new Map(), columns, ...nothing };
}

function fieldNames({ fields, width }: DataStream, legacy: Decode): string[] {
  return fields.map(({ name }) => (width === 2 ? decodeUtf16 : legacy)(name));
}

/** The rows of nested reports, by the child's number and then by the parent's row. */
function nestedRows(saved: Saved): Map<number, Map<number, Row[]>> {
  const byChild = new Map<number, Map<number, Row[]>>();
  const ambiguous = new Set<number>();
  for (const [streamName, stream] of saved.data) {
    const [, row, hint] = NESTED_ROWS.exec(streamName) ?? [];
    if (row === undefined) continue;
    const [number, definition] = ownerOf(stream, Number(hint), saved) ?? [];
    if (number === undefined || !definition) {
      saved.warn(unplacedRows(streamName, saved));
      continue;
    }
    const byParent = byChild.get(number) ?? new Map<number, Row[]>();
    const rows = decodeRows(stream, definition.columns, saved.legacy);
    const earlier = byParent.get(Number(row) - 1);
    if (earlier && JSON.stringify(earlier) !== JSON.stringify(rows)) ambiguous.add(number);
    byChild.set(number, byParent.set(Number(row) - 1, rows));
  }
  for (const number of ambiguous) {
    saved.warn(unplacedRows(saved.definitions.get(number)?.name ?? '', saved));
    byChild.delete(number);
  }
  return byChild;
}

/** Column names are surer than the number in the stream's name, which only settles a tie. */
function ownerOf(stream: DataStream, hint: number, { definitions, legacy }: Saved) {
  const names = fieldNames(stream, legacy).join().toLowerCase();
  const fitting = [...definitions].filter(([number, { columns }]) => {
    const own = columns.map(({ name }) => name.toLowerCase());
    return number !== 0 && own.join() === names;
  });
  return fitting.find(([number]) => number === hint) ?? fitting[0];
}

function unplacedRows(what: string, { definitions }: Saved): Problem {
  return {
    code: 'saved-rows-unplaced',
    message: `The saved rows of ${what} are left out: the file does not say where they belong.`,
    remedy: 'Give the rows of the nested report with --data-dir DIR or --db URL.',
    place: { file: definitions.get(0)?.file },
  };
}
