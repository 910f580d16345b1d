import { join } from 'node:path';
import { fileNames } from '@dw2doc/preset/batch';
import { labelOf, nameOf, type ReportSource } from '../inputs/find-sources.js';
import type { RunReport } from './run-report.js';
import type { Target } from './target.js';
import type { Document } from '../documents/work.js';

/** A report, or a part of one, that wants a file of its own. */
export interface Piece {
  readonly source: ReportSource;
  readonly name: string;
  readonly part?: Document['part'];
}

export function wholeReports(sources: readonly ReportSource[]): Piece[] {
  return sources.map((source) => ({ source, name: nameOf(source) }));
}

export function planDocuments(
  pieces: readonly Piece[],
  target: Target,
  runReport: RunReport,
): Document[] {
  const { kind, path, writer } = target;
  if (pieces.length === 0) return [];
  if (kind !== 'folder') return [{ sources: pieces.map(({ source }) => source), output: path }];
  const names = fileNames(pieces.map(({ name }) => name));
  return pieces.map(({ source, name, part }, index) => {
    const output = join(path, `${names[index]}.${writer.format}`);
    if (!part && names[index] !== name.normalize()) runReport.tell(renamed(source, output));
    return { sources: [source], output, part };
  });
}

function renamed(source: ReportSource, output: string) {
  return {
    severity: 'note',
    code: 'output-renamed',
    message: `The report is written to ${output}, because its own name is taken or cannot be a file name.`,
    remedy: 'To choose the name, convert it by itself with --output FILE.',
    place: { file: labelOf(source) },
  } as const;
}
