export { fileNames } from './file-names.js';
export { forBatches } from './for-batches.js';
export { reusingFiles } from './reuse.js';
export { withRowsHeld } from '@dw2doc/layout';
export { nameOfPart, type OpenSplit, openSplit, splitReport } from './split-report.js';
