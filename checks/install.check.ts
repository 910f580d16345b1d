// Installs dw2doc as users do, outside the checkout, from a repository made of the working tree.
import { exec, execFileSync, spawn } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { launch, until } from '@dw2doc/tooling/command';
import { ROOT } from '@dw2doc/tooling/example-folder';
import { runCommands, saveFiles } from '@dw2doc/tooling/manual-page';
import { readPdf } from '@dw2doc/tooling/pdf';
import { linesOf, readWord } from '@dw2doc/tooling/word';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { expectPlaygroundAt } from './playground/site.js';

const INSTALL = 'npm install --no-audit --no-fund --prefer-offline';
const REPORT = 'examples/reports/d_price_list.srd --data-dir examples/reports/data';

const TSC = 'npx tsc --strict --module nodenext --target es2023 --types node';

const FUNCTIONS_PROGRAM = `import { definePlugin } from '@dw2doc/core';
export default definePlugin({
  name: 'our-functions',
  functions: [
    { name: 'f_due', returns: 'date', call: () => new Date(2026, 0, 31) },
    { name: 'f_big', returns: 'number', call: () => 12n },
  ],
});
`;

const OPTIONS_PROGRAM = `import { convert } from '@dw2doc/preset';
const { bytes } = await convert('', {
  sample: 1, encoding: 'utf-8', db: 'sqlite:a.db', xThreshold: 2, pages: '1',
  flat: true, systemFonts: false, htmlMode: 'table',
});
// @ts-expect-error The result is typed.
bytes satisfies string;
// @ts-expect-error So is each option.
await convert('', { htmlMode: 'scroll' });
// @ts-expect-error There is no such option.
await convert('', { sheetTitle: 'A' });
`;

const COMMONJS_PROGRAM = `import { convert } from '@dw2doc/preset';
console.log(typeof convert);
`;

const READERS = {
  xlsx: (bytes) => readWorkbook(bytes).sheets[0].rows.join(),
  docx: (bytes) => linesOf(readWord(bytes).body).join(),
  pdf: async (bytes) => JSON.stringify((await readPdf(bytes)).pages),
  html: String,
};

const base = mkdtempSync(join(tmpdir(), 'dw2doc-install-'));
const repository = join(base, 'repository');
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** Without what npm and the test runner add, which would lead back to the checkout. */
function userEnvironment() {
  const isOurs = /^(NODE_PATH|NODE_ENV|INIT_CWD|npm_(package|lifecycle|config_local_prefix).*)$/;
  const entries = Object.entries(process.env).filter(([name]) => !isOurs.test(name));
  const PATH = process.env.PATH.split(':').filter((folder) => !folder.includes('node_modules'));
  return { ...Object.fromEntries(entries), PATH: PATH.join(':') };
}

