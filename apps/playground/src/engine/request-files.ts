import { baseName, extensionOf, type Files, type Library, type SourceFile } from '@dw2doc/core';
import {
  applicationOf,
  type HeldLibrary,
  libraryKeyOf,
  longestMatch,
  searchOrderFor,
} from '../model/application.js';
import type { Request } from '../model/request.js';
import type { HeldFile } from '../model/workspace.js';
import { read, textFile } from './read.js';

/** This is told of each file that a conversion asks for. An edited source has no held file. */
export type Watcher = (file: SourceFile, held?: HeldFile) => void;

const indexes = new WeakMap<readonly HeldFile[], Map<string, HeldFile[]>>();

/** Gives what the request's report may reach, with its libraries in their order. */
export function filesOf(request: Request, watch: Watcher): Files {
  const { report, library, extras, edits } = request;
  const application = applicationOf(library);

  function open(held: HeldFile | undefined): SourceFile | undefined {
    const file = held && read(held);
    if (file) watch(file, held);
    return file;
  }

  function editIn(home: HeldLibrary, name: string): SourceFile | undefined {
    const edit = edits.find(
      ({ report: edited }) =>
        keyOf(`${edited.name}.srd`) === keyOf(name) &&
        application.libraries.get(libraryKeyOf(edited.file)) === home,
    );
    const file = edit && textFile(`${edit.report.name}.srd`, edit.source);
    if (file) watch(file);
    return file;
  }

  const libraries = searchOrderFor(report.file, application).map(
    ({ library: home, ordered }): Library => ({
      name: home.name,
      ordered,
      find: (name) => editIn(home, name) ?? open(findIn(home.files, name)),
      list: (extension) => namesIn(home.files, extension),
      packed: () => home.packed && read(home.packed),
    }),
  );
  const beside = application.libraries.get(libraryKeyOf(report.file))?.files ?? [];
  return {
    find(name) {
      const namesakes = [beside, library, extras].flatMap((files) => namesakesIn(files, name));
      return open(longestMatch(name, namesakes));
    },
    list: (extension) => [...new Set([library, extras].flatMap((one) => namesIn(one, extension)))],
    libraries: () => libraries,
  };
}

function findIn(files: readonly HeldFile[], name: string): HeldFile | undefined {
  return namesakesIn(files, name)[0];
}

function namesakesIn(files: readonly HeldFile[], name: string): readonly HeldFile[] {
  return indexOf(files).get(keyOf(name)) ?? [];
}

function namesIn(files: readonly HeldFile[], extension: string): string[] {
  return [...indexOf(files).keys()].filter((name) => extensionOf(name) === extension);
}

function indexOf(files: readonly HeldFile[]): Map<string, HeldFile[]> {
  const known = indexes.get(files);
  if (known) return known;
  const index = new Map<string, HeldFile[]>();
  for (const file of files) {
    index.set(keyOf(file.name), [...(index.get(keyOf(file.name)) ?? []), file]);
  }
  indexes.set(files, index);
  return index;
}

function keyOf(path: string): string {
  return baseName(path).trim().toLowerCase();
}
