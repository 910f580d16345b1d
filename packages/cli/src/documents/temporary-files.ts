import { existsSync, lstatSync, readdirSync, rmdirSync, rmSync, unlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { crc32 } from '@dw2doc/core';

/** `.dw2doc-RUN-MACHINE.PROCESS-RANDOM.tmp`. Earlier releases named no machine or process. */
const TEMPORARY = /^\.dw2doc-([a-z\d]+)-(?:([a-z\d]+)\.(\d+)-)?[a-z\d]+\.tmp$/;
const HOUR_MS = 3_600_000;
/** A file that has not grown for this long is stale. A process that is alive here gets longer. */
const MAX_IDLE_MS = { unknownOwner: HOUR_MS, liveOwner: 24 * HOUR_MS };

const MACHINE = crc32(Buffer.from(hostname())).toString(36);

export function randomName(): string {
  return Math.random().toString(36).slice(2);
}

/** The name says whose the file is, so that a later run can tell when its owner has died. */
export function temporaryPath(folder: string, runId: string): string {
  return join(folder, `.dw2doc-${runId}-${MACHINE}.${process.pid}-${randomName()}.tmp`);
}

/** Removes a file if it is there. `rmSync` makes several calls for that, which counts in a batch. */
export function removeFile(path: string): void {
  if (!existsSync(path)) return;
  try {
    unlinkSync(path);
  } catch {
    // Another run may have removed it, and Windows refuses while a scanner has it open.
    rmSync(path, { force: true });
  }
}

/** Removes this run's temporary files from a folder, and those that a killed run left behind. */
export function clearTemporaries(folder: string, runId?: string): void {
  ifPossible(() => {
    for (const name of readdirSync(folder)) {
      const [, run, machine, processId] = TEMPORARY.exec(name) ?? [];
      if (run === undefined) continue;
      const path = join(folder, name);
      const owner = machine === MACHINE ? Number(processId) : undefined;
      ifPossible(() => {
        if (run === runId || isStale(path, owner)) rmSync(path, { force: true, recursive: true });
      });
    }
  });
}

/**
 * Call this before a run writes. The result removes the temporary files that it left, as a thread
 * or worker that was stopped does, and the folders that it made and left empty.
 */
export function prepareCleanUp(outputs: readonly string[], runId: string): () => void {
  const folders = new Set(outputs.map((path) => resolve(dirname(path))));
  const missing = [...folders].flatMap(missingFolders);
  // Stale files go first, since they may be what fills the disk.
  for (const folder of folders) clearTemporaries(folder);
  return () => {
    for (const folder of folders) clearTemporaries(folder, runId);
    for (const folder of missing) ifPossible(() => rmdirSync(folder));
  };
}

function isStale(path: string, owner: number | undefined): boolean {
  const idle = Date.now() - lstatSync(path).mtimeMs;
  if (owner === undefined) return idle > MAX_IDLE_MS.unknownOwner;
  return !isAlive(owner) || idle > MAX_IDLE_MS.liveOwner;
}

function isAlive(processId: number): boolean {
  try {
    // Signal 0 is never delivered. It only asks whether the process exists.
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** Lists the folders on the way to this one that do not exist yet, innermost first. */
function missingFolders(folder: string): string[] {
  const isEnd = existsSync(folder) || dirname(folder) === folder;
  return isEnd ? [] : [folder, ...missingFolders(dirname(folder))];
}

function ifPossible(step: () => void): void {
  try {
    step();
  } catch {
    // The folder was never made or holds documents, or the file is gone or someone else's.
  }
}
