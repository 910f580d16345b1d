import {
  type Diagnostic,
  duplicateName,
  failure,
  nearestName,
  type Options,
  type Pipeline,
  type Problem,
} from '@dw2doc/core';
import { SourceCollector } from './collect-sources.js';
import { libraryPathOf, nameOf, type ReportSource } from './report-source.js';

export { labelOf, nameOf, type ReportSource } from './report-source.js';

export interface Found {
  readonly sources: readonly ReportSource[];
  /** Every file that holds some. */
  readonly files: readonly string[];
  /** The folders, in those given, that hold some. A report may nest one from any of them. */
  readonly folders: readonly string[];
  /** The inputs are of a kind that can hold several, however many these hold. */
  readonly plural: boolean;
  /** One for each input that could not be listed. */
  readonly errors: readonly Diagnostic[];
  /** What is wrong with the application as a whole, such as a library that is missing. */
  readonly warnings: readonly Problem[];
}

export interface Search {
  readonly inputs: readonly string[];
  /** The values of `--library`. */
  readonly libraries: readonly string[];
  /** Only the DataWindow with this name is wanted. */
  readonly name?: string;
}

/** The DataWindows in these files, folders and project files. */
export async function findSources(
  { inputs, libraries, name }: Search,
  pipeline: Pipeline,
  options: Options,
): Promise<Found> {
  const collector = new SourceCollector(pipeline, options, libraries);
  for (const input of inputs) await collector.add(input);
  const { sources, errors, folders, files, hasTarget } = collector;
  const matches = name === undefined ? [] : named(name, sources, errors.length > 0);
  const holdsMany =
    inputs.length > 1 || hasTarget || folders.size > 0 || sources.some(({ entry }) => entry);
  return {
    sources: name === undefined ? sources : matches.slice(0, 1),
    files: [...files.values()],
    folders: [...folders],
    plural: holdsMany && name === undefined,
    errors,
    warnings: [...collector.warnings, ...duplicatesAmong(matches)],
  };
}

function named(
  name: string,
  sources: readonly ReportSource[],
  someUnread: boolean,
): ReportSource[] {
  const wanted = name.replace(/\.srd$/i, '').toLowerCase();
  const matches = sources.filter((source) => nameOf(source).toLowerCase() === wanted);
  if (matches.length > 0 || someUnread) return matches;
  const meant = nearestName(wanted, sources.map(nameOf));
  throw failure({
    code: 'unknown-entry',
    message: `The input has no DataWindow called ${name}.`,
    remedy: meant ? `Did you mean --name ${meant}?` : '"dw2doc inspect" lists the names.',
    place: { file: sources[0]?.path === sources.at(-1)?.path ? sources[0]?.path : undefined },
  });
}

/** A copy on a target's list hides one that is on no list, so that needs no warning. */
function duplicatesAmong([taken, ...others]: readonly ReportSource[]): Problem[] {
  const other = others.find(({ target }) => target?.listsIt || !taken?.target?.listsIt);
  if (!taken || !other) return [];
  const placeOf = (source: ReportSource) => (source.entry ? libraryPathOf(source) : source.path);
  return [duplicateName(nameOf(taken), placeOf(taken), placeOf(other))];
}
