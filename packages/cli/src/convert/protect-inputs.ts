import { failure } from '@dw2doc/core';
import { dataFilesIn } from '../settings/data-folder.js';
import type { Invocation } from '../settings/session.js';
import { mapPaths } from '../settings/settings.js';
import { statIfPossible } from './target.js';

const WRITTEN = ['output', 'report'];

/** Gives a check that throws for a path that is one of the run's inputs, under any name or link. */
export function protectInputs(
  invocation: Invocation,
  inputs: readonly string[],
): (path: string) => void {
  let identities: Set<string | undefined> | undefined;
  return (path) => {
    const identity = identityOf(path);
    if (identity === undefined) return;
    identities ??= new Set(filesRead(invocation, inputs).map(identityOf));
    if (!identities.has(identity)) return;
    throw failure({
      code: 'output-is-input',
      message: 'The output would replace this file, which the conversion reads.',
      remedy: 'Choose another file or folder with --output.',
      place: { file: path },
    });
  };
}

function filesRead(
  { settings, declarations, config, pipeline }: Invocation,
  inputs: readonly string[],
) {
  const { dataDir } = settings;
  const dataFiles = dataDir === undefined ? [] : dataFilesIn(dataDir, pipeline.parts).values();
  const paths = [...inputs, ...dataFiles, ...(config ? [config.file] : [])];
  mapPaths(settings, declarations, (path, { name }) => {
    if (!WRITTEN.includes(name)) paths.push(path);
    return path;
  });
  return paths;
}

function identityOf(path: string): string | undefined {
  const stats = statIfPossible(path);
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}
