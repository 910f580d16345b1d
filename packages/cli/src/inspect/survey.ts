import type { Inspection } from '@dw2doc/preset';
import { libraryNameOf, type ReportSource } from '../inputs/report-source.js';

/** One DataWindow, as a part of its application. */
export interface Surveyed extends Inspection {
  readonly library: string;
  /** The DataWindows that nest it or show it as a drop-down. */
  readonly usedBy: readonly string[];
}

export interface Inspected {
  readonly source: ReportSource;
  readonly inspection: Inspection;
}

export interface Entry {
  readonly source: ReportSource;
  readonly dataWindow: Surveyed;
}

/** Adds what only the whole application can tell of each DataWindow. The order is kept. */
export function survey(all: readonly Inspected[]): Entry[] {
  const users = new Map<string, Set<string>>();
  // How a DataWindow is used says more of its purpose than its design does.
  const purposes = new Map<string, Inspection['purpose']>();
  for (const { inspection } of all) {
    for (const { kind, name, via } of inspection.dependencies) {
      if (kind === 'picture' || via !== undefined) continue;
      const key = name.toLowerCase();
      users.set(key, (users.get(key) ?? new Set<string>()).add(inspection.name));
      if (purposes.get(key) !== 'report') purposes.set(key, kind);
    }
  }
  return all.map(({ source, inspection }) => {
    const key = inspection.name.toLowerCase();
    const dataWindow: Surveyed = {
      ...inspection,
      purpose: purposes.get(key) ?? inspection.purpose,
      library: libraryNameOf(source),
      usedBy: [...(users.get(key) ?? [])],
    };
    return { source, dataWindow };
  });
}

/** All that a search looks through, in lower case. */
export function searchTextOf({ name, library, style, status, obstacles }: Surveyed): string {
  return [name, library, style, status, ...obstacles.map(({ reason, code }) => `${reason} ${code}`)]
    .join(' ')
    .toLowerCase();
}

export function matches(dataWindow: Surveyed, words = ''): boolean {
  const text = searchTextOf(dataWindow);
  return words
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}
