import type { DataInput, Options } from '@dw2doc/core';
import { openOptions, streamFile, temporaryFiles } from '@dw2doc/preset/node';
import { dataFilesIn } from './data-folder.js';
import type { Terminal } from '../terminal/terminal.js';
import type { Declaration } from './own-options.js';
import type { Toolkit } from './session.js';
import { type Settings, STANDARD_STREAM } from './settings.js';

/** Opens what the settings name, and gives the options that every conversion of a run shares. */
export function conversionOptions(
  settings: Settings,
  { pipeline, declarations }: Toolkit,
  terminal?: Terminal,
): Options {
  const options = openOptions(passedOn(settings, declarations), declarations);
  const { to, arg, data, dataDir } = settings;
  const dataFiles = dataDir === undefined ? undefined : dataFilesIn(dataDir, pipeline.parts);
  function dataFor(name: string) {
    const path = dataFiles?.get(name.toLowerCase());
    return path === undefined ? undefined : streamFile(path);
  }
  return {
    ...options,
    to,
    args: arg,
    data: openData(data, terminal),
    dataFor: dataFiles && dataFor,
    spill: temporaryFiles(),
  };
}

/** The settings that are a conversion's options under the same name. */
export function passedOn(settings: Settings, declarations: readonly Declaration[]): Settings {
  const given = declarations.filter(({ name, own }) => !own && settings[name] !== undefined);
  return Object.fromEntries(given.map(({ name }) => [name, settings[name]]));
}

function openData(path: string | undefined, terminal?: Terminal): DataInput | undefined {
  if (path === undefined) return undefined;
  if (path !== STANDARD_STREAM) return streamFile(path);
  return terminal && { name: 'standard input', once: true, open: () => terminal.stdin };
}
