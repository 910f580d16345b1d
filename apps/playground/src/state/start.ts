import { baseName, extensionOf } from '@dw2doc/core';
import { type HeldFile, hold, keyOf, type Report, stemOf } from '../model/workspace.js';
import { setFiles } from './actions.js';
import { followAddress, watchAddress } from './links.js';
import { startLivePreview } from './live-preview.js';
import { startLiveStatuses } from './live-statuses.js';
import { loadWork, startSaving } from './storage.js';
import { getState, setState, type State } from './store.js';
import { fileWorker } from './workers.js';

const EXAMPLE_URLS = import.meta.glob<string>(['../../../../examples/reports/**/*.*', '!**/*.md'], {
  query: '?url',
  import: 'default',
  eager: true,
});

const FIRST_EXAMPLE = 'd_sales_by_region';

const USUAL: Partial<State> = {
  view: 'preview',
  inputView: 'source',
  zoom: 'auto',
  wrapsSource: true,
  pluginNames: [],
  statuses: {},
  refusals: [],
  pane: 'report',
};

/** Loads the examples and the user's stored work, and opens the report that the address names. */
export async function start(): Promise<void> {
  const [capabilities, examples, stored] = await Promise.all([
    fileWorker.run((engine) => engine.capabilities()),
    Promise.all(Object.entries(EXAMPLE_URLS).map(fetchExample)),
    loadWork(),
  ]);
  const { format, reportKey, ...preferences } = stored?.page ?? {};
  const { formats } = capabilities;
  setState({
    ...USUAL,
    ...preferences,
    capabilities,
    setups: stored?.setups ?? {},
    format: (formats.find(({ name }) => name === format) ?? formats[0])?.name,
    storage: stored ? 'saved' : 'refused',
  });
  setFiles([...examples, ...(stored?.files ?? [])]);
  const { reports } = getState();
  const ofExamples = reports.filter(({ file }) => file.origin === 'example');
  const report =
    reports.find((one) => keyOf(one) === reportKey) ??
    ofExamples.find(({ name }) => name === FIRST_EXAMPLE);
  if (report) setState({ report });

  startSaving();
  await followAddress();
  watchAddress();
  startLivePreview();
  startLiveStatuses();
  void describeGallery(ofExamples);
}

async function fetchExample([path, url]: [string, string]): Promise<HeldFile> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  const reports = extensionOf(path) === '.srd' ? [stemOf(path)] : undefined;
  return hold(baseName(path), await response.blob(), 'example', { reports });
}

async function describeGallery(reports: readonly Report[]): Promise<void> {
  const described = reports.map(async (report) => {
    const facts = await fileWorker.run((engine) => engine.describeExample(report));
    return [report.name, facts] as const;
  });
  setState({ gallery: new Map(await Promise.all(described)) });
}
