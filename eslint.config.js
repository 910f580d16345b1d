import js from '@eslint/js';
import tseslint from 'typescript-eslint';

/** A package imports only those before it, and only through their public entry points. */
const PACKAGE_ORDER = [
  'core',
  'parser',
  'expression',
  'data',
  'source-sql',
  'layout',
  'ooxml',
  'writer-xlsx',
  'writer-docx',
  'writer-html',
  'writer-pdf',
  'conformance',
  'preset',
  'server',
  'queue',
  'cli',
];

/** A writer sees the Layout and nothing of PowerBuilder. */
const HIDDEN_FROM_WRITERS = ['parser', 'expression', 'data', 'source-sql'];

/** These run in a browser too, so Node's modules stay behind a conditional export. */
const PORTABLE = /^(core|parser|expression|data|layout|ooxml|writer-.*|preset)$/;

const NODE_GLOBALS = ['process', 'console', 'URL', 'Buffer', 'performance', 'fetch', 'setTimeout'];

function importDirection(name, position) {
  const isWriter = name.startsWith('writer-') || name === 'ooxml';
  const forbidden = [
    ...PACKAGE_ORDER.slice(position + 1),
    ...(isWriter ? HIDDEN_FROM_WRITERS : []),
  ];
  const patterns = [
    {
      regex: `^@dw2doc/(${['tooling', ...forbidden].join('|')})(/|$)`,
      message: `${name} may not import this package: see docs/architecture.md.`,
    },
    {
      regex: '^(@dw2doc/[^/]+|(\\.\\./)+[^./][^/]*)/(src|dist)/',
      message: 'Import another package through its public entry point.',
    },
  ];
  const noNode = { regex: '^node:', message: 'Put Node-only code in a node/ folder or *.node.ts.' };
  const restrict = (list) => ({ 'no-restricted-imports': ['error', { patterns: list }] });
  const files = [`packages/${name}/src/**`];
  const everywhere = { files, rules: restrict(patterns) };
  if (!PORTABLE.test(name)) return [everywhere];
  const ignores = ['**/node/**', '**/*.node.ts'];
  return [everywhere, { files, ignores, rules: restrict([...patterns, noNode]) }];
}

export default [
  { ignores: ['**/dist/', '**/.turbo/', 'out/'] },
  js.configs.recommended,
  ...tseslint.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-nested-ternary': 'error',
      'max-lines': ['error', { max: 400, skipBlankLines: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
    },
  },
  {
    files: ['**/*.js'],
    languageOptions: { globals: Object.fromEntries(NODE_GLOBALS.map((name) => [name, false])) },
  },
  ...PACKAGE_ORDER.flatMap(importDirection),
];
