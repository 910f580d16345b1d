import type { RowReader } from '@dw2doc/core';
import { readDelimited } from './delimited/read-delimited.js';
import { readJson } from './json/read-json.js';

export const ROW_READERS: readonly RowReader[] = [
  {
    name: 'csv',
    extensions: ['.csv'],
    read: (file, request, job) => readDelimited(file, request, job, ','),
  },
  {
    name: 'text',
    extensions: ['.txt', '.tsv', '.tab'],
    read: (file, request, job) => readDelimited(file, request, job, '\t'),
  },
  { name: 'json', extensions: ['.json', '.jsonl', '.ndjson'], read: readJson },
];
