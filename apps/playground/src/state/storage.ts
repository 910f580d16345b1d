// Keeps the user's work in the browser. Each file and each setup is a record of its own, so that a
// change writes little, and two tabs overwrite only what both have changed.
import { clear, createStore, entries, promisifyRequest } from 'idb-keyval';
import { withoutSecrets } from '../model/secrets.js';
import { fileKeyOf, type HeldFile, keyOf, newId, type Setup } from '../model/workspace.js';
import { hasChanged, type Preferences, setState, type State, useStore } from './store.js';

interface Page extends Partial<Preferences> {
  readonly format?: string;
  readonly reportKey?: string;
}

export interface Stored {
  readonly files: readonly HeldFile[];
  readonly setups: State['setups'];
  readonly page: Page;
}

/** A release that changes the form of the records must take a new name, and read this one. */
const database = createStore('dw2doc-playground-1', 'work');

const [FILE, SETUP, PAGE] = ['file/', 'setup/', 'page'];
const PREFERENCES = ['view', 'inputView', 'zoom', 'wrapsSource', 'theme', 'pluginNames'] as const;

let stopSaving: (() => void) | undefined;

/** Gives undefined when the browser lets this page store nothing. */
export async function loadWork(): Promise<Stored | undefined> {
  try {
    const records = await entries<string, unknown>(database);
    const under = <Value>(prefix: string) =>
      records
        .filter(([key]) => key.startsWith(prefix))
        .map(([key, value]) => [key.slice(prefix.length), value as Value] as const);
    return {
      files: under<HeldFile>(FILE).map(([, file]) => ({ ...file, id: newId() })),
      setups: Object.fromEntries(under<Setup>(SETUP)),
      page: under<Page>(PAGE)[0]?.[1] ?? {},
    };
  } catch {
    return undefined;
  }
}

export function startSaving(): void {
  // What could not be written is tried again with the next change.
  const unsaved = new Map<string, unknown>();
  async function save(): Promise<void> {
    const batch = [...unsaved];
    setState({ storage: 'saving' });
    try {
      await write(batch);
      for (const [key, value] of batch) if (unsaved.get(key) === value) unsaved.delete(key);
      if (unsaved.size === 0) setState({ storage: 'saved' });
    } catch {
      setState({ storage: 'refused' });
    }
  }
  stopSaving = useStore.subscribe((state, before) => {
    const changes = [...fileChanges(state, before), ...setupChanges(state, before)];
    if (hasChanged(state, before, [...PREFERENCES, 'format', 'report'])) {
      changes.push([PAGE, pageOf(state)]);
    }
    for (const [key, value] of changes) unsaved.set(key, value);
    if (changes.length > 0) void save();
  });
}

/** Forgets all the files and settings, and starts the page afresh. */
export async function clearWork(): Promise<void> {
  stopSaving?.();
  // A browser that refuses to store has nothing to clear.
  await clear(database).catch(() => undefined);
  history.replaceState(null, '', location.pathname);
  location.reload();
}

/** A value of undefined deletes the record. */
type Change = readonly [key: string, value: unknown];

async function write(changes: readonly Change[]): Promise<void> {
  await database('readwrite', (store) => {
    for (const [key, value] of changes) {
      if (value === undefined) store.delete(key);
      else store.put(value, key);
    }
    return promisifyRequest(store.transaction);
  });
}

function fileChanges(state: State, before: State): Change[] {
  if (state.files === before.files) return [];
  const recordsOf = ({ files }: State) =>
    Object.fromEntries(
      files.filter(({ origin }) => origin !== 'example').map((file) => [fileKeyOf(file), file]),
    );
  return differences(recordsOf(state), recordsOf(before)).map(([key, file]) => [FILE + key, file]);
}

function setupChanges({ setups, capabilities }: State, before: State): Change[] {
  if (setups === before.setups) return [];
  return differences(setups, before.setups).map(([key, setup]) => [
    SETUP + key,
    setup && withoutSecrets(setup, capabilities),
  ]);
}

function differences<Value>(now: Record<string, Value>, before: Record<string, Value>) {
  const keys = Object.keys({ ...before, ...now }).filter((key) => now[key] !== before[key]);
  return keys.map((key) => [key, now[key]] as const);
}

function pageOf(state: State): Page {
  const preferences = Object.fromEntries(PREFERENCES.map((name) => [name, state[name]]));
  return { ...preferences, format: state.format, reportKey: keyOf(state.report) };
}
