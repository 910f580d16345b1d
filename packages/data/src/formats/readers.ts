import type { RowReader } from '@dw2doc/core';
import { readDbase } from './dbase/read-dbase.js';
import { readDelimited } from './delimited/read-delimited.js';
import { readJson } from './json/read-json.js';
import { readXlsx } from './xlsx/read-xlsx.js';
import { readXml } from './xml/read-xml.js';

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
  { name: 'xml', extensions: ['.xml'], read: readXml },
  { name: 'dbase', extensions: ['.dbf'], read: readDbase },
  { name: 'xlsx', extensions: ['.xlsx', '.xlsm'], read: readXlsx },
];
