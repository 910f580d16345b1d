// Installs dw2doc's packages into another project, which npm cannot do by name while they are
// unpublished. Only the packages that are named, and those that they need, go in.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root, runTool, setUp } from './workspace.js';

/** The archives stay in the project, so that `npm install` works on any copy of it. */
const ARCHIVES = 'vendor/dw2doc';
const SCOPE = '@dw2doc/';

const [folder, ...names] = process.argv.slice(2);
if (folder === undefined) refuse('Name your project: npm run install-into -- FOLDER [PACKAGE...]');

// npm runs scripts in the root, but the path is relative to where the user typed the command.
const project = resolve(process.env.INIT_CWD ?? '.', folder);
if (!existsSync(join(project, 'package.json')))
  refuse(`${project} has no package.json. Run "npm init --yes" there first.`);
if (project === resolve(root)) refuse("That is dw2doc's own folder. Name your project's folder.");

const packages = withDependencies(names.length > 0 ? names : ['preset']);
const filters = packages.map(({ name }) => `--filter=${name}`);
const destination = join(project, ARCHIVES);

setUp();
mkdirSync(destination, { recursive: true });
console.log(`Building ${packages.length} packages, which can take a few minutes…`);
run('turbo', ['run', 'build', '--output-logs=errors-only', ...filters]);
console.log('Packing and installing them…');
run('pnpm', [...filters, 'pack', '--pack-destination', destination], ['ignore', 'ignore', 2]);
run('npm', ['install', '--prefix', project, ...packages.map(archiveOf)]);
console.log(`Installed dw2doc into ${project}.`);

function withDependencies(wanted) {
  const known = readdirSync(join(root, 'packages'));
  const manifests = new Map();
  const add = (given) => {
    const name = given.replace(SCOPE, '');
    if (!known.includes(name)) refuse(`There is no package ${given}. Try: ${known.join(', ')}.`);
    if (manifests.has(name)) return;
    const manifest = JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'));
    manifests.set(name, manifest);
    const needed = Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies });
    for (const other of needed) if (other.startsWith(SCOPE)) add(other);
  };
  for (const name of wanted) add(name);
  return [...manifests.values()];
}

function archiveOf({ name, version }) {
  return join(destination, `${name.replace(SCOPE, 'dw2doc-')}-${version}.tgz`);
}

function run(command, args, stdio) {
  const status = runTool(command, args, stdio);
  if (status !== 0) process.exit(status);
}

function refuse(message) {
  console.error(message);
  process.exit(2);
}
