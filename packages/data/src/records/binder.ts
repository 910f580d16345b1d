import { type Column, failure, type Job, nearestName, type Place } from '@dw2doc/core';
import { isBlank, quoteCell } from '../cells/cell.js';
import { countMatches, type NameMatcher, repeatedHeadings, UNMATCHED } from './column-names.js';
import { type BoundRecord, placeOf, type RawRecord, type RecordSource } from './record.js';

const MAX_LISTED = 8;
const MAX_REMEMBERED_SHAPES = 1000;

export interface BinderContext {
  readonly source: RecordSource;
  readonly columns: readonly Column[];
  readonly match: NameMatcher;
  readonly reporter: Pick<Job, 'warn' | 'note'>;
}

/** Puts the cells of records in the order of the columns, and reports what has no place. */
export class Binder {
  private readonly everNamed = new Set<number>();
  private readonly byShape = new Map<string, readonly number[]>();
  private readonly unmatchedNames = new Set<string>();
  /** Names that were read by position once, and so keep their column. */
  private readonly adopted = new Map<string, number>();
  private lastNames: readonly string[] | undefined;
  /** For each cell, its column. Undefined when cells are simply in order. */
  private targets: readonly number[] | undefined;
  private width: number;
  private named = false;
  private shortRowReported = false;

  constructor(private readonly context: BinderContext) {
    this.width = context.columns.length;
  }

  useHeading(headings: readonly string[], place: Place): void {
    const width = headings.findLastIndex(Boolean) + 1;
    this.useTargets(this.targetsFor(headings.slice(0, width), place));
    this.reportNames();
  }

  bind(record: RawRecord, row: number): BoundRecord {
    const { cells, line, names } = record;
    if (names !== this.lastNames) this.useNames(record, row);
    const fault = cells.length === this.width ? undefined : this.checkWidth(record, row);
    const { targets } = this;
    if (!targets) return { cells, line, row, fault };
    const ordered = new Array<unknown>(this.context.columns.length);
    for (let at = 0; at < targets.length; at++) {
      const target = targets[at] ?? UNMATCHED;
      if (target !== UNMATCHED) ordered[target] = cells[at];
    }
    return { cells: ordered, line, row, fault };
  }

  /** Keys may come and go from one record to the next, so this waits for the last. */
  reportNames(): void {
    const { columns, reporter, source } = this.context;
    if (!this.named) return;
    this.named = false;
    const place = { file: source.file };
    const missing = columns.filter((_, at) => !this.everNamed.has(at)).map(({ name }) => name);
    if (missing.length > 0) {
      reporter.warn({
        code: 'missing-column',
        message: `The data has no values for ${list(missing)}, which will be empty.`,
        remedy:
          "Add them to the data, with the column's name, database name or label as the heading.",
        place,
      });
    }
    const [unmatched] = this.unmatchedNames;
    if (unmatched === undefined) return;
    const meant = nearestName(unmatched, missing);
    reporter.warn({
      code: 'unknown-column',
      message: `The report has no column for ${list([...this.unmatchedNames].map(quoteCell))} in the data, so that is not used.`,
      remedy: meant ? `Rename ${quoteCell(unmatched)} if it means ${meant}.` : this.columnList(),
      place,
    });
  }

  private useNames({ names, line }: RawRecord, row: number): void {
    this.lastNames = names;
    if (!names) return this.useTargets(this.context.columns.map((_, at) => at));
    const shape = names.join('\n');
    const place = placeOf(this.context.source.file, { line, row });
    const targets = this.byShape.get(shape) ?? this.targetsFor(names, place);
    if (this.byShape.size < MAX_REMEMBERED_SHAPES) this.byShape.set(shape, targets);
    this.useTargets(targets);
  }

  private useTargets(targets: readonly number[]): void {
    const inOrder = targets.every((target, at) => target === at);
    this.targets = inOrder ? undefined : targets;
    this.width = targets.length;
  }

