import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkPlugin, failure, messageOf, type Plugin } from '@dw2doc/core';

/**
 * Imports modules whose default export is a plugin or an array of plugins. Each is a path or the
 * name of a package, as seen from `folder`.
 */
export async function loadPlugins(modules: readonly string[], folder = '.'): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const module of modules) {
    const { default: exported } = await importModule(module, folder);
    plugins.push(...[exported].flat().map((candidate) => checkPlugin(candidate, module)));
  }
  return plugins;
}

async function importModule(module: string, folder: string): Promise<{ default?: unknown }> {
  try {
    return await import(pathToFileURL(locate(module, folder)).href);
  } catch (error) {
    const [reason] = messageOf(error).split('\n');
    const problem = {
      code: 'plugin-not-loaded',
      message: `The plugin ${module} cannot be loaded: ${reason}`,
      remedy: 'Give the path of a JavaScript module, or the name of an installed package.',
    };
    throw failure(problem, error);
  }
}

function locate(module: string, folder: string): string {
  const path = resolve(folder, module);
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return path;
  return createRequire(resolve(folder, 'index.js')).resolve(module);
}
