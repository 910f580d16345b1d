import type { CommandDeclaration } from './settings/command-declaration.js';
import { CONVERT_OPTIONS, READING, ROWS, SET_UP } from './settings/own-options.js';

export const COMMANDS: readonly CommandDeclaration[] = [
  {
    name: 'convert',
    summary: 'Write DataWindows and their rows as documents',
    inputs: true,
    options: CONVERT_OPTIONS,
    pluginOptions: 'all',
    examples: [
      'd_sales.srd --data sales.csv -o sales.xlsx',
      'd_sales.srd --db sqlite:shop.db --arg year=2024 -o sales.pdf',
      'app.pbl --sample 10 --to html -o preview/',
      'd_sales.srd d_stock.srd --data-dir rows -o month.xlsx',
      'd_statement.srd --data lines.csv --split-by customer_id --to pdf -o statements/',
    ],
    load: () => import('./convert/command.js'),
  },
  {
    name: 'inspect',
    summary: 'Show what DataWindows hold and need, and how well they convert',
    inputs: true,
    options: ['json', 'gallery', 'overwrite', 'only', 'describe', ...READING, ...SET_UP],
    pluginOptions: ['Input'],
    examples: [
      'd_sales.srd',
      'app.pbt --gallery gallery/',
      'app.pbt --only "partial invoices.pbl"',
      'app.pbl --json',
      'app.pbl --name d_sales --describe DataWindow.Table.Select',
    ],
    load: () => import('./inspect/command.js'),
  },
  {
    name: 'check',
    summary: "List bad and missing values, or a template's placeholders",
    inputs: true,
    options: ['json', 'template', ...READING, ...ROWS, 'strict', 'allow', 'quiet', ...SET_UP],
    pluginOptions: ['Input', 'Rows'],
    examples: [
      'd_sales.srd --data sales.csv',
      'd_sales.srd --template invoice.xlsx',
      'reports/ --data-dir rows --json',
    ],
    load: () => import('./commands/check.js'),
  },
  {
    name: 'explain',
    summary: 'Say what a message means, and what to do about it',
    argument: { name: 'CODE', description: 'The code in brackets; without it, all are listed' },
    // It has to be able to explain the error that a bad config file or plugin gives.
    survivesBadSetUp: true,
    options: ['json', ...SET_UP],
    examples: ['missing-picture', ''],
    load: () => import('./commands/explain.js'),
  },
  {
    name: 'plugins',
    summary: 'List the plugins, and what each brings',
    options: ['json', ...SET_UP],
    examples: ['', '--plugin ./barcodes.js'],
    load: () => import('./commands/plugins.js'),
  },
  {
    name: 'playground',
    summary: 'Try conversions in the browser',
    options: ['port', 'site', 'overwrite'],
    examples: ['', '--port 9000', '--site public/'],
    load: () => import('./commands/playground.js'),
  },
  {
    name: 'serve',
    summary: 'Convert over HTTP; format options, such as --paper, set the defaults',
    options: [
      ...(['port', 'host', 'token', 'maxBody', 'maxTime', 'maxMemory', 'maxWaiting'] as const),
      ...(['library', 'allowFunctions', 'locale', 'jobs', 'strict', 'allow', 'quiet'] as const),
      ...SET_UP,
    ],
    pluginOptions: [],
    examples: ['--port 8320', '--host 0.0.0.0 --token "$SECRET" --library app.pbl'],
    load: () => import('./commands/serve.js'),
  },
  {
    name: 'worker',
    summary: 'Write the documents that "convert --queue" hands out',
    options: ['queue', 'jobs', 'quiet', ...SET_UP],
    examples: ['--queue redis://127.0.0.1:6379'],
    load: () => import('./commands/worker.js'),
  },
];
