import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { extensionOf, isFailure, type Problem } from '@dw2doc/core';
import { isProjectFile, readProject } from '@dw2doc/parser';
import { type Disk, keyOf, type Root, stepsOf, stepsWithin } from './disk.js';
import { readSourceFile } from './read-file.js';

/** A library on disk: a packed file, a folder of sources, or both. @internal */
export interface LibraryPaths {
  readonly packed?: string;
  readonly folder?: string;
}

/** @internal */
export interface Target {
  readonly file: string;
  /** Those that can be read, in the order of the library list. */
  readonly libraries: readonly LibraryPaths[];
}

/** What reading a project file needs. @internal */
export interface ProjectContext {
  readonly disk: Disk;
  /** The files and folders that the user gave. */
  readonly reach: readonly Root[];
  warn(problem: Problem): void;
}

/** Somewhere that a listed path may be: so many steps below a root. */
interface Candidate {
  readonly root: Root;
  readonly steps: readonly string[];
}

/** Under source control, PowerBuilder exports `sub/x.pbl` to the folder `ws_objects/sub/x.pbl.src`. */
const EXPORTS_FOLDER = 'ws_objects';
const EXPORTS_ENDING = '.src';

const WINDOWS_ABSOLUTE = /^(?:[a-z]:|[\\/])/i;
const MAX_STEPS = 32;

/** Is the same for a library and for the folder of its exports, and for no other. @internal */
export function libraryKey(path: string): string {
  const steps = stepsOf(keyOf(resolve(path)));
  const at = steps.lastIndexOf(EXPORTS_FOLDER);
  const isExports = at >= 0 && steps.at(-1)?.endsWith(`.pbl${EXPORTS_ENDING}`);
  if (!isExports) return steps.join('/');
  return steps.toSpliced(at, 1).join('/').slice(0, -EXPORTS_ENDING.length);
}

/** The target that a project file is, or the targets that it lists, default first. @internal */
export function readTargets(file: string, context: ProjectContext): Target[] {
  const { kind, paths } = readProject(readSourceFile(file));
  if (kind === 'target') return [targetOf(file, paths, context)];
  return paths.flatMap((written) => {
    // A workspace may also list targets of other kinds, such as C# projects.
    if (!isProjectFile(written)) return [];
    const candidates = candidatesFor(written, file, context);
    const path = candidates.map((candidate) => pathOf(candidate, context)).find(Boolean);
    if (path !== undefined) return listedTarget(path, context);
    context.warn(notFound('target', written, file, context));
    return [];
  });
}

/** The targets of several project files, each once. A broken file costs a warning. @internal */
export function readAllTargets(files: readonly string[], context: ProjectContext): Target[] {
  const isWorkspace = (file: string) => ['.pbw', '.pbsln'].includes(extensionOf(file));
  const ordered = [...files.filter(isWorkspace), ...files.filter((file) => !isWorkspace(file))];
  const targets = new Map<string, Target>();
  for (const file of ordered) {
    if (targets.has(resolve(file))) continue;
    for (const target of orWarning(() => readTargets(file, context), context)) {
      if (!targets.has(resolve(target.file))) targets.set(resolve(target.file), target);
    }
  }
  return [...targets.values()];
}

function listedTarget(file: string, context: ProjectContext): Target[] {
  return orWarning(() => {
    const { kind, paths } = readProject(readSourceFile(file));
    return kind === 'target' ? [targetOf(file, paths, context)] : [];
  }, context);
}

function orWarning(read: () => Target[], { warn }: ProjectContext): Target[] {
  try {
    return read();
  } catch (error) {
    if (!isFailure(error)) throw error;
    warn(error.diagnostic);
    return [];
  }
}

function targetOf(file: string, paths: readonly string[], context: ProjectContext): Target {
  const libraries = paths.flatMap((written) => {
    if (extensionOf(written) === '.pbd') {
      context.warn(compiledLibrary(written, file));
      return [];
    }
    for (const candidate of candidatesFor(written, file, context)) {
      const library = libraryAt(candidate, context);
      if (library) return [library];
    }
    context.warn(notFound('library', written, file, context));
    return [];
  });
  return { file, libraries };
}

