export { submit, type Submission } from './submit.js';
export { startWorker, type WorkerSettings } from './worker.js';
