import { Container } from 'inversify';
import type { Parts, Plugin } from '../plugin/plugin.js';
import { blameOnPlugin } from './blame.js';
import { checkPlugin, PART_KINDS, partKey } from './check-plugin.js';

const PLUGIN = Symbol.for('dw2doc.plugin');

export interface Registry {
  /** In the order of registration. */
  readonly plugins: readonly Plugin[];
  readonly parts: Parts;
  /** A child registry with more plugins; this one is unchanged. */
  extend(plugins: readonly Plugin[]): Registry;
}

interface Registration {
  readonly plugin: Plugin;
  readonly position: number;
}

export function createRegistry(plugins: readonly Plugin[]): Registry {
  return register(new Container(), plugins, 0);
}

function register(container: Container, added: readonly Plugin[], inherited: number): Registry {
  added.forEach((candidate, index) => {
    const plugin = checkPlugin(candidate, `number ${index + 1} in the list`);
    container.bind<Registration>(PLUGIN).toConstantValue({ plugin, position: inherited + index });
  });
  const plugins = container
    .getAll<Registration>(PLUGIN, { chained: true, optional: true })
    .toSorted((a, b) => a.position - b.position)
    .map(({ plugin }) => plugin);
  return {
    plugins,
    parts: collectParts(plugins),
    extend: (more) => register(new Container({ parent: container }), more, plugins.length),
  };
}

function collectParts(plugins: readonly Plugin[]): Parts {
  const entries = PART_KINDS.map((kind) => {
    const byKey = new Map<string, object>();
    for (const plugin of plugins) {
      for (const part of plugin[kind] ?? []) {
        const key = partKey(kind, part).toLowerCase();
        // The first writer is the default, so one that replaces it keeps its place.
        if (kind !== 'writers') byKey.delete(key);
        byKey.set(key, blameOnPlugin(part, plugin.name));
      }
    }
    return [kind, [...byKey.values()]];
  });
  return Object.fromEntries(entries) as Parts;
}
