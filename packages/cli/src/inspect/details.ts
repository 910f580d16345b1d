import { describeProblem } from '@dw2doc/core';
import type { Inspection } from '@dw2doc/preset';
import { counted, section, table, wrap } from '../terminal/words.js';

const LINE_WIDTH = 96;
const MAX_SHOWN = 60;

const VERDICTS: Record<Inspection['status'], string> = {
  ready: 'It converts, and nothing is missing.',
  partial:
    'It converts, but the missing things and the problems listed below will affect the document.',
  fails: 'It does not convert.',
};

export function detailsOf(inspection: Inspection): string[] {
  const { name, style, release, storedRows, columns, controls, dependencies } = inspection;
  const stored = storedRows > 0 ? `, ${counted(storedRows, 'stored row')}` : '';
  const columnRows = columns.map(({ name, type, databaseName = '', shownBy }) => [
    ...[name, type, databaseName === name ? '' : databaseName],
    shownBy.length > 0 ? `shown by ${shownBy.join(', ')}` : 'not shown',
  ]);
  const controlRows = controls.map(({ name, kind, band, shows = '' }) => [
    name,
    kind,
    band,
    brief(shows),
  ]);
  const argumentRows = inspection.arguments.map(({ name, type, list }) => [
    name,
    list ? `${type} list` : type,
  ]);
  const groupRows = inspection.groups.map(({ level, by }) => [String(level), by.join(', ')]);
  const dependencyRows = dependencies.map(({ kind, name, found }) => [
    kind,
    name,
    found ? 'found' : `missing [missing-${kind}]`,
  ]);
  return [
    `${name}: ${style}, release ${release}${stored}`,
    VERDICTS[inspection.status],
    ...section('Data columns', table(columnRows)),
    ...section('Controls', table(controlRows)),
    ...section('Arguments', table(argumentRows)),
    ...section('Groups', table(groupRows)),
    ...section('Sort', indented(inspection.sort)),
    ...section('Filter', indented(inspection.filter)),
    ...section('SQL', indented(inspection.sql)),
    ...section('Dependencies', table(dependencyRows)),
    ...section('Problems', inspection.unsupported.map(describeProblem).flatMap(indented)),
    ...section('Names for templates', placeholderLines(inspection.templateNames)),
  ];
}

function brief(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return line.length > MAX_SHOWN ? `${line.slice(0, MAX_SHOWN - 1)}…` : line;
}

function indented(text: string | undefined): string[] {
  return text?.split(/\r\n|[\r\n]/).map((line) => `  ${line}`.trimEnd()) ?? [];
}

function placeholderLines(names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const placeholders = names.map((name) => `{${name}}`).join(' ');
  return wrap(placeholders, LINE_WIDTH - 2).map((line) => `  ${line}`);
}
