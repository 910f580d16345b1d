import type { Definition } from '../definition/definition.js';
import { failure } from '../diagnostics/diagnostic.js';
import type { DefinitionEntry, DefinitionReader, Job } from '../plugin/contract.js';
import {
  baseName,
  extensionOf,
  type Files,
  type Library,
  type SourceFile,
} from '../plugin/files.js';
import { librariesOf } from '../plugin/libraries.js';
import { firstCopy } from './first-copy.js';
import { type OpenLibrary, openLibrary } from './open-library.js';

/** The definitions and other sources that one job can reach, each read at most once. */
export interface Catalog {
  /** Reads an input. Its other entries are searched first, unless a target says otherwise. */
  open(file: SourceFile): Promise<readonly DefinitionEntry[]>;
  find(name: string, parent?: Definition): Promise<Definition | undefined>;
  findSource(name: string): Promise<SourceFile | undefined>;
  listSources(extension: string): Promise<string[]>;
}

export function createCatalog(job: () => Job): Catalog {
  const inputs: { file: SourceFile; library: OpenLibrary }[] = [];
  const found = new Map<string, Definition | undefined>();
  let forDefinitions: OpenLibrary[] | undefined;
  let forSources: OpenLibrary[] | undefined;

  function librariesIn(files: Files): readonly Library[] {
    const readers = job().parts.readers.filter(({ library }) => library);
    const extensions = readers.flatMap((reader) => reader.extensions);
    return librariesOf(files, extensions);
  }

  function searchOrder(): OpenLibrary[] {
    if (forDefinitions) return forDefinitions;
    const libraries = librariesIn(job().files);
    const first: OpenLibrary[] = [];
    const rest = new Set(libraries);
    for (const input of inputs) {
      const home = libraries.find((library) => holds(library, input.file));
      if (home?.ordered) continue;
      first.push(home ? openLibrary(home, job()) : input.library);
      if (home) rest.delete(home);
    }
    return (forDefinitions = [...first, ...[...rest].map((one) => openLibrary(one, job()))]);
  }

  function sourceOrder(): OpenLibrary[] {
    const { sourceFiles } = job().options;
    if (!sourceFiles) return searchOrder();
    return (forSources ??= librariesIn(sourceFiles).map((one) => openLibrary(one, job())));
  }

  return {
    async open(file) {
      const entries = await readerFor(file, job()).read(file, job());
      const library = {
        name: file.name,
        find: () => undefined,
        list: () => [],
        packed: () => file,
      };
      inputs.push({ file, library: openLibrary(library, job(), entries) });
      forDefinitions = undefined;
      return entries;
    },
    async find(written, parent) {
      const name = written.trim().toLowerCase();
      const saved = parent?.savedChildren?.map((child) => child.definition) ?? [];
      const savedChild = named(saved, name);
      if (savedChild || name === '') return savedChild;
      if (!found.has(name)) {
        const lookIn = (library: OpenLibrary) => library.definition(name);
        const copy = await firstCopy(name, searchOrder(), lookIn, job());
        found.set(name, await copy?.load());
      }
      return found.get(name);
    },
    async findSource(written) {
      const name = written.trim().toLowerCase();
      const copy = await firstCopy(name, sourceOrder(), (library) => library.source(name), job());
      return copy?.load();
    },
    async listSources(extension) {
      const names = new Set<string>();
      for (const library of sourceOrder()) {
        for (const name of await library.sourceNames(extension)) names.add(name.toLowerCase());
      }
      return [...names];
    },
  };
}

export function named<Item extends { readonly name: string }>(
  items: readonly Item[],
  name: string,
): Item | undefined {
  return items.find((item) => item.name.toLowerCase() === name.toLowerCase());
}

/** Tells whether the library is this very file, however the two paths are spelt. */
function holds(library: Library, { name, bytes }: SourceFile): boolean {
  if (baseName(library.name).toLowerCase() !== baseName(name).toLowerCase()) return false;
  const own = library.packed?.()?.bytes;
  if (own?.length !== bytes.length) return false;
  if (own === bytes) return true;
  for (let at = 0; at < bytes.length; at++) if (own[at] !== bytes[at]) return false;
  return true;
}

function readerFor(file: SourceFile, job: Job): DefinitionReader {
  const { readers } = job.parts;
  const extension = extensionOf(file.name);
  // Source that was pasted or piped has no telling name, and the first reader is the text one.
  const fallback = extension === '' || extension === '.txt' ? readers[0] : undefined;
  const reader = readers.findLast(({ extensions }) => extensions.includes(extension)) ?? fallback;
  if (reader) return reader;
  throw failure({
    code: 'unknown-input',
    message: 'This is not a kind of file that holds a DataWindow.',
    remedy: `If it holds the rows, put --data before it. A DataWindow is read from a file such as ${readers[0]?.extensions[0] ?? 'its source'}, or from a library or a target.`,
    place: { file: file.name },
  });
}
