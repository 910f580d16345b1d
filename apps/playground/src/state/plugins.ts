// A plugin is a program, so it gets here only through the button that loads one.
import { diagnosticOf } from '../engine/outcome.js';
import { newId, type PluginFiles } from '../model/workspace.js';
import { getState, setState } from './store.js';
import { startWorker } from './workers.js';

const MAX_SECONDS_TO_LOAD = 30;

/** Loads one plugin from its files. It replaces an earlier one whose files have the same names. */
export async function loadPlugin(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  const modules = await Promise.all(
    files.map(async (file) => ({ name: file.name, text: await file.text() })),
  );
  const isReplaced = (other: PluginFiles) =>
    other.modules.length === modules.length &&
    other.modules.every(({ name }) => modules.some((module) => module.name === name));
  const others = getState().plugins.filter((other) => !isReplaced(other));
  await setPlugins([...others, { id: newId(), modules }]);
}

export async function removePlugin(main: string): Promise<void> {
  const { plugins, pluginNames } = getState();
  setState({ pluginNames: pluginNames.filter((name) => name !== main) });
  await setPlugins(plugins.filter((plugin) => plugin.main !== main));
}

/** Tries the plugins in a worker of their own, so that one that fails or hangs changes nothing. */
async function setPlugins(wanted: readonly PluginFiles[]): Promise<void> {
  const worker = startWorker();
  const timer = setTimeout(worker.stop, MAX_SECONDS_TO_LOAD * 1000);
  const { value, error } = await worker
    .run((engine) => engine.usePlugins(wanted))
    .catch((thrown: unknown) => ({
      value: undefined,
      error: {
        ...diagnosticOf(thrown),
        code: 'plugin-not-loaded',
        message: `The plugin crashed, or did not finish loading in ${MAX_SECONDS_TO_LOAD} seconds.`,
        remedy: 'Mend what it does when it is imported, and choose it again.',
      },
    }));
  clearTimeout(timer);
  worker.stop();
  if (!value) return setState({ refusals: [error] });
  const { capabilities, mains } = value;
  setState(({ format, pluginNames }) => ({
    capabilities,
    plugins: wanted.map((files, index) => ({ ...files, main: mains[index] ?? '' })),
    pluginNames: [...new Set([...pluginNames, ...mains])],
    format: (capabilities.formats.find(({ name }) => name === format) ?? capabilities.formats[0])
      ?.name,
    refusals: [],
  }));
}
