// Compiling is nearly half of a short run, and Node 20 caches no compiled ES module. So a chunk is
// also kept as a plain script, with V8's code cache beside it, and a small module chooses one.
//
// The chunk itself, which has a source map, is loaded with DW2DOC_DEBUG, so that stack traces name
// source files. It is also loaded by any other Node than the one that made the cache.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { parseAst } from 'rolldown/parseAst';

/** V8 does not notice a cache from another system, so the loader compares this first. */
const RUNTIME = '[process.version, process.platform, process.arch].join()';

/** Replaces a chunk that has been written to the folder with its loader. */
export function precompile(folder, { name, fileName, imports, exports }) {
  const at = (file) => join(folder, file);
  const script = asScript(readFileSync(at(fileName), 'utf8'));
  const module = `${name}.module.js`;
  // The map keeps its name, since the chunk's last line gives it.
  renameSync(at(fileName), at(module));
  writeFileSync(at(`${name}.script`), script);
  writeFileSync(at(`${name}.cache`), cacheOf(script, `${name}.script`));
  writeFileSync(at(fileName), loaderOf(name, imports, exports));
}

/** Gives a function that takes the module's imports, and returns its exports. */
function asScript(code) {
  const tree = parseAst(code);
  refuseChangingExports(tree);
  const edits = [...editsIn(tree)].sort((a, b) => a.start - b.start);
  let body = '';
  let done = 0;
  for (const { start, end, text } of edits) {
    body += code.slice(done, start) + text;
    done = end;
  }
  body += code.slice(done).replace(/\/\/# sourceMappingURL=.*/, '');
  return `(function (__module, __import) {"use strict";${body}\n})`;
}

function* editsIn(node) {
  const { type, start, end } = node;
  if (type === 'ImportDeclaration') yield { start, end, text: importAsCode(node) };
  else if (type === 'ExportNamedDeclaration') yield { start, end, text: exportAsCode(node) };
  else {
    // A script has neither import() nor import.meta, so its loader lends it both.
    const isImport = type === 'ImportExpression' || node.meta?.name === 'import';
    if (isImport) yield { start, end: start, text: '__' };
    for (const child of Object.values(node)) {
      if (typeof child === 'object' && child !== null) yield* editsIn(child);
    }
  }
}

function importAsCode({ specifiers, source }) {
  const module = `__module(${JSON.stringify(source.value)})`;
  const bindings = specifiers.map(({ imported, local }) =>
    imported ? `const ${local.name}=${module}.${imported.name};` : `const ${local.name}=${module};`,
  );
  return bindings.join('');
}

function exportAsCode({ specifiers }) {
  return `return{${specifiers.map(({ exported, local }) => `${exported.name}:${local.name}`)}};`;
}

/** The loader copies each export once, so it would miss a later change. */
function refuseChangingExports({ body }) {
  const exported = new Set(body.at(-1).specifiers.map(({ local }) => local.name));
  const changing = body
    .flatMap((node) =>
      node.type === 'VariableDeclaration' ? node.declarations.map((one) => [node, one]) : [],
    )
    .find(([{ kind }, { id, init }]) => exported.has(id.name) && (kind === 'let' || !init));
  if (changing) throw new Error(`The export ${changing[1].id.name} may change after loading.`);
}

function cacheOf(script, filename) {
  // Functions are otherwise compiled when first called, and would not be in the cache.
  setFlagsFromString('--no-lazy');
  const compiled = new Script(script, { filename });
  setFlagsFromString('--lazy');
  return compiled.createCachedData();
}

function loaderOf(name, imports, exports) {
  const chunks = imports.filter((path) => path.endsWith('.js')).map((path) => `./${path}`);
  const runtime = [process.version, process.platform, process.arch].join();
  return `
${chunks.map((path, index) => `import * as chunk${index} from '${path}';`).join('\n')}
const chunks = { ${chunks.map((path, index) => `'${path}': chunk${index}`).join(', ')} };
function runScript() {
  const { readFileSync } = process.getBuiltinModule('node:fs');
  const { Script } = process.getBuiltinModule('node:vm');
  const read = (extension) => readFileSync(new URL('./${name}.' + extension, import.meta.url));
  const settings = { filename: '${name}.script', cachedData: read('cache') };
  const run = new Script(read('script').toString(), settings).runInThisContext();
  const load = Object.assign((path) => import(path), { meta: import.meta });
  return run((path) => chunks[path] ?? process.getBuiltinModule(path), load);
}
const isCached = ${RUNTIME} === '${runtime}' && !process.env.DW2DOC_DEBUG;
const loaded = isCached ? runScript() : await import('./${name}.module.js');
${exports.map((exported, index) => `const export${index} = loaded.${exported};`).join('\n')}
export { ${exports.map((exported, index) => `export${index} as ${exported}`).join(', ')} };
`;
}
