import { CORE_OPTIONS, type OptionDeclaration } from '@dw2doc/core';

export interface Declaration extends OptionDeclaration {
  readonly short?: string;
  /** Its text is a path, so in a config file it is relative to that file. */
  readonly path?: boolean;
  /** The command acts on it; any other option is handed to the plugins. */
  readonly own?: boolean;
  /** It is declared here, and not by a plugin. */
  readonly builtIn?: boolean;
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

/** Those of core's options that are not marked `own` go to the conversion as they are. */
const OPTIONS = {
  output: output.path('PATH', 'A file, a FOLDER/, or - for standard output', { short: '-o' }),
  to: {
    ...CORE_OPTIONS.to,
    own: true,
    description: "The format, when the output's extension does not tell it",
  },
  overwrite: output.toggle('Replace outputs that exist'),
  appendSheet: output.text('NAME', 'Add the report to an existing workbook, as this sheet'),
  template: CORE_OPTIONS.template,
  json: output.toggle('Write JSON in place of text'),
  gallery: output.path('FOLDER', 'Write a site with a picture and documents of every DataWindow'),
  site: output.path('FOLDER', 'Write the playground as a static site, for any web server'),
  only: output.text('WORDS', 'Keep those whose name, library, style, status or reason has them'),
  describe: output.text('PROPERTIES', 'Answer as Describe does: "DataWindow.Objects title.text"'),

  name: { ...CORE_OPTIONS.name, own: true },
  library: input.path(
    'PATH',
    'A folder, .pbl or target with nested reports, functions and pictures; repeatable',
    { type: 'list' },
  ),

  data: rows.path('FILE', "The main report's rows; - is standard input"),
  dataDir: rows.path('DIR', 'Rows for any DataWindow d_x, from DIR/d_x.csv, .json and so on'),
  arg: { ...CORE_OPTIONS.args, own: true, description: 'A retrieval argument; repeatable' },
  locale: CORE_OPTIONS.locale,
  now: CORE_OPTIONS.now,

  splitBy: batches.text('EXPR', 'One document for each value; getrow() gives one for each row'),
  jobs: batches.count('N', 'The most documents at once; otherwise one for each core'),
  queue: batches.text('URL', 'The Redis that hands documents to workers, as redis://host:6379'),

  report: messages.path('FILE', 'Write the outcome and all diagnostics as JSON'),
  strict: CORE_OPTIONS.strict,
  allow: CORE_OPTIONS.allow,
  quiet: messages.toggle('Show errors only', { short: '-q' }),

  port: service.count('N', 'The port; 0 takes a free one', { minimum: 0, default: 8320 }),
  host: service.text('ADDRESS', 'Any but loopback needs a token', { default: '127.0.0.1' }),
  token: service.text('SECRET', 'What callers must send as a bearer token; or set DW2DOC_TOKEN'),
  allowFunctions: service.toggle('Run the global functions (.srf) that a request brings'),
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
  ([name, declaration]) => ({ ...declaration, name, builtIn: true }),
);

export const READING = ['name', 'library'] as const;
export const ROWS = ['data', 'dataDir', 'arg', 'locale', 'now'] as const;
export const SET_UP = ['plugin', 'config'] as const;

export const CONVERT_OPTIONS: readonly OwnOptionName[] = [
  ...(['output', 'to', 'overwrite', 'appendSheet', 'template'] as const),
  ...READING,
  ...ROWS,
  ...(['splitBy', 'jobs', 'queue', 'report', 'strict', 'allow', 'quiet'] as const),
  ...SET_UP,
];
