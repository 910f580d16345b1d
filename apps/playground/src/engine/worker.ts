import { expose } from 'comlink';
import { writeDocument } from './download.js';
import { describeExample, namesIn, sourceOf } from './entries.js';
import { capabilities } from './pipeline.js';
import { preview } from './preview.js';
import { readRows, rowsBetween } from './rows.js';

const engine = {
  capabilities,
  describeExample,
  namesIn,
  preview,
  readRows,
  rowsBetween,
  sourceOf,
  writeDocument,
};

export type Engine = typeof engine;

expose(engine);
