import { statSync } from 'node:fs';
import { extensionOf, type Options, type Pipeline, type Writer } from '@dw2doc/core';
import { type Settings, STANDARD_STREAM } from '../settings/settings.js';
import { wrongUsage } from '../terminal/errors.js';

/** Where the documents go. A stream is standard output, a pipe or a device. */
export interface Target {
  readonly kind: 'file' | 'folder' | 'stream';
  readonly path: string;
  readonly writer: Writer;
  /** All that the writer can be asked for by: its own format, and those of its variants. */
  readonly formats: readonly string[];
}

/** `many` is true when the inputs can give several documents. */
export function chooseTarget(
  { output = '.' }: Settings,
  many: boolean,
  pipeline: Pipeline,
  options: Options,
): Target {
  // Standard output may itself be a file, which is then no reason to ask.
  const path = output === '/dev/stdout' ? STANDARD_STREAM : output;
  const kind = kindOf(path, many);
  const { writers } = pipeline.parts;
  const to = (kind === 'file' ? formatOfFile(path, writers, options) : undefined) ?? options.to;
  // Nothing is read until a conversion is iterated; this one only chooses and checks the writer.
  const { format, mediaType } = pipeline.streamAll([], { ...options, to });
  const writer = writers.find((candidate) => formatsOf(candidate).includes(format)) as Writer;
  if (kind === 'file' && format !== writer.format && extensionOf(path) === `.${writer.format}`) {
    throw wrongUsage(
      `This template gives a .${format} file, which will not open under the name ${path}.`,
      `End the output in .${format}.`,
    );
  }
  return { kind, path, writer: { ...writer, format, mediaType }, formats: formatsOf(writer) };
}

function formatsOf({ format, variants = [] }: Writer): string[] {
  return [format, ...variants.map((variant) => variant.format)];
}

function kindOf(path: string, many: boolean): Target['kind'] {
  if (path === STANDARD_STREAM) return 'stream';
  if (/[\\/]$/.test(path)) return 'folder';
  const stats = statIfPossible(path);
  if (stats?.isDirectory()) return 'folder';
  if (stats) return stats.isFile() ? 'file' : 'stream';
  return many && extensionOf(path) === '' ? 'folder' : 'file';
}

function formatOfFile(path: string, writers: readonly Writer[], { to }: Options) {
  const extension = extensionOf(path).slice(1);
  const formats = writers.map(({ format }) => format);
  const format = extension === 'htm' ? 'html' : extension;
  if (writers.flatMap(formatsOf).includes(format)) return format;
  if (extension === '' || to !== undefined) return undefined;
  throw wrongUsage(
    `dw2doc cannot write .${extension} files.`,
    `End the output in one of .${formats.join(', .')}. For a folder, end it in /. For any other name, choose a format with --to.`,
  );
}

/** A path that cannot be looked at gets its error when it is read or written. */
export function statIfPossible(path: string) {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
