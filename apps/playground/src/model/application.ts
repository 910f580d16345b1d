// Finds libraries and their order among the page's files, by the rules in docs/applications.md.
import { baseName, type Diagnostic, extensionOf } from '@dw2doc/core';
import { isProjectFile } from '@dw2doc/parser';
import { folderOf, type HeldFile, type Report } from './workspace.js';

/** A library is a packed file, a folder, or both when the folder holds the file's exports. */
export interface HeldLibrary {
  name: string;
  packed?: HeldFile;
  readonly files: HeldFile[];
}

export interface Target {
  readonly file: HeldFile;
  /** These are the libraries that were found, in the order of the library list. */
  readonly libraries: readonly HeldLibrary[];
  /** There is a warning for each library that cannot be used. */
  readonly warnings: readonly Diagnostic[];
}

export interface Application {
  /** The keys come from `libraryKeyOf`. */
  readonly libraries: ReadonlyMap<string, HeldLibrary>;
  /** A workspace's default target comes first. */
  readonly targets: readonly Target[];
}

/** Under source control, PowerBuilder exports `sub/x.pbl` to `ws_objects/sub/x.pbl.src`. */
const EXPORTS_FOLDER = /(^|\/)ws_objects\/(.*\.pbl)\.src$/i;

const known = new WeakMap<readonly HeldFile[], Application>();

export function applicationOf(files: readonly HeldFile[]): Application {
  const application = known.get(files) ?? findApplication(files);
  known.set(files, application);
  return application;
}

/** The key is the same for a packed library and for its exports. */
export function libraryKeyOf(file: Pick<HeldFile, 'name' | 'isLibrary'>): string {
  const path = file.isLibrary ? file.name : folderOf(file.name).replace(EXPORTS_FOLDER, '$1$2');
  return path.toLowerCase();
}

/** Gives the first target that lists the file's library. */
export function targetOf(file: HeldFile, { libraries, targets }: Application): Target | undefined {
  const home = libraries.get(libraryKeyOf(file));
  return home && targets.find((target) => target.libraries.includes(home));
}

/** Gives the libraries in the order in which this file's reports look names up. */
export function searchOrderFor(file: HeldFile, application: Application) {
  const target = targetOf(file, application);
  const home = application.libraries.get(libraryKeyOf(file));
  const listed = (target ?? application.targets[0])?.libraries ?? [];
  const first = target || !home ? listed : [home, ...listed];
  const all = new Set([...first, ...application.libraries.values()]);
  return [...all].map((library) => ({ library, ordered: listed.includes(library) }));
}

/** Lists the reports, but for those that an export or an earlier library of their target hides. */
export function reportsOf(application: Application): Report[] {
  const { libraries, targets } = application;
  const ordered = new Set([...targets.flatMap((one) => one.libraries), ...libraries.values()]);
  const taken = new Map<Target | HeldLibrary, Set<string>>();
  return [...ordered].flatMap((library) => {
    const scope = targets.find((target) => target.libraries.includes(library)) ?? library;
    const names = taken.get(scope) ?? new Set();
    taken.set(scope, names);
    const files = library.packed ? [...library.files, library.packed] : library.files;
    return files.flatMap((file) =>
      (file.reports ?? []).flatMap((name) => {
        // A saved report is no object of a library, so it neither hides nor is hidden.
        const key = extensionOf(file.name) === '.psr' ? file.name : name.toLowerCase();
        if (names.has(key)) return [];
        names.add(key);
        return [{ file, name }];
      }),
    );
  });
}

/** Of the items whose name ends as the written path does, gives the one that shares most of it. */
export function longestMatch<Item extends { name: string }>(
  written: string,
  items: Iterable<Item>,
): Item | undefined {
  const wanted = stepsOf(written).reverse();
  let best: { item?: Item; shared: number } = { shared: 0 };
  for (const item of items) {
    const steps = stepsOf(item.name).reverse();
    const differsAt = wanted.findIndex((step, index) => step !== steps[index]);
    const shared = differsAt < 0 ? wanted.length : differsAt;
    if (shared > best.shared) best = { item, shared };
  }
  return best.item;
}

function findApplication(files: readonly HeldFile[]): Application {
  const libraries = new Map<string, HeldLibrary>();
  for (const file of files) {
    const key = libraryKeyOf(file);
    const name = folderOf(file.name).replace(EXPORTS_FOLDER, '$1$2');
    const library = libraries.get(key) ?? { name, files: [] };
    libraries.set(key, library);
    if (file.isLibrary) Object.assign(library, { name: file.name, packed: file });
    else library.files.push(file);
  }
  const ofKind = (kind: string) => files.filter(({ project }) => project?.kind === kind);
  const inWorkspaces = ofKind('workspace').flatMap((workspace) =>
    (workspace.project?.paths ?? [])
      .filter(isProjectFile)
      .flatMap((path) => listedIn(workspace, path, ofKind('target')) ?? []),
  );
  const targets = [...new Set([...inWorkspaces, ...ofKind('target')])];
  return { libraries, targets: targets.map((file) => readTarget(file, [...libraries.values()])) };
}

function readTarget(file: HeldFile, all: readonly HeldLibrary[]): Target {
  const libraries = new Set<HeldLibrary>();
  const warnings: Diagnostic[] = [];
  for (const path of file.project?.paths ?? []) {
    const library = listedIn(file, path, all);
    if (library) libraries.add(library);
    else warnings.push(unusable(path, file));
  }
  return { file, libraries: [...libraries], warnings };
}

/** A path that leads to nothing is taken by its longest ending, as one on another drive must be. */
function listedIn<Item extends { name: string }>(
  project: HeldFile,
  written: string,
  items: readonly Item[],
): Item | undefined {
  const path = stepsOf(`${folderOf(project.name)}/${written}`).join('/');
  const exact = items.find(({ name }) => name.toLowerCase() === path);
  return exact ?? longestMatch(written, items);
}

/** Splits a Windows or POSIX path into lower-case names, following any `..` in it. */
function stepsOf(path: string): string[] {
  const steps: string[] = [];
  for (const step of path.trim().toLowerCase().split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps;
}

function unusable(path: string, target: HeldFile): Diagnostic {
  const usual = { severity: 'warning', place: { file: target.name } } as const;
  if (extensionOf(path) === '.pbd') {
    return {
      ...usual,
      code: 'compiled-library',
      message: `The library ${path} is compiled, so what it holds cannot be used.`,
      remedy: 'If reports need it, list the .pbl that it was built from in its place.',
    };
  }
  return {
    ...usual,
    code: 'missing-library',
    message: `The library ${path} is not among your files, so what it holds cannot be used.`,
    remedy: `Add ${baseName(path)}, or the folder that holds it, with --library.`,
  };
}