async function sh(command, cwd) {
  try {
    return (await promisify(exec)(command, { cwd, env: userEnvironment() })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

function newProject(name) {
  const folder = join(base, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  cpSync(join(repository, 'examples'), join(folder, 'examples'), {
    recursive: true,
    filter: (path) => !path.endsWith('node_modules'),
  });
  return folder;
}

async function expectAllFormats(command, project) {
  for (const [format, read] of Object.entries(READERS)) {
    await sh(`${command} convert ${REPORT} --strict -o prices.${format}`, project);
    expect(await read(readFileSync(join(project, `prices.${format}`)))).toContain('Ridge tent');
  }
  const plugin = '--plugin examples/plugins/xsl-fo --to fo';
  expect(await sh(`${command} convert ${REPORT} ${plugin} -o -`, project)).toContain('Ridge tent');
  const query = 'examples/database/d_loans.srd --db sqlite:examples/database/library.db --sample 1';
  expect(await sh(`${command} convert ${query} --to html -o -`, project)).toContain('</html>');
  await expectPlayground(command, project);
}

async function expectPlayground(command, project) {
  const env = { ...userEnvironment(), BROWSER: 'none' };
  const args = ['playground', '--port', '0'];
  const server = spawn(join(project, command), args, { cwd: project, env });
  let said = '';
  server.stderr.on('data', (piece) => (said += piece));
  try {
    const [url] = await until(
      () => /http:\S+\//.exec(said),
      () => said,
    );
    await expectPlaygroundAt(url);
  } finally {
    server.kill();
  }
}

beforeAll(async () => {
  const listing = execFileSync(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    { cwd: ROOT },
  );
  const files = String(listing)
    .split('\0')
    .filter((file) => file && existsSync(join(ROOT, file)));
  for (const file of files) cpSync(join(ROOT, file), join(repository, file));
  const commit = 'git -c user.name=check -c user.email=check@example.com commit -qm Everything';
  await sh(`git init -qb main && git add -A && ${commit}`, repository);
  await sh('npm run prepare', repository);
});

afterAll(() => rmSync(base, { recursive: true, force: true }));

describe.concurrent('the command', () => {
  it('converts when installed from npm pack', async () => {
    const project = newProject('packed');
    await sh(`npm pack --pack-destination "${project}"`, repository);
    await sh(`${INSTALL} --global --prefix ./global ./dw2doc-*.tgz`, project);
    await expectAllFormats('global/bin/dw2doc', project);
  });

  it('converts when installed from a git URL', async () => {
    const project = newProject('cloned');
    await sh(
      `${INSTALL} --global --prefix ./global --install-links "git+${pathToFileURL(repository)}"`,
      project,
    );
    await expectAllFormats('global/bin/dw2doc', project);
  });
});

describe('the manual, followed from a fresh install', () => {
  const prefix = join(base, 'global');
  const env = userEnvironment();
  Object.assign(env, { npm_config_prefix: prefix, PATH: `${prefix}/bin:${env.PATH}` });
  const written = (name) => readFileSync(join(repository, 'examples/out', name));
  const textOf = (name) => READERS[name.split('.').at(-1)](written(name));

  function expectAsPromised(ran) {
    for (const { command, printed, promised } of ran) {
      if (promised) expect(printed, command).toMatch(promised);
      else expect(printed, command).not.toMatch(/^warning/m);
    }
    expect(ran.filter(({ promised }) => promised)).not.toEqual([]);
  }

  let tutorial;
  beforeAll(async () => {
    tutorial = await runCommands('docs/tutorial.md', repository, env);
  });

  it('prints what the tutorial shows', () => expectAsPromised(tutorial));

  it('converts the sales report', async () => {
    const [sheet] = readWorkbook(written('sales.xlsx')).sheets;
    const total = [...sheet.cells.values()].find(({ value }) => value === 24437.2);
    expect(total.formula).toMatch(/^SUBTOTAL/);
    expect(await textOf('sales.docx')).toContain('$24,437.20');
    expect(await textOf('sales.pdf')).toContain('$24,437.20');
    expect(await textOf('empty.pdf')).not.toContain('Total for');
    expect(await textOf('sample.pdf')).toContain('Total for');
  });

  it('fills the template', async () => {
    const all = await textOf('invoices.docx');
    expect(all.match(/Invoice 2026-\d+/g)).toHaveLength(3);
    const first = await textOf('invoices/d_invoices-2026-0141.docx');
    expect(first.match(/Invoice 2026-\d+/g)).toEqual(['Invoice 2026-0141']);
    for (const text of [all, first]) expect(text).toContain('$8,023.64');
  });

  it('runs the whole target', async () => {
    expect(await textOf('gallery/index.html')).toContain('gs_clerk');
    expect(await textOf('preview/d_invoice.pdf')).toContain('Prepared by Accounts');
    const invoice = await textOf('invoice.pdf');
    expect(invoice).toContain('$2,853.93');
    expect(invoice).toContain('Two thousand eight hundred fifty-three');
  });

  it('loads the plugins, with nothing installed beside them', async () => {
    const folder = mkdtempSync(join(base, 'plugins-'));
    saveFiles('docs/plugins.md', folder);
    expectAsPromised(await runCommands('docs/plugins.md', folder, env));
    const starsIn = async (name) =>
      (await READERS.pdf(readFileSync(join(folder, name)))).match(/\*+/g).map((s) => s.length);
    expect(await starsIn('guides.pdf')).toEqual([4, 5, 2]);
    expect(await starsIn('more.pdf')).toEqual([4, 4, 5, 5, 2, 2]);
    expect(await READERS.pdf(readFileSync(join(folder, 'guides.pdf')))).toMatch(/85%.*100%.*30%/);
    expect(readFileSync(join(folder, 'guides.html'), 'utf8')).toContain('<title>Our trips</title>');
    expect(readFileSync(join(folder, 'guides.csv'), 'utf8')).toMatch(/^"Lake circuit",.*"\*{4}"/);
  });
});

describe('the packed libraries', () => {
  let project;

  beforeAll(async () => {
    await sh('npm run pack-libraries', repository);
    project = newProject('program');
    const { dependencies } = readJson(repository, 'tooling/package.json');
    const tools = ['typescript', '@types/node'].map((name) => `"${name}@${dependencies[name]}"`);
    const peers = ['docx', 'exceljs', 'inversify', 'tsyringe', 'reflect-metadata'];
    await sh(
      `${INSTALL} "${repository}"/out/packages/*.tgz ${[...tools, ...peers].join(' ')}`,
      project,
    );
  });

  it('load from JavaScript', async () => {
    const specifiers = entryPoints();
    const imports = specifiers.map(
      (name) => `assert.notDeepEqual({ ...await import('${name}') }, {});`,
    );
    writeFileSync(
      join(project, 'all.js'),
      `import assert from 'node:assert';\n${imports.join('\n')}\nconsole.log('loaded');`,
    );
    expect(await sh('node all.js', project)).toBe('loaded\n');
  });

  it('make a command that converts', () => expectAllFormats('node_modules/.bin/dw2doc', project));

  it('type the options of every plugin, given the preset alone', async () => {
    writeFileSync(join(project, 'options.ts'), OPTIONS_PROGRAM);
    expect(await sh(`${TSC} --noEmit --skipLibCheck options.ts`, project)).toBe('');
  });

  it('let a function return a Date or a bigint, as the manual says', async () => {
    writeFileSync(join(project, 'functions.ts'), FUNCTIONS_PROGRAM);
    expect(await sh(`${TSC} --noEmit --skipLibCheck functions.ts`, project)).toBe('');
  });

  it('have sound declarations, with which the example programs compile and run', async () => {
    writeFileSync(
      join(project, 'entries.ts'),
      entryPoints()
        .map((name) => `import '${name}';`)
        .join('\n'),
    );
    await sh(`${TSC} --rootDir . --outDir built entries.ts examples/pipelines/*.ts`, project);
    for (const name of ['one-call', 'stages', 'host-container']) {
      expect(await sh(`node built/examples/pipelines/${name}.js`, project)).toContain('Wrote');
    }
    expect(await READERS.pdf(readFileSync(join(project, 'out/orders-staging.pdf')))).toContain(
      'STAGING',
    );
    const env = { ...userEnvironment(), PORT: '0' };
    const server = launch('node', ['built/examples/pipelines/http-server.js'], {
      cwd: project,
      env,
    });
    const [url] = await server.says(/http:\S+pdf/);
    expect(await READERS.pdf(await (await fetch(url)).arrayBuffer())).toContain('Fjord & Fell');
  });
});

it('installs only the libraries that a program needs, for ES modules and CommonJS', async () => {
  const project = newProject('small');
  saveFiles('docs/library.md', project);
  const install = async (names) => {
    await sh(`npm run install-into -- "${project}" ${names}`, repository);
    const listing = await sh('npm ls --all --parseable', project);
    return listing.trim().split('\n').slice(1);
  };
  const textOf = (name) => READERS[name.split('.')[1]](readFileSync(join(project, name)));

  // These leave some room above the manual's counts, for changes in other people's packages.
  expect((await install('parser data layout writer-xlsx')).length).toBeLessThan(30);
  await sh('node excel-only.mjs', project);
  expect(await textOf('orders.xlsx')).toContain('Freight');

  expect((await install('')).length).toBeLessThan(60);
  await sh('node prices.mjs && node orders.cjs', project);
  expect(await textOf('prices.xlsx')).toContain('Ridge tent');
  expect(await textOf('orders.pdf')).toContain('Freight');

  writeFileSync(join(project, 'typed.cts'), COMMONJS_PROGRAM);
  const compiler = join(repository, 'node_modules/.bin/tsc');
  await sh(`"${compiler}" --strict --module nodenext --skipLibCheck typed.cts`, project);
  expect(await sh('node typed.cjs', project)).toBe('function\n');
});

it('versions each package by itself', async () => {
  const versions = () =>
    Object.fromEntries(
      packageFolders().map((folder) => [
        folder,
        readJson(repository, 'packages', folder, 'package.json').version,
      ]),
    );
  await sh('rm -f .changeset/*.md', repository);
  const before = versions();
  const changeset = "---\n'@dw2doc/writer-pdf': patch\n'@dw2doc/cli': minor\n---\n\nA change.\n";
  writeFileSync(join(repository, '.changeset/change.md'), changeset);
  await sh('npm run version-packages', repository);
  const after = versions();
  expect(packageFolders().filter((folder) => after[folder] !== before[folder])).toEqual([
    'cli',
    'writer-pdf',
  ]);
  expect(readJson(repository, 'package.json').version).toBe(after.cli);
});

it('names no registry in the lockfile', () => {
  expect(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:/);
});

function packageFolders() {
  return readdirSync(join(repository, 'packages'));
}

function entryPoints() {
  return packageFolders().flatMap((folder) => {
    const { name, exports = {} } = readJson(repository, 'packages', folder, 'package.json');
    return Object.keys(exports).map((path) => name + path.slice(1));
  });
}
