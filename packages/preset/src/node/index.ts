export { filesOnDisk } from './files-on-disk.js';
export { loadPlugins, locatePlugin } from './load-plugins.js';
export { fileFailure, readSourceFile, streamFile } from './read-file.js';
export { openOptions } from './open-options.js';
