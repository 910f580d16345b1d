// The API reference in docs/api: TypeDoc's Markdown, with a page for each entry point.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application, Converter, ReflectionKind, TSConfigReader } from 'typedoc';
import { ROOT } from './root.js';

/** The entry points that the manual tells of. The others serve only our own packages. */
const ENTRY_POINTS: Record<string, string> = {
  preset: '`convert()` and the other calls that most programs need',
  'preset/node': 'Reading files, folders and plugins from a disk',
  core: 'Options, diagnostics, the pipeline, the plugin contract, and the Definition and Layout',
  'core/inversify': 'Tokens for InversifyJS',
  'core/tsyringe': 'Tokens for tsyringe',
  parser: 'Parsing a definition, Describe and Modify',
  expression: 'Compiling expressions and display formats',
  data: 'Rows from files, and checking them',
  'source-sql': 'Rows from databases',
  powerscript: "An application's global functions",
  layout: 'The built-in styles and controls, and the engine for a style of your own',
  views: 'A Layout as cells or as pages, for a writer',
  text: 'Measuring and wrapping text, for a writer',
  conformance: 'Tests for a writer',
  'writer-xlsx': 'Excel, CSV and text',
  'writer-xlsx/exceljs': 'Adding a report to an ExcelJS workbook',
  'writer-docx': 'Word',
  'writer-docx/docx': 'Adding a report to a `docx` document',
  'writer-pdf': 'PDF',
  'writer-html': 'HTML',
  server: 'The HTTP service',
};

const SETTINGS = {
  plugin: ['typedoc-plugin-markdown'],
  tsconfig: join(ROOT, 'tooling/manual/tsconfig.api.json'),
  // `npm run typecheck` does that, and far sooner.
  skipErrorChecking: true,
  excludeInternal: true,
  excludePrivate: true,
  excludeExternals: true,
  // Line numbers would put the pages out of date at every edit.
  disableSources: true,
  readme: 'none',
  logLevel: 'Error',
  router: 'module',
  flattenOutputFiles: true,
  groupOrder: ['Functions', 'Variables', 'Classes', 'Interfaces', 'Type Aliases'],
  sort: ['required-first', 'alphabetical'],
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandParameters: true,
  expandObjects: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideModifiers: true, hideInherited: true, hideOverrides: true },
};

const NOTICE = '<!-- Written by `npm run api` from the types and their comments. -->';

/** A run of sections, each of which reaches to the next heading or rule. */
const SIGNATURE_SECTIONS = /(^#+ (Type Parameters|Parameters|Returns)\n(^(?!#|\*\*\*).*\n)*)+/gm;

const pageName = (entry: string) => entry.replace('/', '-');

function sourceOf(entry: string): string {
  const [folder = '', path] = entry.split('/');
  const manifest = JSON.parse(readFileSync(join(ROOT, 'packages', folder, 'package.json'), 'utf8'));
  return join(ROOT, 'packages', folder, manifest.exports[path ? `./${path}` : '.'].source);
}

/** The text of each page, by its file name. */
export async function apiReference(): Promise<Map<string, string>> {
  const entries = Object.keys(ENTRY_POINTS);
  const out = mkdtempSync(join(tmpdir(), 'dw2doc-api-'));
  try {
    const app = await Application.bootstrapWithPlugins(
      { ...SETTINGS, entryPoints: entries.map(sourceOf), out } as object,
      [new TSConfigReader()],
    );
    app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
      for (const [index, module] of project.getChildrenByKind(ReflectionKind.Module).entries())
        module.name = pageName(entries[index]);
    });
    const project = await app.convert();
    if (!project) throw new Error('TypeDoc could not read the sources.');
    await app.generateOutputs(project);
    const pages = entries.map((entry): [string, string] => {
      const name = `${pageName(entry)}.md`;
      return [name, tidy(entry, readFileSync(join(out, name), 'utf8'))];
    });
    return new Map([['README.md', contents()], ...pages]);
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}

function contents(): string {
  const rows = Object.entries(ENTRY_POINTS).map(
    ([entry, job]) => `| [\`@dw2doc/${entry}\`](${pageName(entry)}.md) | ${job} |`,
  );
  return [
    NOTICE,
    '# API reference',
    'Start with [the library](../library.md) or [plugins](../plugins.md), and look things up here. ' +
      '[`ConvertOptions`](preset.md#convertoptions) lists every option of `convert()`.',
    `| Import from | For |\n| --- | --- |\n${rows.join('\n')}\n`,
  ].join('\n\n');
}

/** Gives a page its title, and drops what only repeats a signature, but for the links to types. */
function tidy(entry: string, page: string): string {
  const linksIn = (section: string) => {
    const links = new Set(section.match(/\[`\w+`\]\([^)]+\)/g));
    return links.size > 0 ? `See ${[...links].join(', ')}.\n\n` : '';
  };
  const body = `${page}\n`
    .replace(/^# .*\n+/, '')
    .replace(SIGNATURE_SECTIONS, (sections) =>
      sections.includes('| Description |') ? sections : linksIn(sections),
    )
    .replace(/<a id="[^"]*"><\/a> |^\*\*\*\n\n| +$/gm, '')
    .replaceAll(' | - |', ' | |');
  const lead = `${ENTRY_POINTS[entry]}. [All entry points](README.md)`;
  return [NOTICE, `# @dw2doc/${entry}`, lead, `${body.trim()}\n`].join('\n\n');
}
