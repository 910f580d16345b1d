// Compiling is much of a short run, and Node 20 caches no compiled ES module. So one chunk becomes
// a plain script with V8's code cache beside it, behind a module that has the chunk's exports.
// Another release of Node rejects the cache, and compiles the script as usual.
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { transformSync } from 'esbuild';

export function precompile(chunkName) {
  return {
    name: 'precompile',
    generateBundle(_, bundle) {
      const chunk = Object.values(bundle).find(({ name }) => name === chunkName);
      const script = asScript(withoutImportCalls(chunk.code, this.parse(chunk.code)));
      this.emitFile({ type: 'asset', fileName: `${chunkName}.script`, source: script });
      this.emitFile({ type: 'asset', fileName: `${chunkName}.cache`, source: cacheOf(script) });
      chunk.code = loaderOf(chunk);
    },
  };
}

/** A cached script cannot import, so its loader does that for it. */
function withoutImportCalls(code, tree) {
  const starts = [];
  function visit(node) {
    if (typeof node !== 'object' || node === null) return;
    if (node.type === 'ImportExpression') starts.push(node.start);
    Object.values(node).forEach(visit);
  }
  visit(tree);
  const rename = (text, start) => `${text.slice(0, start)}__${text.slice(start)}`;
  return starts.sort((a, b) => b - a).reduce(rename, code);
}

function asScript(module) {
  const { code } = transformSync(module, {
    format: 'cjs',
    define: { 'import.meta': '__meta' },
    minifyWhitespace: true,
  });
  return `(function (module, require, __import, __meta) {"use strict";${code}\n})`;
}

function cacheOf(script) {
  // Functions are otherwise compiled when first called, and would not be in the cache.
  setFlagsFromString('--no-lazy');
  const compiled = new Script(script);
  setFlagsFromString('--lazy');
  return compiled.createCachedData();
}

function loaderOf({ name, imports, exports }) {
  const chunks = imports.filter((path) => path.endsWith('.js')).map((path) => `./${path}`);
  return `
${chunks.map((path, index) => `import * as chunk${index} from '${path}';`).join('\n')}
const chunks = { ${chunks.map((path, index) => `'${path}': chunk${index}`).join(', ')} };
const { readFileSync } = process.getBuiltinModule('node:fs');
const { Script } = process.getBuiltinModule('node:vm');
const read = (extension) => readFileSync(new URL('./${name}.' + extension, import.meta.url));
const script = new Script(read('script').toString(), {
  filename: '${name}.script',
  cachedData: read('cache'),
});
const module = {};
const require = (path) => chunks[path] ?? process.getBuiltinModule(path);
script.runInThisContext()(module, require, (path) => import(path), import.meta);
const { ${exports.map((exported, index) => `${exported}: export${index}`).join(', ')} } = module.exports;
export { ${exports.map((exported, index) => `export${index} as ${exported}`).join(', ')} };
`;
}
