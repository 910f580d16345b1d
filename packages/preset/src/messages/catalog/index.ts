// Every code that dw2doc raises has an entry here. After a change, run `npm run messages`.
import type { Explanation } from '@dw2doc/core';
import { COMMAND } from './command.js';
import { CONTROLS } from './controls.js';
import { DATA_FILES } from './data-files.js';
import { DATABASES } from './databases.js';
import { DEFINITIONS } from './definitions.js';
import { EXCEL } from './excel.js';
import { EXPRESSIONS } from './expressions.js';
import { FILES } from './files.js';
import { FUNCTIONS } from './functions.js';
import { NESTED_REPORTS } from './nested-reports.js';
import { PAGES } from './pages.js';
import { PLUGINS } from './plugins.js';
import { ROWS } from './rows.js';
import { SERVICES } from './services.js';
import { TEMPLATES } from './templates.js';
import { WORD } from './word.js';

const TOPICS: Readonly<Record<string, readonly Explanation[]>> = {
  'The command and its options': COMMAND,
  'Input and output files': FILES,
  'DataWindows, libraries and targets': DEFINITIONS,
  'Data files and encodings': DATA_FILES,
  'Rows, columns and values': ROWS,
  Databases: DATABASES,
  Expressions: EXPRESSIONS,
  'Global functions': FUNCTIONS,
  'Controls, pictures and fonts': CONTROLS,
  'Nested reports and crosstabs': NESTED_REPORTS,
  'Pages, PDF and passwords': PAGES,
  'Excel and text files': EXCEL,
  'Word, and cells in any format': WORD,
  Templates: TEMPLATES,
  'The server, the queue and the playground': SERVICES,
  'Plugins and programs': PLUGINS,
};

export const EXPLANATIONS: readonly Explanation[] = Object.entries(TOPICS).flatMap(
  ([topic, entries]) => entries.map((entry) => ({ ...entry, topic })),
);
