import { type Diagnostic, extensionOf, messageOf } from '@dw2doc/core';
import { isProjectFile } from '@dw2doc/parser';
import { libraryKeyOf } from '../model/application.js';
import type { Capabilities } from '../model/capabilities.js';
import { FONT_EXTENSIONS } from '../model/file-groups.js';
import {
  fileKeyOf,
  folderOf,
  hasExtension,
  type HeldFile,
  hold,
  keyOf,
  type Origin,
} from '../model/workspace.js';
import { setFiles } from './actions.js';
import type { PickedFile } from './pick-files.js';
import { getState, setState } from './store.js';
import { fileWorker } from './workers.js';

export const PLUGIN_EXTENSIONS = ['.js', '.mjs'];

const SCRIPT_EXTENSIONS = ['.srf', '.srs', '.sra'];
const PICTURE_EXTENSIONS = '.bmp .dib .rle .gif .ico .jpg .jpeg .png .tif .tiff .wmf .emf .rtf';

/** A file replaces any of the same name. One that cannot be read is refused with a message. */
export async function addFiles(picked: readonly PickedFile[], origin: Origin = 'own') {
  const { capabilities } = getState();
  const added: HeldFile[] = [];
  const refusals: Diagnostic[] = [];
  const wanted = picked.filter(({ path }) => !folderOf(path) || isOfUse(path, capabilities));
  for (const one of wanted.toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
    const { file, error } = await examine(one, origin);
    if (file) added.push(file);
    if (error) refusals.push(error);
  }
  if (added.length > 0) put(added);
  // Under source control a library is often a mere placeholder, and its exports hold its objects.
  const exported = new Set(added.map(libraryKeyOf));
  setState({
    refusals: refusals.filter(({ place }) => !exported.has(place?.file?.toLowerCase() ?? '/')),
  });
  return added;
}

/** Removes files, with what was chosen for their reports. */
export function removeFiles(isRemoved: (file: HeldFile) => boolean): void {
  const { files, setups } = getState();
  const gone = new Set(files.filter(isRemoved).flatMap(reportKeysOf));
  const remaining = files.filter((file) => !isRemoved(file));
  const shared = ['own', 'link'].filter((one) => !remaining.some(({ origin }) => origin === one));
  const kept = Object.entries(setups).filter(([key]) => !gone.has(key) && !shared.includes(key));
  setFiles(remaining);
  setState({ setups: Object.fromEntries(kept), downloadAll: undefined });
}

/** An application's folder also holds programs, windows and logs, which no report needs. */
function isOfUse(path: string, capabilities: Capabilities): boolean {
  const extension = extensionOf(path);
  const kinds = [
    capabilities.reportExtensions.filter((one) => one !== '.pbd'),
    capabilities.dataExtensions,
    ...capabilities.formats.map(({ templateExtensions }) => templateExtensions),
    SCRIPT_EXTENSIONS,
    PICTURE_EXTENSIONS.split(' '),
    FONT_EXTENSIONS,
  ];
  return isProjectFile(path) || kinds.some((extensions) => extensions.includes(extension));
}

async function examine(
  { path, file: picked }: PickedFile,
  origin: Origin,
): Promise<{ file?: HeldFile; error?: Diagnostic }> {
  if (hasExtension(picked, PLUGIN_EXTENSIONS)) return { error: notRun(path) };
  try {
    // The file is copied, since the browser refuses to read it again once it has changed on disk.
    const file = hold(path, new Blob([await picked.arrayBuffer()]), origin);
    const { value: contents, error } = await fileWorker.run((engine) => engine.contentsOf(file));
    return error ? { error } : { file: { ...file, ...contents } };
  } catch (error) {
    return { error: unreadable(path, error) };
  }
}

/** The reports of a replaced file keep their settings, but not their edited source. */
function put(added: readonly HeldFile[]): void {
  const { files, setups } = getState();
  const byKey = new Map([...files, ...added].map((file) => [fileKeyOf(file), file]));
  const unedited = added.flatMap(reportKeysOf).flatMap((key) => {
    const setup = setups[key];
    return setup ? [[key, { ...setup, source: undefined }] as const] : [];
  });
  setState({ setups: { ...setups, ...Object.fromEntries(unedited) } });
  setFiles([...byKey.values()]);
}

function reportKeysOf(file: HeldFile): string[] {
  return (file.reports ?? []).map((name) => keyOf({ file, name }));
}

function notRun(file: string): Diagnostic {
  return {
    severity: 'error',
    code: 'plugin-not-loaded',
    message: 'This is a program, and the page runs none that is only dropped or opened.',
    remedy: 'If it is a plugin that you trust, choose it with --plugin.',
    place: { file },
  };
}

export function unreadable(file: string | undefined, error: unknown): Diagnostic {
  return {
    severity: 'error',
    code: 'cannot-read',
    message: `The browser could not read this: ${messageOf(error)}`,
    remedy: 'Check that it is still there, and open it again.',
    place: { file },
  };
}
