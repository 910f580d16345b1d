// Bundles the command into dist/, straight from the TypeScript sources.
//
// A package says what the bundle needs of it in the `bundle` field of its package.json:
//   entries   { name: source file }    more entry points, such as a worker thread's
//   assets    { name: module path }    files copied to dist/assets/
//   external  [ package names ]        optional peers, left to be found at run time
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';

// CommonJS dependencies expect these, and an ES module has none of them.
const COMMON_JS_GLOBALS = [
  "import { createRequire as bundleCreateRequire } from 'node:module';",
  'const require = bundleCreateRequire(import.meta.url);',
].join('\n');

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

await build({
  entryPoints,
  external,
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  conditions: ['source'],
  banner: { js: COMMON_JS_GLOBALS },
  define: { __dirname: 'import.meta.dirname', __filename: 'import.meta.filename' },
  minifyWhitespace: true,
  logLevel: 'warning',
});
