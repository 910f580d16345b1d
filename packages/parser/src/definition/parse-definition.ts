import { type Definition, failure, type Problem, type Statement } from '@dw2doc/core';
import { readFrame } from '../syntax/frame.js';
import { readStatements } from '../syntax/statements.js';
import { isBand, readBands, readGroups } from './bands.js';
import { isControl, readControls } from './controls.js';
import { toStatement } from './properties.js';
import { readStoredRows } from './stored-rows.js';
import { readTable } from './table.js';

const STRUCTURAL_KINDS = new Set(['datawindow', 'table', 'group']);

/** Parses DataWindow source. With no job to warn, whatever would be lost is a failure. */
export function parseDefinition(source: string, file = 'report'): Definition {
  return parseSource(source, file, (problem) => {
    throw failure(problem);
  });
}

export function parseSource(
  text: string,
  file: string,
  warn: (problem: Problem) => void,
): Definition {
  const frame = readFrame(text, file);
  const items = readStatements(frame, warn);
  const statements = items.filter(({ key }) => key !== 'data').map(toStatement);
  const ofKind = (kind: string) => statements.filter((statement) => statement.kind === kind);
  const rest = statements.filter((one) => !STRUCTURAL_KINDS.has(one.kind) && !isBand(one));
  const table = readTable(ofKind('table').at(-1));
  const groups = readGroups(ofKind('group'));
  const storedRows = items
    .filter(({ key }) => key === 'data')
    .flatMap((data) => readStoredRows(data, table.columns, frame.source, warn));
  return {
    name: frame.name,
    file,
    release: frame.release,
    settings: merged(ofKind('datawindow')),
    ...table,
    bands: readBands(statements.filter(isBand), groups),
    groups,
    controls: readControls(rest.filter(isControl), { ...table, controls: [] }),
    statements: rest.filter((statement) => !isControl(statement)),
    ...(storedRows.length > 0 && { storedRows }),
  };
}

function merged(statements: readonly Statement[]) {
  return new Map(statements.flatMap(({ properties }) => [...properties]));
}
