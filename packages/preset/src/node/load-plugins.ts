import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { checkPlugin, failure, messageOf, type Plugin } from '@dw2doc/core';
import { resolveHostPackages } from './host-packages/resolve-host-packages.js';

/**
 * Imports modules whose default export is a plugin or an array of plugins. Each is a file, the
 * folder of a package or the name of one, as seen from the current folder.
 */
export async function loadPlugins(modules: readonly string[]): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const module of modules) {
    await resolveHostPackages();
    const url = pathToFileURL(await locatePlugin(module, '.'));
    const { default: exported }: { default?: unknown } = await import(url.href).catch(
      (error: unknown) => {
        throw notLoaded(
          module,
          error,
          'Correct the plugin, or install the packages that it imports. Set the environment variable DW2DOC_DEBUG=1 to see more.',
        );
      },
    );
    plugins.push(...[exported].flat().map((candidate) => checkPlugin(candidate, module)));
  }
  return plugins;
}

/** The file that a path, or the name of a package, means in this folder. */
export async function locatePlugin(module: string, folder: string): Promise<string> {
  try {
    const path = resolve(folder, module);
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) return path;
    // Node itself resolves packages only from the importing module, which is ours.
    const { moduleResolve } = await import('import-meta-resolve');
    const manifest = join(path, 'package.json');
    const [specifier, parent] = existsSync(manifest)
      ? [entryOf(manifest), manifest]
      : [module, resolve(folder, 'index.js')];
    return fileURLToPath(moduleResolve(specifier, pathToFileURL(parent)));
  } catch (error) {
    throw notLoaded(
      module,
      error,
      'Give the path of a JavaScript module or of a package, or the name of an installed package.',
    );
  }
}

/** A package that has `exports` can import itself by name. */
function entryOf(manifest: string): string {
  const {
    name,
    exports,
    main = 'index.js',
  } = JSON.parse(readFileSync(manifest, 'utf8')) as Record<string, string>;
  return exports && name ? name : `./${main}`;
}

function notLoaded(module: string, error: unknown, remedy: string) {
  const reason = messageOf(error).replace(/( imported from |\n).*/s, '');
  const problem = {
    code: 'plugin-not-loaded',
    message: `The plugin ${module} cannot be loaded: ${reason}`,
    remedy,
  };
  return failure(problem, error);
}
