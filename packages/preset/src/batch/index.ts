export { fileNames } from './file-names.js';
export { forBatches } from './for-batches.js';
export { reusingFiles } from './reuse.js';
export { nameOfPart, splitReport } from './split-report.js';
