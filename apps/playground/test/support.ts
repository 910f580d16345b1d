import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { contentsOf } from '../src/engine/entries.js';
import { capabilities } from '../src/engine/pipeline.js';
import { applicationOf, reportsOf } from '../src/model/application.js';
import { groupsOf } from '../src/model/file-groups.js';
import { hold, keyOf, NEW_SETUP, stemOf } from '../src/model/workspace.js';

const contents = new WeakMap();

// A browser's workers have this, and Node has nothing like it.
globalThis.FileReaderSync = class {
  readAsArrayBuffer = (blob) => new Uint8Array(contents.get(blob)).buffer;
};

export function held(name, content = '', origin = 'own') {
  const blob = new Blob([content]);
  contents.set(blob, Buffer.from(content));
  const isLibrary = name.endsWith('.pbl');
  return hold(name, blob, origin, {
    isLibrary,
    reports: name.endsWith('.srd') ? [stemOf(name)] : [],
  });
}

/** Holds files, given by path, as the page does when they are dropped. */
export function opened(files) {
  return Promise.all(
    Object.entries(files).map(async ([name, content]) => {
      const file = held(name, content);
      return { ...file, ...(await contentsOf(file)).value };
    }),
  );
}

/** Reads a folder's files, by the paths that they have when it is dropped. */
export function folder(path) {
  const names = readdirSync(path, { recursive: true }).sort();
  const files = names.filter((name) => statSync(join(path, name)).isFile());
  return Object.fromEntries(
    files.map((name) => [`${basename(path)}/${name}`, readFileSync(join(path, name))]),
  );
}

/** The page's state with a report open: the one that is named, or else the first file's. */
export function choices(files, { setup = {}, format = 'xlsx', name = stemOf(files[0].name) } = {}) {
  const state = { capabilities: capabilities(), files, format };
  const reports = reportsOf(applicationOf(groupsOf('own', state).resources));
  const report = reports.find((one) => one.name === name) ?? { file: files[0], name };
  return { ...state, reports, report, setups: { [keyOf(report)]: { ...NEW_SETUP, ...setup } } };
}
