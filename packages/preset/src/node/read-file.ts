import { createReadStream, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, parse, resolve } from 'node:path';
import {
  type Failure,
  failure,
  messageOf,
  nearestName,
  type SourceFile,
  type StreamedFile,
} from '@dw2doc/core';

const MAX_TYPOS = 2;

const IN_USE = [
  'it is open in another program, such as Excel or Word',
  'Close it there, and try again.',
] as const;
const FORBIDDEN = [
  'permission is denied',
  'Check its permissions, and that no program has it open.',
] as const;

const REASONS: Record<string, readonly [reason: string, remedy: string]> = {
  ENOENT: ['there is no such file or folder', 'Check the path.'],
  EISDIR: ['it is a folder', 'Give the path of a file.'],
  ENOTDIR: ['a part of its path is a file, not a folder', 'Check the path.'],
  EEXIST: ['a part of its path is a file, not a folder', 'Check the path.'],
  ENAMETOOLONG: ['its name is too long', 'Choose a shorter one.'],
  ENOSPC: ['the disk is full', 'Make room, or write somewhere else.'],
  EROFS: ['the disk is read-only', 'Write somewhere else.'],
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  EBUSY: IN_USE,
  EPIPE: [
    'the program that was reading it has stopped',
    'Have that program read the whole document, or write to a file.',
  ],
};

/** Puts an error of the file system in the user's words. */
export function fileFailure(error: unknown, file: string, attempt: 'read' | 'written'): Failure {
  const { code = '' } = error as NodeJS.ErrnoException;
  const [reason, remedy] = REASONS[code] ?? [messageOf(error), 'Check the path.'];
  const problem = {
    code: attempt === 'read' ? 'unreadable-file' : 'unwritable-file',
    message: `This cannot be ${attempt}: ${reason}.`,
    remedy: code === 'ENOENT' && attempt === 'read' ? adviceOnMissing(file) : remedy,
    place: { file },
  };
  return failure(problem, error);
}

function adviceOnMissing(file: string): string {
  const meant = nearestName(basename(file), namesIn(dirname(file)), MAX_TYPOS);
  if (meant !== undefined) return `Did you mean ${join(dirname(file), meant)}?`;
  return isAbsolute(file) ? 'Check the path.' : `Check the path, which starts from ${resolve()}.`;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function readSourceFile(path: string): SourceFile {
  try {
    return { name: path, bytes: readFileSync(path) };
  } catch (error) {
    throw fileFailure(error, path, 'read');
  }
}

/** A data file that is read as it is needed. A pipe can be read only once. */
export function streamFile(path: string): StreamedFile & { readonly size?: number } {
  async function* open(): AsyncGenerator<Uint8Array> {
    try {
      yield* createReadStream(path);
    } catch (error) {
      throw fileFailure(error, path, 'read');
    }
  }
  try {
    const stats = statSync(path);
    return stats.isFile()
      ? { name: path, open, size: stats.size, beside: (extension) => fileBeside(path, extension) }
      : { name: path, open, once: true };
  } catch (error) {
    throw fileFailure(error, path, 'read');
  }
}

/** Files that come from Windows may have their names in any case. */
function fileBeside(path: string, extension: string): SourceFile | undefined {
  const wanted = `${parse(path).name}${extension}`.toLowerCase();
  const name = readdirSync(dirname(path)).find((other) => other.toLowerCase() === wanted);
  return name === undefined ? undefined : readSourceFile(join(dirname(path), name));
}
