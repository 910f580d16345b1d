export { filesOnDisk } from './files-on-disk.js';
export { loadPlugins, locatePlugin } from './load-plugins.js';
export { fileFailure, readSourceFile, streamFile } from './read-file.js';
export { openOptions } from './open-options.js';
export { temporaryFiles, type TemporaryFileSettings } from './temporary-files.js';
export { Disk } from './disk.js';
export {
  compiledLibrary,
  libraryKey,
  type LibraryPaths,
  readAllTargets,
  readTargets,
  type Target,
} from './targets.js';