function libraryAt(candidate: Candidate, context: ProjectContext): LibraryPaths | undefined {
  const path = pathOf(candidate, context);
  if (path !== undefined && context.disk.root(path).isFolder) return { folder: path };
  const { root, steps } = candidate;
  const exported = steps.with(-1, `${steps.at(-1)}${EXPORTS_ENDING}`);
  // The exports are kept beside the workspace, which may be in any folder above the library.
  const folder = steps
    .map((_, depth) =>
      pathOf({ root, steps: exported.toSpliced(depth, 0, EXPORTS_FOLDER) }, context),
    )
    .findLast(Boolean);
  return path === undefined && folder === undefined ? undefined : { packed: path, folder };
}

function pathOf({ root, steps }: Candidate, { disk, reach }: ProjectContext): string | undefined {
  if (root.isFolder) return disk.walk(root.path, steps, reach);
  return keyOf(steps.join('/')) === keyOf(basename(root.path)) ? root.path : undefined;
}

/**
 * The places where a listed path may be, best first, and all within what the user gave. A path on
 * someone else's drive is looked for by its longest ending that exists.
 */
function candidatesFor(written: string, project: string, context: ProjectContext): Candidate[] {
  const exact = exactCandidates(written, project, context);
  const isElsewhere = exact.length === 0;
  const own = context.disk.root(dirname(project));
  const isAbsolutePath = WINDOWS_ABSOLUTE.test(written);
  const others = context.reach.filter(({ path }) => !stepsWithin(path, project));
  const roots = isAbsolutePath && isElsewhere ? [own, ...context.reach] : others;
  const steps = stepsOf(written).slice(-MAX_STEPS).filter(Boolean);
  const endings = steps.flatMap((_, start) =>
    roots.flatMap((root) => {
      const ending = steps.slice(start);
      // Where the project's own folder lies within a root, the root also finds its exports.
      const within = root === own ? exactCandidates(ending.join('/'), project, context) : [];
      return [...within, { root, steps: ending }];
    }),
  );
  // A library that is a folder may have been given by itself.
  const given = others.filter(({ path }) => keyOf(basename(path)) === keyOf(steps.at(-1) ?? ''));
  const byItself = given.map((root) => ({
    root: { ...root, isFolder: false },
    steps: [basename(root.path)],
  }));
  return [...exact, ...endings, ...byItself];
}

function exactCandidates(written: string, project: string, { reach }: ProjectContext): Candidate[] {
  const local = written.replaceAll('\\', '/');
  if (WINDOWS_ABSOLUTE.test(written) && !isAbsolute(local)) return [];
  const path = isAbsolute(local) ? local : join(dirname(project), local);
  // The outermost root comes first, since it has the most places for exports.
  return reach
    .flatMap((root) => {
      const steps = root.isFolder ? stepsWithin(root.path, path) : undefined;
      return steps?.length && steps.length <= MAX_STEPS ? [{ root, steps }] : [];
    })
    .sort((a, b) => b.steps.length - a.steps.length);
}

function notFound(kind: string, written: string, file: string, context: ProjectContext): Problem {
  const isOutside = exactCandidates(written, file, context).length === 0;
  const reason = isOutside ? 'is outside the folders that were given' : 'is missing';
  return {
    code: `missing-${kind}`,
    message: `The ${kind} ${written} ${reason}, so its DataWindows and functions cannot be used.`,
    remedy: isOutside
      ? 'Give a folder that holds it, as the input or with --library.'
      : `Put it where the list says, or take it off the list in ${basename(file)}.`,
    place: { file },
  };
}

/** @internal */
export function compiledLibrary(written: string, file: string): Problem {
  return {
    code: 'compiled-library',
    message: `The library ${written} is compiled, so its DataWindows and functions cannot be used.`,
    remedy: 'If reports need it, list the .pbl that it was built from in its place.',
    place: { file },
  };
}
