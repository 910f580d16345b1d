import {
  baseName,
  type DefinitionReader,
  definePlugin,
  isFailure,
  type SourceFile,
} from '@dw2doc/core';
import { asContent, type Link } from '../model/link.js';
import type { Request } from '../model/request.js';
import { hasExtension, type HeldFile } from '../model/workspace.js';
import { sourceOf } from './entries.js';
import { openRequest } from './open-request.js';
import { pipeline } from './pipeline.js';
import { read, textFile } from './read.js';

/**
 * Converts the report, and lists the files that it asked for, with its own first. Of a library it
 * lists only the objects that were used, so that a link gives away no more than it must.
 */
export async function filesUsedBy(request: Request): Promise<Link['files']> {
  const used = new Map<string, Link['files'][number]>();
  function watch({ name: path, bytes }: SourceFile, held?: HeldFile): void {
    const name = baseName(path);
    // The first copy is the one that is used. Later ones are read only to be compared with it.
    if (used.has(name.toLowerCase())) return;
    const content = held?.origin === 'example' ? undefined : asContent(bytes);
    used.set(name.toLowerCase(), { name, content });
  }

  const { report, source, options: given } = request;
  if (
    source === undefined &&
    (report.file.origin === 'example' || hasExtension(report.file, ['.psr']))
  ) {
    watch(read(report.file), report.file);
  } else {
    const text = source ?? (await sourceOf(report, given.encoding?.toString())).value;
    if (text === undefined) watch(read(report.file), report.file);
    else watch(textFile(`${report.name}.srd`, text));
  }

  const { input, options } = openRequest(request, watch);
  const readers = pipeline.parts.readers
    .filter(({ library }) => library)
    .map((reader) => watched(reader, watch));
  const watching = pipeline.with(definePlugin({ name: '@dw2doc/playground', readers }));
  try {
    for await (const chunk of watching.stream(input, options)) void chunk;
  } catch (error) {
    // A report that fails is worth a link too, to ask someone for help.
    if (!isFailure(error)) throw error;
  }
  return [...used.values()];
}

function watched(reader: DefinitionReader, watch: (file: SourceFile) => void): DefinitionReader {
  return {
    ...reader,
    read: async (file, job) =>
      (await reader.read(file, job)).map((entry) => ({
        ...entry,
        async load() {
          const source = await entry.source?.();
          if (source !== undefined) watch(textFile(`${entry.name}.srd`, source));
          return entry.load();
        },
      })),
    readSources: async (file, job) =>
      ((await reader.readSources?.(file, job)) ?? []).map((entry) => ({
        ...entry,
        async load() {
          const loaded = await entry.load();
          watch({ name: entry.name, bytes: loaded.bytes });
          return loaded;
        },
      })),
  };
}
