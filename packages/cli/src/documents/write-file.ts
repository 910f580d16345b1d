import {
  chmodSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { failure } from '@dw2doc/core';
import { fileFailure } from '@dw2doc/preset/node';
import { type Expected, putInPlace } from './put-in-place.js';
import { removeFile, temporaryPath } from './temporary-files.js';

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** A small document is written in one call, since each call has a fixed cost. */
const MIN_WRITE_BYTES = 32 * 1024;

/** The file appears whole or not at all, and only if what stands at its path is still as expected. */
export async function writeFile(
  path: string,
  chunks: Chunks,
  runId: string,
  expected: Expected,
): Promise<void> {
  const temporary = temporaryPath(dirname(path), runId);
  function refuse(error: unknown): never {
    throw fileFailure(error, path, 'written');
  }
  function attempt<Result>(step: () => Result): Result {
    try {
      return step();
    } catch (error) {
      return refuse(error);
    }
  }
  attempt(() => mkdirSync(dirname(path), { recursive: true }));
  const replaced = attempt(() => statSync(path, { throwIfNoEntry: false }));
  if (replaced) attempt(() => checkNotOpen(path));
  const descriptor = attempt(() => openSync(temporary, 'wx', replaced?.mode));
  try {
    try {
      for await (const chunk of joined(chunks)) {
        attempt(() => writeFileSync(descriptor, chunk));
        await yieldToEventLoop();
      }
    } finally {
      attempt(() => closeSync(descriptor));
    }
    if (replaced) attempt(() => checkNotOpen(path));
    if (replaced) attempt(() => chmodSync(temporary, replaced.mode));
    const isInPlace = await putInPlace(temporary, path, expected).catch(refuse);
    if (!isInPlace) throw expected === 'nothing' ? appeared(path) : changed(path);
  } finally {
    removeFile(temporary);
  }
}

async function* joined(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const waiting: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    // A writer may fill the same array again, so a chunk that has to wait is copied.
    const waits = size + chunk.length < MIN_WRITE_BYTES;
    waiting.push(waits ? new Uint8Array(chunk) : chunk);
    size = waits ? size + chunk.length : 0;
    if (!waits)
      yield* waiting.length === 1 ? waiting.splice(0) : [Buffer.concat(waiting.splice(0))];
  }
  if (waiting.length > 0) yield Buffer.concat(waiting);
}

/**
 * Windows cannot replace a file that Excel has open. A rename would fail as if rights were lacking,
 * while opening the file gives the true reason.
 */
function checkNotOpen(path: string): void {
  if (process.platform === 'win32' && existsSync(path)) closeSync(openSync(path, 'r+'));
}

function appeared(file: string) {
  return failure({
    code: 'output-exists',
    message: 'This file appeared while the document was being made, and was left as it is.',
    remedy: 'Give --overwrite to replace it, or write to another file.',
    place: { file },
  });
}

function changed(file: string) {
  return failure({
    code: 'output-changed',
    message: 'This file changed while the sheet was being made, so the sheet was not added.',
    remedy: 'Run the command again, once nothing else is writing to the file.',
    place: { file },
  });
}
