// Runs before a package is packed or installed from git, so that its command has the playground.
import { addPlayground, setUp } from './workspace.js';

setUp();
addPlayground(process.argv[2]);
console.error('dw2doc is built.');
