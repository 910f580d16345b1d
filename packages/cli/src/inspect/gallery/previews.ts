import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { collect, layOut, type Options, type Pipeline, readDefinition } from '@dw2doc/core';
import { fileFailure } from '@dw2doc/preset/node';
import { firstPageSvg } from '@dw2doc/writer-html/svg';
import type { OpenSource } from '../../inputs/open-source.js';
import { diagnosticOf } from '../../terminal/errors.js';
import type { Card } from './card.js';

export const PICTURES = 'pictures';
export const DOCUMENTS = 'documents';

const FORMATS = [
  { to: 'pdf', label: 'PDF' },
  { to: 'xlsx', label: 'Excel' },
  { to: 'docx', label: 'Word' },
];

/** A gallery is passed around, so it never shows rows from a database or a data file. */
const SAMPLES: Options = {
  sample: 12,
  data: undefined,
  dataFor: undefined,
  db: undefined,
  strict: false,
};

type Previews = Pick<Card, 'picture' | 'documents' | 'failures'>;

/** Writes the picture and the documents of one DataWindow. What fails costs only itself. */
export async function writePreviews(
  folder: string,
  id: string,
  { input, options: given }: OpenSource,
  pipeline: Pipeline,
): Promise<Previews> {
  const options = { ...given, ...SAMPLES, sample: given.sample ?? SAMPLES.sample };
  const failures: string[] = [];

  async function write(label: string, path: string, make: () => Promise<Uint8Array | string>) {
    const content = await make().catch((error: unknown) => {
      const { message, code } = diagnosticOf(error);
      failures.push(`${label}: ${message} [${code}]`);
    });
    if (content === undefined) return undefined;
    writeInto(folder, path, content);
    return path;
  }

  const picture = await write('The picture', `${PICTURES}/${id}.svg`, async () => {
    const job = pipeline.startJob(options);
    try {
      return await firstPageSvg(await layOut(await readDefinition(input, job), job), job);
    } finally {
      await job.close();
    }
  });
  const documents = [];
  for (const { to, label } of FORMATS) {
    const make = () => collect(pipeline.stream(input, { ...options, to }));
    const path = await write(label, `${DOCUMENTS}/${id}.${to}`, make);
    if (path !== undefined) documents.push({ label, path });
  }
  return { picture, documents, failures };
}

export function writeInto(folder: string, name: string, content: Uint8Array | string): void {
  const path = join(folder, name);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  } catch (error) {
    throw fileFailure(error, path, 'written');
  }
}
