export { filesOnDisk } from './files-on-disk.js';
export { loadPlugins } from './load-plugins.js';
export { fileFailure, readSourceFile, streamFile } from './read-file.js';
