import { readdirSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import {
  type Diagnostic,
  extensionOf,
  failure,
  isFailure,
  type Options,
  type Pipeline,
  type Problem,
} from '@dw2doc/core';
import { isProjectFile } from '@dw2doc/parser';
import {
  compiledLibrary,
  Disk,
  fileFailure,
  libraryKey,
  type LibraryPaths,
  readAllTargets,
  readSourceFile,
  readTargets,
  type Target,
} from '@dw2doc/preset/node';
import { diagnosticOf } from '../terminal/errors.js';
import { libraryPathOf, nameOf, type ReportSource } from './report-source.js';

/** Global functions, structures, the application object, and the objects that show reports. */
const SCRIPT_EXTENSIONS = ['.srf', '.srs', '.sra', '.srw', '.sru', '.srm'];

/** Gathers the DataWindows of files, folders and project files, each once. */
export class SourceCollector {
  readonly sources: ReportSource[] = [];
  /** Every file that was read, by its absolute path. */
  readonly files = new Map<string, string>();
  /** The folders that hold DataWindows or scripts, of those that were scanned. */
  readonly folders = new Set<string>();
  readonly errors: Diagnostic[] = [];
  readonly warnings: Problem[] = [];
  hasTarget = false;
  private readonly disk = new Disk();
  private readonly taken = new Set<string>();
  private readonly listedLibraries = new Set<string>();

  constructor(
    private readonly pipeline: Pipeline,
    private readonly options: Options,
    /** The other paths that the user gave, which project files may reach. */
    private readonly reach: readonly string[],
  ) {}

  async add(input: string): Promise<void> {
    try {
      if (isFolder(input)) await this.addFolder(input);
      else if (isProjectFile(input)) await this.addProject(input);
      else await this.addNamedFile(input);
    } catch (error) {
      this.errors.push(diagnosticOf(error, input));
    }
  }

  private async addNamedFile(path: string): Promise<void> {
    const sources = await this.sourcesIn(path);
    if (sources.length === 0) throw holdsNone(path, 'Give another library.');
    this.take(sources);
  }

  private async addProject(file: string): Promise<void> {
    this.files.set(resolve(file), file);
    const within = dirname(file);
    let count = 0;
    for (const target of readTargets(file, this.contextFor(within))) {
      count += await this.addTarget(target, within);
    }
    if (count === 0)
      throw holdsNone(file, 'Check that the libraries on its library list are where it says.');
  }

  private async addFolder(folder: string): Promise<void> {
    const all = filesUnder(folder);
    const readable = all.filter((path) => this.readerOf(path));
    if (readable.length === 0)
      throw holdsNone(folder, 'Give a folder of .srd, .psr or .pbl files.');
    const targets = readAllTargets(all.filter(isProjectFile), this.contextFor(folder));
    for (const target of targets) await this.addTarget(target, folder);

    // A compiled library only gets an explanation, which is of use when there is nothing else.
    const withSource = readable.filter((path) => extensionOf(path) !== '.pbd');
    const paths = withSource.length > 0 ? withSource : readable;
    const scripts = all.filter((path) => SCRIPT_EXTENSIONS.includes(extensionOf(path)));
    for (const path of [...paths, ...scripts]) this.folders.add(dirname(path));
    await this.addUnlisted(paths, targets, folder);
  }

  /** Adds the files of the libraries that no target lists. */
  private async addUnlisted(paths: readonly string[], targets: readonly Target[], within: string) {
    const loose = paths.filter((path) => !this.readerOf(path)?.library).map((path) => ({ path }));
    const exported = new Set(loose.map(objectKey));
    const withExports = new Set(loose.map(({ path }) => libraryKey(dirname(path))));
    for (const path of paths) {
      const key = libraryKey(this.readerOf(path)?.library ? path : dirname(path));
      if (this.listedLibraries.has(key)) continue;
      const above = targets.find(({ file }) => !relative(dirname(file), path).startsWith('..'));
      const target = above && { file: above.file, within, listsIt: false };
      try {
        const sources = await this.sourcesIn(path);
        const own = sources.filter((one) => !one.entry || !exported.has(objectKey(one)));
        this.take(own.map((source) => (target ? { ...source, target } : source)));
      } catch (error) {
        const isExported = this.readerOf(path)?.library && withExports.has(key);
        if (!isExported) this.errors.push(diagnosticOf(error, path));
      }
    }
  }

  /** Adds the first copy of each name, as PowerBuilder would use. Returns how many names it has. */
  private async addTarget({ file, libraries }: Target, within: string): Promise<number> {
    this.hasTarget = true;
    const names = new Set<string>();
    for (const library of libraries) {
      this.listedLibraries.add(libraryKey(library.packed ?? library.folder ?? ''));
      for (const source of await this.sourcesOfLibrary(library, file)) {
        const name = nameOf(source).toLowerCase();
        if (!names.has(name)) this.take([{ ...source, target: { file, within, listsIt: true } }]);
        names.add(name);
      }
    }
    return names.size;
  }

  private async sourcesOfLibrary({ packed, folder }: LibraryPaths, target: string) {
    const paths = folder === undefined ? [] : this.disk.filesIn(folder);
    const { reach } = this.contextFor(dirname(target));
    const sources: ReportSource[] = paths
      .filter((path) => this.readerOf(path) && !this.readerOf(path)?.library)
      .filter((path) => this.disk.walk(dirname(path), [relative(dirname(path), path)], reach))
      .map((path) => ({ path }));
    for (const { path } of sources) this.files.set(resolve(path), path);
    if (packed === undefined) return sources;
    try {
      return [...sources, ...(await this.sourcesIn(packed))];
    } catch (error) {
      // The exports hold the same objects, and the file is often a placeholder of source control.
      if (folder !== undefined) return sources;
      const isCompiled = isFailure(error) && error.diagnostic.code === 'compiled-library';
      if (isCompiled) this.warnings.push(compiledLibrary(packed, target));
      else this.errors.push(diagnosticOf(error, packed));
      return [];
    }
  }

  private async sourcesIn(path: string): Promise<ReportSource[]> {
    this.files.set(resolve(path), path);
    if (!this.readerOf(path)?.library) return [{ path }];
    const entries = await this.pipeline.startJob(this.options).readEntries(readSourceFile(path));
    return entries.map(({ name }) => ({ path, entry: name }));
  }

  private take(sources: readonly ReportSource[]): void {
    for (const source of sources) {
      const key = `${resolve(source.path)}\n${source.entry ?? ''}`;
      if (!this.taken.has(key)) this.sources.push(source);
      this.taken.add(key);
    }
  }

  private readerOf(path: string) {
    const { readers } = this.pipeline.parts;
    return readers.findLast(({ extensions }) => extensions.includes(extensionOf(path)));
  }

  private contextFor(within: string) {
    const { disk } = this;
    const folderOf = (path: string) => (isProjectFile(path) ? dirname(path) : path);
    const reach = [within, ...this.reach.map(folderOf)].map((path) => disk.root(path));
    return { disk, reach, warn: (problem: Problem) => void this.warnings.push(problem) };
  }
}

/** Is the same for an object in a library and for its export. */
function objectKey(source: ReportSource): string {
  return `${libraryKey(libraryPathOf(source))}\n${nameOf(source).toLowerCase()}`;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw fileFailure(error, path, 'read');
  }
}

/** A folder's own files come first. Hidden ones are left out, and links to folders not followed. */
function filesUnder(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    const paths = (folders: boolean) =>
      entries
        .filter((entry) => entry.isDirectory() === folders)
        .map(({ name }) => join(folder, name));
    return [...paths(false), ...paths(true).flatMap(filesUnder)];
  } catch (error) {
    throw isFailure(error) ? error : fileFailure(error, folder, 'read');
  }
}

function holdsNone(file: string, remedy: string) {
  return failure({
    code: 'no-input',
    message: 'No DataWindow was found here.',
    remedy,
    place: { file },
  });
}
