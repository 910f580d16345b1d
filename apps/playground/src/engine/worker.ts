import { expose } from 'comlink';
import { writeAll } from './download-all.js';
import { writeDocument } from './download.js';
import { contentsOf, describeExample, explain, sourceOf } from './entries.js';
import { capabilities } from './pipeline.js';
import { usePlugins } from './plugins/use-plugins.js';
import { preview } from './preview.js';
import { readRows, rowsBetween } from './rows.js';
import { showStage } from './stages.js';
import { bestToOpen, survey } from './survey.js';
import { filesUsedBy } from './used-files.js';

const engine = {
  bestToOpen,
  capabilities,
  contentsOf,
  describeExample,
  explain,
  filesUsedBy,
  preview,
  readRows,
  rowsBetween,
  showStage,
  sourceOf,
  survey,
  usePlugins,
  writeAll,
  writeDocument,
};

export type Engine = typeof engine;

expose(engine);
