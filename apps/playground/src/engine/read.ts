import type { SourceFile } from '@dw2doc/core';
import type { HeldFile } from '../model/workspace.js';

/** Only a worker has this, and the types of a page leave it out. */
declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

/** The keys are the files' ids. The same bytes are given again for as long as anything holds them. */
const recent = new Map<number, WeakRef<SourceFile>>();

/** Reads a file at the moment when it is asked for, since a folder may hold far more than is used. */
export function read({ id, name, blob }: HeldFile): SourceFile {
  const known = recent.get(id)?.deref();
  if (known) return known;
  const file = { name, bytes: new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob)) };
  recent.set(id, new WeakRef(file));
  return file;
}

/** Encodes the text with a byte order mark, so that its encoding is not guessed. */
export function textFile(name: string, text: string): SourceFile {
  return { name, bytes: new TextEncoder().encode(`\uFEFF${text}`) };
}
