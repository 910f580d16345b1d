import { join } from 'node:path';
import { fileNames } from '@dw2doc/preset/batch';
import { labelOf, nameOf, type Source } from '../inputs/find-sources.js';
import type { Ledger } from './ledger.js';
import type { Target } from './target.js';
import type { Document } from './work.js';

/** A report, or a part of one, that wants a file of its own. */
export interface Piece {
  readonly source: Source;
  readonly name: string;
  readonly part?: Document['part'];
}

export function wholeReports(sources: readonly Source[]): Piece[] {
  return sources.map((source) => ({ source, name: nameOf(source) }));
}

export function planDocuments(
  pieces: readonly Piece[],
  target: Target,
  ledger: Ledger,
): Document[] {
  const { kind, path, writer } = target;
  if (pieces.length === 0) return [];
  if (kind !== 'folder') return [{ sources: pieces.map(({ source }) => source), output: path }];
  const names = fileNames(pieces.map(({ name }) => name));
  return pieces.map(({ source, name, part }, index) => {
    const output = join(path, `${names[index]}.${writer.format}`);
    if (!part && names[index] !== name.normalize()) ledger.tell(renamed(source, output));
    return { sources: [source], output, part };
  });
}

function renamed(source: Source, output: string) {
  return {
    severity: 'note',
    code: 'output-renamed',
    message: `Its name is taken by another report or cannot be a file's, so it goes to ${output}.`,
    remedy: 'To choose the name, convert it by itself with -o FILE.',
    place: { file: labelOf(source) },
  } as const;
}
