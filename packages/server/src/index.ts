export { type RunningServer, startServer } from './server.js';
export type { ServerSettings } from './settings.js';
