import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { checkPlugin, failure, messageOf, type Plugin } from '@dw2doc/core';

/**
 * Imports modules whose default export is a plugin or an array of plugins. Each is a path or the
 * name of a package, as seen from the current folder.
 */
export async function loadPlugins(modules: readonly string[]): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const module of modules) {
    const url = pathToFileURL(await locatePlugin(module, '.'));
    const { default: exported }: { default?: unknown } = await import(url.href).catch(
      (error: unknown) => {
        throw notLoaded(module, error);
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
    return fileURLToPath(moduleResolve(module, pathToFileURL(resolve(folder, 'index.js'))));
  } catch (error) {
    throw notLoaded(module, error);
  }
}

function notLoaded(module: string, error: unknown) {
  const reason = messageOf(error).replace(/( imported from |\n).*/s, '');
  const problem = {
    code: 'plugin-not-loaded',
    message: `The plugin ${module} cannot be loaded: ${reason}`,
    remedy: 'Give the path of a JavaScript module, or the name of an installed package.',
  };
  return failure(problem, error);
}
