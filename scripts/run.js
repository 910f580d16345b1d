import { runTool, setUp } from './workspace.js';

const [command, ...args] = process.argv.slice(2);

setUp();
process.exitCode = runTool(command, args);