  private targetsFor(names: readonly string[], place: Place): number[] {
    const { columns, match } = this.context;
    const matches = this.withAdopted(names, match(names));
    const targets = this.standInOrder(matches) ? this.byPosition(names, matches, place) : matches;
    const useless = countMatches(targets) === 0 && this.everNamed.size === 0;
    if (useless && names.length > 0 && columns.length > 0) {
      const message = `The data does not match this report: no column is called ${list(names.map(quoteCell), 'or')}.`;
      throw failure({ code: 'unknown-column', message, remedy: this.columnList(), place });
    }
    this.named = true;
    this.reportRepeats(names, targets, place);
    targets.forEach((target, at) => {
      if (target !== UNMATCHED) this.everNamed.add(target);
      else if (this.unmatchedNames.size < MAX_REMEMBERED_SHAPES) {
        this.unmatchedNames.add(names[at] || `column ${at + 1}`);
      }
    });
    // Blank margins of a sheet are no loss.
    if (this.context.source.laidOutByHand) this.ignoreMargins(names);
    return targets;
  }

  /** Equal headings that are not in their columns' own places can be told apart only by a guess. */
  private reportRepeats(names: readonly string[], targets: readonly number[], place: Place): void {
    const { columns, reporter } = this.context;
    for (const positions of repeatedHeadings(names, targets)) {
      if (positions.every((at) => targets[at] === at)) continue;
      const meant = positions.map((at) => columns[targets[at] ?? UNMATCHED]?.name ?? '');
      reporter.warn({
        code: 'ambiguous-heading',
        message: `${quoteCell(names[positions[0] ?? 0])} is a heading ${positions.length} times, and is read from left to right as ${list(meant)}.`,
        remedy: 'Use the column names as headings.',
        place,
      });
    }
  }

  private withAdopted(names: readonly string[], matches: readonly number[]): number[] {
    return matches.map((match, at) => {
      const adopted = this.adopted.get(names[at] ?? '');
      return match !== UNMATCHED || adopted === undefined || matches.includes(adopted)
        ? match
        : adopted;
    });
  }

  private ignoreMargins(names: readonly string[]): void {
    for (let at = 0; names[at] === ''; at++) this.unmatchedNames.delete(`column ${at + 1}`);
  }

  /** There is a name for each column, and all that are known are in their columns' places. */
  private standInOrder(matches: readonly number[]): boolean {
    if (matches.length !== this.context.columns.length) return false;
    const keyed = this.lastNames !== undefined;
    const known = countMatches(matches) > 0 && !this.context.source.ordered;
    if (keyed && (known || this.everNamed.size > 0)) return false;
    return matches.every((match, at) => match === at || match === UNMATCHED);
  }

  private byPosition(names: readonly string[], matches: readonly number[], place: Place) {
    const { columns, reporter } = this.context;
    const pairs = columns.flatMap(({ name }, at) =>
      matches[at] === UNMATCHED ? [`${quoteCell(names[at])} as ${name}`] : [],
    );
    names.forEach((name, at) => this.adopted.set(name, at));
    if (pairs.length > 0) {
      reporter.warn({
        code: 'matched-by-position',
        message: `Names that match no column are read by position: ${list(pairs)}.`,
        remedy: this.lastNames
          ? 'Use the column names as headings.'
          : 'Use the column names as headings, or give --data-heading no if this row is data.',
        place,
      });
    }
    return columns.map((_, at) => at);
  }

  private checkWidth({ cells, line }: RawRecord, row: number): BoundRecord['fault'] {
    const { source, reporter } = this.context;
    const counts = `${cells.length} where ${this.width} are expected`;
    if (cells.length > this.width) {
      const extra = cells.slice(this.width).find((cell) => !isBlank(cell));
      if (extra === undefined) return undefined;
      return {
        code: 'too-many-values',
        message: `The row has too many values, ${counts}: ${quoteCell(extra)} has no column.`,
        remedy: `Put quotes around any value that holds the separator, or give --end-column ${this.width}.`,
      };
    }
    if (source.ragged || this.shortRowReported) return undefined;
    this.shortRowReported = true;
    reporter.warn({
      code: 'too-few-values',
      message: `The row has too few values, ${counts}. Such rows are empty in their last columns.`,
      remedy: 'Check that no value is missing from the middle, and that the data is not cut short.',
      place: placeOf(source.file, { line, row }),
    });
    return undefined;
  }

  private columnList(): string {
    return `The columns are ${list(this.context.columns.map(({ name }) => name))}.`;
  }
}

function list(items: readonly string[], conjunction = 'and'): string {
  const hidden = items.length - MAX_LISTED;
  const shown = hidden > 1 ? [...items.slice(0, MAX_LISTED), `${hidden} more`] : items;
  if (shown.length < 2) return shown[0] ?? 'none';
  return `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}
