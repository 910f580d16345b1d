import type { OptionDeclaration } from '@dw2doc/core';

export interface Declaration extends OptionDeclaration {
  readonly short?: string;
  /** Its text is a path, so in a config file it is relative to that file. */
  readonly path?: boolean;
  /** The command acts on it; any other option is handed to the plugins. */
  readonly own?: boolean;
}

type Details = Partial<Declaration>;

function declarer(group: string) {
  const declare =
    (type: Declaration['type'], usual: Details = {}) =>
    (placeholder: string, description: string, details: Details = {}) => ({
      ...{ type, group, placeholder, description, own: true },
      ...usual,
      ...details,
    });
  return {
    text: declare('string'),
    path: declare('string', { path: true }),
    count: declare('integer', { minimum: 1 }),
    toggle: (description: string, details?: Details) =>
      declare('boolean')('', description, details),
  };
}

const output = declarer('Output');
const input = declarer('Input');
const rows = declarer('Rows');
const batches = declarer('Many documents');
const messages = declarer('Messages');
const service = declarer('Service');
const setUp = declarer('Set-up');

/** Core reads these itself, so they go to the conversion as they are. */
const passed = { own: false };

const OPTIONS = {
  output: output.path('PATH', 'A file, a FOLDER/, or - for standard output', { short: '-o' }),
  to: output.text('FORMAT', "The format, when the output's extension does not tell it"),
  overwrite: output.toggle('Replace outputs that exist'),
  appendSheet: output.text('NAME', 'Add the report to an existing workbook, as this sheet'),
  template: output.text('FILE', 'Fill a Word or Excel template', { ...passed, type: 'file' }),
  json: output.toggle('Write JSON in place of text'),
  describe: output.text('PROPERTIES', 'Answer as Describe does: "DataWindow.Objects title.text"'),

  name: input.text('NAME', 'One DataWindow of a library or folder'),
  library: input.path(
    'PATH',
    'A folder or .pbl with nested reports, drop-downs and pictures; repeatable',
    { type: 'list' },
  ),

  data: rows.path('FILE', "The main report's rows; - is standard input"),
  dataDir: rows.path('DIR', 'Rows for any DataWindow d_x, from DIR/d_x.csv, .json and so on'),
  arg: rows.text('NAME=VALUE', 'A retrieval argument; repeatable', { type: 'pairs' }),
  locale: rows.text('TAG', 'For numbers and dates, such as de-DE', { ...passed, default: 'en-US' }),
  now: rows.text('MOMENT', 'What Today() and Now() give, as "2024-03-01 09:30:00"', passed),

  splitBy: batches.text('EXPR', 'One document for each value; getrow() gives one for each row'),
  jobs: batches.count('N', 'The most documents at once; otherwise one for each core'),
  queue: batches.text('URL', 'The Redis that hands documents to workers, as redis://host:6379'),

  report: messages.path('FILE', 'Write the outcome and all diagnostics as JSON'),
  strict: messages.toggle('A warning fails the document', passed),
  quiet: messages.toggle('Show errors only', { short: '-q' }),

  port: service.count('N', 'The port; 0 takes a free one', { minimum: 0, default: 8320 }),
  host: service.text('ADDRESS', 'Any but loopback needs a token', { default: '127.0.0.1' }),
  token: service.text('SECRET', 'What callers must send as a bearer token; or set DW2DOC_TOKEN'),
  maxBody: service.count('MB', 'The largest request', { default: 32 }),
  maxTime: service.count('SECONDS', 'The longest that a conversion may run', { default: 60 }),
  maxMemory: service.count('MB', 'The memory of each conversion', { minimum: 64, default: 512 }),
  maxWaiting: service.count('N', 'The most requests that wait', { minimum: 0, default: 64 }),

  plugin: setUp.path('MODULE', 'A plugin, by its path or package name; repeatable', {
    type: 'list',
  }),
  config: setUp.path('FILE', 'Options from a file; otherwise from ./dw2doc.config.json or .js'),
};

export type OwnOptionName = keyof typeof OPTIONS;

export const OWN_OPTIONS: readonly Declaration[] = Object.entries(OPTIONS).map(
  ([name, declaration]) => ({ ...declaration, name }),
);
