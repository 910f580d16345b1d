// Bundles the command into dist/, straight from the TypeScript sources.
//
// A package says what the bundle needs of it in the `bundle` field of its package.json:
//   entries   { name: source file }    more entry points, such as a worker thread's
//   assets    { name: module path }    files copied to dist/assets/
//   external  [ package names ]        optional peers, left to be found at run time
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'rolldown';
import { precompile } from './precompile.js';

const COMMON_PATH = [
  'packages/cli/src/main.ts',
  'packages/cli/src/convert/command.ts',
  'packages/writer-xlsx/src/write.ts',
];

const entryPoints = { dw2doc: 'packages/cli/src/main.ts' };
const external = [];

rmSync('dist', { recursive: true, force: true });

for (const folder of readdirSync('packages')) {
  const manifest = resolve('packages', folder, 'package.json');
  if (!existsSync(manifest)) continue;
  const needs = JSON.parse(readFileSync(manifest, 'utf8')).bundle ?? {};
  external.push(...(needs.external ?? []));
  for (const [name, source] of Object.entries(needs.entries ?? {})) {
    entryPoints[name] = resolve('packages', folder, source);
  }
  for (const [name, module] of Object.entries(needs.assets ?? {})) {
    cpSync(createRequire(manifest).resolve(module), resolve('dist/assets', name));
  }
}

const settings = {
  input: entryPoints,
  external: (id) => external.some((name) => id === name || id.startsWith(`${name}/`)),
  platform: 'node',
  preserveEntrySignatures: 'allow-extension',
  resolve: { conditionNames: ['source', 'node', 'default'] },
  transform: {
    target: 'node20.19',
    // CommonJS dependencies expect these, and an ES module has neither.
    define: { __dirname: 'import.meta.dirname', __filename: 'import.meta.filename' },
  },
};

// Each file costs time to load, so all that the commonest conversion needs goes into one.
const common = modulesBehind(COMMON_PATH, await build({ ...settings, write: false }));
const groups = [{ name: 'start-up', test: (id) => common.has(id) }];

const { output } = await build({
  ...settings,
  output: {
    dir: 'dist',
    minify: { mangle: false, compress: false },
    // The maps give stack traces their files and lines. Only DW2DOC_DEBUG makes Node read them.
    sourcemap: true,
    sourcemapExcludeSources: true,
    codeSplitting: { groups, includeDependenciesRecursively: false },
  },
});

precompile(
  'dist',
  output.find(({ name }) => name === 'start-up'),
);

/** The modules that load with these, but for the entry points themselves. */
function modulesBehind(sources, { output }) {
  const wanted = sources.map((source) => resolve(source));
  const loaded = new Set(
    output.filter(({ moduleIds }) => moduleIds?.some((id) => wanted.includes(id))),
  );
  for (const { imports } of loaded) {
    for (const chunk of output) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  }
  const modules = new Set([...loaded].flatMap(({ moduleIds }) => moduleIds));
  for (const entry of Object.values(entryPoints)) modules.delete(resolve(entry));
  return modules;
}
