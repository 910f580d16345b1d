import { type Explanation, extensionOf } from '@dw2doc/core';
import { isProjectFile, readProject, readSourceText } from '@dw2doc/parser';
import { explanations, inspect } from '@dw2doc/preset';
import type { Contents, HeldFile, Report } from '../model/workspace.js';
import { attempt } from './outcome.js';
import { pipeline } from './pipeline.js';
import { read, textFile } from './read.js';

export interface ExampleFacts {
  readonly title: string;
  readonly style: string;
}

const COMMENT = /^\$PBExportComments\$(.+)$/m;
const DOCUMENT_NAME = /print\.documentname="([^"]+)"/;

/** Finds the DataWindows that a file holds, or what it lists if it is a target or a workspace. */
export function contentsOf(file: HeldFile) {
  return attempt(async (): Promise<Contents> => {
    if (isProjectFile(file.name)) return { project: readProject(read(file)) };
    const reader = pipeline.parts.readers.findLast(({ extensions }) =>
      extensions.includes(extensionOf(file.name)),
    );
    if (!reader) return {};
    const entries = await pipeline.startJob().readEntries(read(file));
    return { reports: entries.map(({ name }) => name), isLibrary: reader.library };
  });
}

/** Gives a report's source, or undefined when the file's reader has none to show. */
export function sourceOf({ file, name }: Report, encoding?: string) {
  return attempt(async () => {
    const job = pipeline.startJob({ encoding });
    const entries = await job.readEntries(read(file));
    const source = await entries.find((entry) => entry.name === name)?.source?.();
    if (source === undefined) return undefined;
    // This turns the hexadecimal runs of a file from source control back into letters.
    const text = await readSourceText(textFile(file.name, source), job);
    // In a library or a saved report, the source may end in null characters.
    return text.replace(/\0+$/, '');
  });
}

export async function describeExample(report: Report): Promise<ExampleFacts> {
  const { value: found } = await attempt(() => inspect(read(report.file), { pipeline }));
  const { value: source = '' } = await sourceOf(report);
  return {
    title: (COMMENT.exec(source) ?? DOCUMENT_NAME.exec(source))?.[1] ?? report.name,
    style: found?.style ?? '',
  };
}

export async function explain(code: string): Promise<Explanation | undefined> {
  return (await explanations({ pipeline })).find((explanation) => explanation.code === code);
}
