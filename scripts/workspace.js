// Installs and bundles whatever is missing or stale. It runs before anything is installed,
// so it uses Node's built-ins only.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const GENERATED_FOLDERS = new Set(['node_modules', 'dist', 'test', '.turbo']);

export function setUp() {
  const lockfile = join(root, 'pnpm-lock.yaml');
  whenChanged([lockfile, join(root, 'pnpm-workspace.yaml')], 'node_modules/.installed', install);
  const bundler = ['tooling/bundle.js', 'tooling/precompile.js'].map((file) => join(root, file));
  const sources = [lockfile, ...bundler, ...filesIn(join(root, 'packages'))];
  whenChanged(sources, 'dist/.bundled', bundle);
}

/** Builds the playground if it is stale, and gives its folder. `npm test` never waits for this. */
export function buildPlayground() {
  const site = join(root, 'apps/playground/dist');
  const folders = ['packages', 'apps/playground', 'examples/reports', 'docs'];
  const fingerprint = fingerprintOf([
    join(root, 'pnpm-lock.yaml'),
    join(root, 'README.md'),
    ...folders.flatMap((folder) => filesIn(join(root, folder))),
  ]);
  const isCurrent = () => hasFingerprint(join(site, '.built'), fingerprint);
  if (isCurrent()) return site;

  // It is built aside, since another process may be building it too, and then serving it.
  const draft = join(root, `apps/playground/node_modules/.site-${process.pid}`);
  const build = ['run', '--silent', '--prefix', 'apps/playground', 'build'];
  step('Building the playground of', 'npm', [...build, '--', '--outDir', draft]);
  writeFileSync(join(draft, '.built'), fingerprint);
  if (!isCurrent()) {
    rmSync(site, { recursive: true, force: true });
    renameSync(draft, site);
  }
  rmSync(draft, { recursive: true, force: true });
  return site;
}

/** Puts the playground in a folder that is about to be packed, beside the command's code. */
export function addPlayground(folder) {
  const copy = join(root, folder, 'playground');
  rmSync(copy, { recursive: true, force: true });
  cpSync(buildPlayground(), copy, { recursive: true });
}

/** Runs a command in the root with the workspace's tools on the path, and returns its status. */
export function runTool(command, args, stdio = 'inherit') {
  const options = { cwd: root, stdio, env: toolEnvironment() };
  // On Windows the tools are .cmd files, which only the shell can run.
  const { status, error } =
    process.platform === 'win32'
      ? spawnSync([command, ...args].map(quotedForCmd).join(' '), { ...options, shell: true })
      : spawnSync(command, args, options);
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status ?? 1;
}

/** Without quotes, cmd splits a word at its blanks and acts on marks such as & and |. */
function quotedForCmd(word) {
  if (/^[\w@./:=*-]+$/.test(word)) return word;
  // A program reads backslashes before a quote as escapes, so those are doubled.
  return `"${word.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`;
}

function install() {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false'];
  step('Installing', 'npx', ['--yes', packageManager, 'install', '--prod=false', ...flags]);
}

function bundle() {
  step('Bundling', 'node', ['tooling/bundle.js']);
}

function step(title, command, args) {
  console.error(`${title} dw2doc…`);
  // Standard output may be the document that the user asked for.
  const status = runTool(command, args, ['ignore', 2, 2]);
  if (status !== 0) process.exit(status);
}

function whenChanged(files, stampName, action) {
  const fingerprint = fingerprintOf(files);
  const stamp = join(root, stampName);
  if (hasFingerprint(stamp, fingerprint)) return;
  action();
  writeFileSync(stamp, fingerprint);
}

function fingerprintOf(files) {
  const hash = createHash('sha1');
  for (const file of files) hash.update(readFileSync(file));
  return hash.digest('hex');
}

function hasFingerprint(stamp, fingerprint) {
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint;
}

function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (GENERATED_FOLDERS.has(entry.name)) return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesIn(path) : [path];
  });
}

function toolEnvironment() {
  // A global install from git would otherwise make the inner install global too.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|location|prefix|local_prefix|global_prefix)$/i.test(name),
  );
  const environment = { TURBO_TELEMETRY_DISABLED: '1', ...Object.fromEntries(inherited) };
  const pathName = Object.keys(environment).find((name) => /^path$/i.test(name)) ?? 'PATH';
  environment[pathName] = join(root, 'node_modules/.bin') + delimiter + environment[pathName];
  return environment;
}
