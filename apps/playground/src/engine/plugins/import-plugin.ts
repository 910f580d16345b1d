import { baseName, checkPlugin, failure, isFailure, messageOf, type Plugin } from '@dw2doc/core';
import { parse } from 'es-module-lexer/js';
import type { PluginFiles } from '../../model/workspace.js';
import { hostModuleText } from './host-packages.js';

type Module = PluginFiles['modules'][number];

/** Runs the module that none of the others imports, and gives its name and its plugins. */
export async function importPlugin({ modules }: PluginFiles) {
  const label = modules.map(({ name }) => name).join(', ');
  try {
    const main = mainOf(modules, label);
    const url = await linker(modules)(main, []);
    const { default: exported }: { default?: unknown } = await import(/* @vite-ignore */ url);
    const plugins: Plugin[] = [exported].flat().map((one) => checkPlugin(one, main.name));
    return { main: main.name, plugins };
  } catch (error) {
    if (isFailure(error)) throw error;
    const remedy = 'Choose a JavaScript module whose default export is a plugin.';
    throw notLoaded(label, messageOf(error), remedy);
  }
}

function mainOf(modules: readonly Module[], label: string): Module {
  const imported = modules.flatMap(importsOf).map(({ specifier }) => ownModule(specifier, modules));
  const [main, other] = modules.filter((module) => !imported.includes(module));
  if (main && !other) return main;
  const remedy = 'Choose one plugin at a time, with the files that it imports.';
  throw notLoaded(label, 'it is not clear which of these files is the plugin.', remedy);
}

/** A worker has no import map, so each import is rewritten to the address of a module in memory. */
function linker(modules: readonly Module[]) {
  const addresses = new Map<Module, string>();

  async function link(module: Module, importers: readonly Module[]): Promise<string> {
    if (importers.includes(module)) {
      throw notLoaded(module.name, 'its files import each other.', 'Bundle them into one file.');
    }
    const known = addresses.get(module);
    if (known) return known;
    let { text } = module;
    for (const { specifier, start, end } of importsOf(module).reverse()) {
      const address = await resolve(specifier, module, importers);
      text = text.slice(0, start) + JSON.stringify(address) + text.slice(end);
    }
    const address = addressOf(text);
    addresses.set(module, address);
    return address;
  }

  async function resolve(specifier: string, importer: Module, importers: readonly Module[]) {
    const own = ownModule(specifier, modules);
    if (own) return link(own, [...importers, importer]);
    const text = await hostModuleText(specifier);
    if (text !== undefined) return addressOf(text);
    const remedy = specifier.startsWith('.')
      ? `Choose ${baseName(specifier)} together with it.`
      : 'Bundle the plugin and what it imports into one file, or use it with the dw2doc command.';
    throw notLoaded(importer.name, `it imports ${specifier}, which this page lacks.`, remedy);
  }

  return link;
}

/** Lists a module's imports. Each span includes its quotes. */
function importsOf({ name, text }: Module) {
  return parse(text, name)[0].flatMap(({ type, specifier, start, end }) => {
    if (typeof specifier !== 'string') return [];
    const quote = type === 'dynamic' ? 0 : 1;
    return [{ specifier, start: start - quote, end: end + quote }];
  });
}

function ownModule(specifier: string, modules: readonly Module[]): Module | undefined {
  return modules.find(({ name }) => specifier.startsWith('.') && name === baseName(specifier));
}

function addressOf(text: string): string {
  return URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
}

function notLoaded(name: string, reason: string, remedy: string): Error {
  const message = `The plugin ${name} cannot be loaded: ${reason}`;
  return failure({ code: 'plugin-not-loaded', message, remedy });
}
