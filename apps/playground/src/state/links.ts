import { baseName } from '@dw2doc/core';
import { diagnosticOf } from '../engine/outcome.js';
import { bytesOf, type Link, LINK_PREFIX, readLink, writeLink } from '../model/link.js';
import { optionsOf, requestFor, rowsOf, setupOf, SHARED_OPTIONS } from '../model/request.js';
import { withoutSecrets } from '../model/secrets.js';
import type { Setup } from '../model/workspace.js';
import { changeSetup, selectReport, setOption } from './actions.js';
import { addFiles, removeFiles } from './add-files.js';
import { getState, setState, type State, useStore } from './store.js';
import type { EngineWorker } from './workers.js';

/** Makes a link to the open report as it is now. */
export async function makeLink(worker: EngineWorker): Promise<{ url: string; link: Link }> {
  const state = getState();
  const files = await worker.run((engine) => engine.filesUsedBy(requestFor(state)));
  const link: Link = { version: 1, format: state.format, setup: setupToSend(state), files };
  return { url: location.origin + location.pathname + writeLink(link), link };
}

/** Opens what the address names: the report of a link, or an example. */
export async function followAddress(): Promise<void> {
  const { hash } = location;
  if (!hash.startsWith(LINK_PREFIX)) {
    const example = getState().reports.find(
      ({ file, name }) => file.origin === 'example' && `#${name}` === hash,
    );
    return example && selectReport(example);
  }
  // Otherwise a reload would open the link again, over what the user has made of it since.
  history.replaceState(null, '', location.pathname);
  try {
    await openLink(readLink(hash));
  } catch (error) {
    setState({ refusals: [diagnosticOf(error)] });
  }
}

/** Keeps the name of the open example in the address, and follows a link that is pasted there. */
export function watchAddress(): void {
  addEventListener('hashchange', () => void followAddress());
  useStore.subscribe(({ report }, before) => {
    if (report === before.report) return;
    const address = report.file.origin === 'example' ? `#${report.name}` : location.pathname;
    history.replaceState(null, '', address);
  });
}

/** A link's files lie in no folder, and rows or templates that are not in use stay behind. */
function setupToSend(state: State): Setup {
  const { args, conditions, editedRows, bases, forgotten } = setupOf(state);
  const rows = rowsOf(state);
  const base = bases?.[state.format];
  const setup: Setup = {
    options: optionsOf(state),
    args,
    conditions,
    forgotten,
    rows: 'file' in rows ? { file: baseName(rows.file) } : rows,
    editedRows: 'edited' in rows ? editedRows : undefined,
    bases: base?.file ? { [state.format]: { ...base, file: baseName(base.file) } } : undefined,
  };
  return withoutSecrets(setup, state.capabilities);
}

async function openLink({ files, setup, format }: Link): Promise<void> {
  const examples = getState().files.filter(({ origin }) => origin === 'example');
  const picked = files.flatMap(({ name, content }) => {
    const example = examples.find((file) => file.name === name)?.blob;
    const part = content === undefined ? example : bytesOf(content);
    return part ? [{ path: baseName(name), file: new File([part], name) }] : [];
  });
  removeFiles(({ origin }) => origin === 'link');
  await addFiles(picked, 'link');
  const { reports, capabilities } = getState();
  const report = reports.find(
    ({ file }) => file.origin === 'link' && file.name === picked[0]?.path,
  );
  if (!report) return;
  selectReport(report);
  const own = Object.entries(setup.options).filter(([name]) => !SHARED_OPTIONS.includes(name));
  changeSetup({ ...setup, options: Object.fromEntries(own) });
  for (const name of SHARED_OPTIONS) setOption(name, setup.options[name]);
  setState({ view: 'preview' });
  if (capabilities.formats.some(({ name }) => name === format)) return setState({ format });
  const unknown = {
    severity: 'warning',
    code: 'unknown-format',
    message: `The link is to a report in the format "${format}", which needs a plugin.`,
    remedy: 'A link never brings a plugin. If you have it and trust it, choose it with --plugin.',
  } as const;
  setState({ refusals: [unknown] });
}
