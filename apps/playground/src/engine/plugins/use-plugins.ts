import type { Plugin } from '@dw2doc/core';
import type { PluginFiles } from '../../model/workspace.js';
import { attempt } from '../outcome.js';
import { capabilities, setUserPlugins } from '../pipeline.js';

/** The keys are the ids of the plugins' files. Each runs once in a worker. */
const imported = new Map<number, { main: string; plugins: Plugin[] }>();

/** Makes these the worker's plugins. Gives what the page now offers, and each one's main file. */
export function usePlugins(wanted: readonly PluginFiles[]) {
  return attempt(async () => {
    const loaded = [];
    for (const files of wanted) {
      const { importPlugin } = await import('./import-plugin.js');
      const one = imported.get(files.id) ?? (await importPlugin(files));
      imported.set(files.id, one);
      loaded.push(one);
    }
    setUserPlugins(loaded.flatMap(({ plugins }) => plugins));
    return { capabilities: capabilities(), mains: loaded.map(({ main }) => main) };
  });
}
