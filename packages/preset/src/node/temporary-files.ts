import { closeSync, openSync, readSync, rmSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Failure, failure, messageOf, type SpillStore } from '@dw2doc/core';

const OWNER_ONLY = 0o600;

const REASONS: Record<string, string> = {
  ENOSPC: 'its disk is full',
  EDQUOT: 'your quota there is used up',
  EFBIG: 'a file there may not be that large',
  ENOENT: 'it does not exist',
  ENOTDIR: 'it is not a folder',
  EROFS: 'its disk is read-only',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
};

export interface TemporaryFileSettings {
  /** The default is the system's temporary folder, which TMPDIR names, or TEMP on Windows. */
  readonly folder?: string;
  /** See `SpillStore.budget`. */
  readonly budget?: number;
}

/** The paths, by descriptor, of the files that could not be removed while they were open. */
const lingering = new Map<number, string>();

/**
 * A store for the `spill` option. Each file is removed from its folder as soon as it is open, so
 * no other program finds it, and the system frees it however the process or its thread ends.
 */
export function temporaryFiles({ folder, budget }: TemporaryFileSettings = {}): SpillStore {
  const place = () => folder ?? tmpdir();
  function attempt<Result>(step: () => Result): Result {
    try {
      return step();
    } catch (error) {
      throw spillFailure(error, place());
    }
  }
  return {
    budget,
    create: () => attempt(() => openUnlinked(place())),
    append: (file, bytes) => attempt(() => writeAll(file, bytes)),
    read: (file, position, target) => attempt(() => readAll(file, position, target)),
    remove,
  };
}

function openUnlinked(folder: string): number {
  const path = join(folder, `dw2doc-rows-${crypto.randomUUID()}.tmp`);
  // The x refuses a file or a link that someone has put there.
  const file = openSync(path, 'wx+', OWNER_ONLY);
  try {
    unlinkSync(path);
  } catch {
    // Some network file systems refuse while the file is open.
    if (lingering.size === 0) process.once('exit', removeLingering);
    lingering.set(file, path);
  }
  return file;
}

function remove(file: number): void {
  closeSync(file);
  const path = lingering.get(file);
  if (path === undefined) return;
  lingering.delete(file);
  if (lingering.size === 0) process.off('exit', removeLingering);
  rmSync(path, { force: true });
}

function removeLingering(): void {
  for (const file of lingering.keys()) remove(file);
}

function writeAll(file: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += writeSync(file, bytes, done);
}

function readAll(file: number, position: number, target: Uint8Array): void {
  for (let done = 0; done < target.length;) {
    const count = readSync(file, target, done, target.length - done, position + done);
    if (count === 0) throw new Error('a file there was cut short');
    done += count;
  }
}

function spillFailure(error: unknown, folder: string): Failure {
  const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  const variable = process.platform === 'win32' ? 'TEMP' : 'TMPDIR';
  const problem = {
    code: 'spill-failed',
    message: `The rows are too many for memory, and this temporary folder cannot take them: ${reason}.`,
    remedy: `Set ${variable} to a folder that you can write to, with room for four times the data.`,
    place: { file: folder },
  };
  return failure(problem, error);
}
