import type { Inspection } from '@dw2doc/preset';
import { counted, section, someOf, table } from '../terminal/words.js';

type Summary = ReturnType<typeof summarise>;

/** What a migration has to deal with, the most widespread first. */
export function summarise(inspections: readonly Inspection[], unreadable: number) {
  const count = (wanted: Inspection['status']) =>
    inspections.filter(({ status }) => status === wanted).length;
  const missingOf = ({ dependencies }: Inspection) =>
    dependencies.filter(({ found }) => !found).map(({ kind, name }) => `${kind} ${name}`);
  return {
    total: inspections.length + unreadable,
    ready: count('ready'),
    partial: count('partial'),
    fails: count('fails'),
    unreadable,
    styles: tally(inspections, ({ style }) => [style]),
    missing: tally(inspections, missingOf),
    unsupported: tally(inspections, ({ unsupported }) => unsupported.map(({ message }) => message)),
  };
}

export function summaryLines(summary: Summary, inspections: readonly Inspection[]): string[] {
  const { total, ready, partial, fails, unreadable } = summary;
  const rows = inspections.map(({ name, style, columns, sql, status }) => [
    ...[name, style, counted(columns.length, 'column')],
    ...[sql === undefined ? 'external' : 'SQL', status],
  ]);
  const verdicts: [number, string][] = [
    [ready, 'ready'],
    [partial, 'partial: something is missing or unsupported'],
    [fails, 'would fail'],
    [unreadable, 'unreadable'],
  ];
  const byUse = (tallies: Summary['missing']) =>
    table(
      tallies.map(({ what, dataWindows }) => [
        String(dataWindows.length),
        `${what} (${someOf(dataWindows)})`,
      ]),
    );
  const styles = summary.styles.map(({ what, dataWindows }) => [String(dataWindows.length), what]);
  return [
    ...section('DataWindows', table(rows)),
    ...section('Missing', byUse(summary.missing)),
    ...section('Unsupported', byUse(summary.unsupported)),
    ...section('Styles', table(styles)),
    ...section(
      `Of ${counted(total, 'DataWindow')}`,
      table(
        verdicts.filter(([count]) => count > 0).map(([count, verdict]) => [String(count), verdict]),
      ),
    ),
    '',
    'For all there is to know of one, add --name NAME.',
  ].slice(1);
}

function tally(inspections: readonly Inspection[], thingsOf: (one: Inspection) => string[]) {
  const tallies = new Map<string, { what: string; dataWindows: string[] }>();
  for (const inspection of inspections) {
    for (const what of new Set(thingsOf(inspection))) {
      const entry = tallies.get(what) ?? { what, dataWindows: [] };
      tallies.set(what, entry);
      entry.dataWindows.push(inspection.name);
    }
  }
  return [...tallies.values()].sort((a, b) => b.dataWindows.length - a.dataWindows.length);
}
