import type { Inspection } from '@dw2doc/preset';
import { counted, grouped, section, someOf, table } from '../terminal/words.js';
import type { Surveyed } from './survey.js';

const MAX_LISTED = 15;
const EXPLAIN = '"dw2doc explain CODE" says what a code in brackets means.';

interface Counted {
  readonly what: string;
  /** The code of the diagnostic that a conversion would give. */
  readonly code?: string;
}

type Summary = ReturnType<typeof summarise>;

/** What a migration has to deal with, the most widespread first. */
export function summarise(inspections: readonly Inspection[], unreadable: number) {
  const count = (wanted: Inspection['status']) =>
    inspections.filter(({ status }) => status === wanted).length;
  const missingOf = ({ dependencies }: Inspection) =>
    dependencies
      .filter(({ found }) => !found)
      .map(({ kind, name }) => ({ what: `${kind} ${name}`, code: `missing-${kind}` }));
  const unsupportedOf = ({ unsupported }: Inspection) =>
    unsupported.map(({ message, code }) => ({ what: message, code }));
  return {
    total: inspections.length + unreadable,
    ready: count('ready'),
    partial: count('partial'),
    fails: count('fails'),
    unreadable,
    styles: tally(inspections, ({ style }) => [{ what: style }]),
    missing: tally(inspections, missingOf),
    unsupported: tally(inspections, unsupportedOf),
  };
}

export function verdictLines({ total, ready, partial, fails, unreadable }: Summary): string[] {
  const verdicts: [number, string][] = [
    [ready, 'ready'],
    [partial, 'partial: something is missing or unsupported'],
    [fails, 'would fail'],
    [unreadable, 'unreadable'],
  ];
  const rows = verdicts
    .filter(([count]) => count > 0)
    .map(([count, text]) => [String(count), text]);
  return total === 0
    ? ['No DataWindow matches.']
    : [`Of ${counted(total, 'DataWindow')}`, ...table(rows)];
}

export function summaryLines(summary: Summary, dataWindows: readonly Surveyed[]): string[] {
  const rows = dataWindows.map((one) => [
    one.name,
    one.library,
    one.style,
    one.status,
    reasonOf(one),
  ]);
  const styles = summary.styles.map(({ what, dataWindows: names }) => [String(names.length), what]);
  return [
    ...verdictLines(summary),
    ...section('Missing', mostWidespread(summary.missing)),
    ...section('Problems', mostWidespread(summary.unsupported)),
    ...section('Styles', table(styles)),
    ...section('DataWindows', table(rows)),
    '',
    'Add --only WORDS to filter, --name NAME for all about one, or --gallery FOLDER/ for pictures.',
    ...(dataWindows.some(({ obstacles }) => obstacles.length > 0) ? [EXPLAIN] : []),
  ];
}

function reasonOf({ obstacles: [first, ...others] }: Inspection): string {
  if (!first) return '';
  const reason = `${first.reason} [${first.code}]`;
  return others.length > 0 ? `${reason} (and ${others.length} more)` : reason;
}

function mostWidespread(tallies: Summary['missing']): string[] {
  const rows = tallies
    .slice(0, MAX_LISTED)
    .map(({ what, code, dataWindows }) => [
      String(dataWindows.length),
      `${what} [${code}] (${someOf(dataWindows)})`,
    ]);
  const rest = tallies.length - rows.length;
  return [...table(rows), ...(rest > 0 ? [`  and ${grouped(rest)} more, which --json lists`] : [])];
}

function tally(inspections: readonly Inspection[], thingsOf: (one: Inspection) => Counted[]) {
  const tallies = new Map<string, Counted & { dataWindows: string[] }>();
  for (const inspection of inspections) {
    const things = new Map(thingsOf(inspection).map((thing) => [thing.what, thing]));
    for (const [what, thing] of things) {
      const entry = tallies.get(what) ?? { ...thing, dataWindows: [] };
      tallies.set(what, entry);
      entry.dataWindows.push(inspection.name);
    }
  }
  return [...tallies.values()].sort((a, b) => b.dataWindows.length - a.dataWindows.length);
}
