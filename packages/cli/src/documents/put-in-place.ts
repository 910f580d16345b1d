import {
  closeSync,
  existsSync,
  linkSync,
  openSync,
  readFileSync,
  renameSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { crc32 } from '@dw2doc/core';
import { removeFile } from './temporary-files.js';

/** What may stand at the path: anything, nothing, or just the bytes that were added to. */
export type Expected = 'anything' | 'nothing' | Uint8Array;

/** A lock is held for one comparison and one rename, so one this old was left by a crash. */
const STALE_LOCK_MS = 10_000;
const LOCK_RETRY_MS = 20;

/** Moves a finished file to its path. Returns false, and leaves it, if the path is not as expected. */
export async function putInPlace(
  temporary: string,
  path: string,
  expected: Expected,
): Promise<boolean> {
  const mayBeNew = expected === 'nothing' || (expected === 'anything' && !existsSync(path));
  if (mayBeNew && tryLink(temporary, path)) return true;
  const unlock = await lock(path);
  try {
    if (!isAsExpected(temporary, path, expected)) return false;
    renameSync(temporary, path);
    return true;
  } finally {
    unlock();
  }
}

/** Unlike a rename, a link fails if the path is taken, whoever took it. Not every disk has links. */
function tryLink(temporary: string, path: string): boolean {
  try {
    linkSync(temporary, path);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function isAsExpected(temporary: string, path: string, expected: Expected): boolean {
  if (expected === 'anything') return true;
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return expected === 'nothing';
  // A queue may run a job twice, and the same document over again loses nothing.
  const wanted = expected === 'nothing' ? readFileSync(temporary) : expected;
  return stats.size === wanted.length && readFileSync(path).equals(wanted);
}

/** Keeps other runs from replacing the file between the look at it and the rename. */
async function lock(path: string): Promise<() => void> {
  // The name is in lower case, since two spellings may be one file.
  const key = crc32(Buffer.from(basename(path).toLowerCase())).toString(36);
  const file = join(dirname(path), `.dw2doc-lock-${key}.tmp`);
  const remove = () => removeFile(file);
  let holder: { stamp: number | undefined; since: number } | undefined;
  for (;;) {
    try {
      closeSync(openSync(file, 'wx'));
      return remove;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
    // Its age is taken by our own clock, since that of a file server may differ.
    const stamp = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
    if (!holder || holder.stamp !== stamp) holder = { stamp, since: performance.now() };
    if (performance.now() - holder.since > STALE_LOCK_MS) remove();
    else await sleep(LOCK_RETRY_MS);
  }
}
