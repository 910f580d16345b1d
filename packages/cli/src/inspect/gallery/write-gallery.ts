import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { type Diagnostic, failure, type Pipeline } from '@dw2doc/core';
import { fileNames } from '@dw2doc/preset/batch';
import { fileFailure } from '@dw2doc/preset/node';
import type { Inputs } from '../../inputs/open-inputs.js';
import type { Invocation } from '../../settings/session.js';
import { forEachSource } from '../for-each-source.js';
import type { Entry } from '../survey.js';
import type { Card } from './card.js';
import { GENERATOR, indexPage } from './index-page.js';
import { addressOf, markup } from './markup.js';
import { DOCUMENTS, PICTURES, writeInto, writePreviews } from './previews.js';
import { findScriptUsers } from './script-users.js';
import { pluginSource, STUBS_FILE, stubsFor } from './stubs.js';

const INDEX = 'index.html';

/** Stands in the folder while it is written, so that an interrupted gallery can be replaced too. */
const UNFINISHED = `<!DOCTYPE html>\n${GENERATOR}\n<title>Unfinished</title>\n<p>This gallery is not finished.</p>\n`;

const NO_PREVIEWS = { picture: undefined, documents: [], failures: [] };

export interface Findings {
  readonly entries: readonly Entry[];
  /** The inputs that could not be read. */
  readonly errors: readonly Diagnostic[];
  readonly inputs: Inputs;
  readonly pipeline: Pipeline;
}

/** Refuses a folder that holds something other than an earlier gallery. */
export function checkFolder(folder: string, overwrite = false): void {
  if (!existsSync(folder) || namesIn(folder).length === 0 || overwrite || isGallery(folder)) return;
  throw failure({
    code: 'output-exists',
    message: 'This folder already holds other files, so the gallery was not written.',
    remedy: 'Give a new folder, or add --overwrite.',
    place: { file: folder },
  });
}

/** Writes the site, and gives the path of its first page. */
export async function writeGallery(folder: string, findings: Findings, invocation: Invocation) {
  const { errors, inputs } = findings;
  const earlier = earlierFilesIn(folder);
  writeInto(folder, INDEX, UNFINISHED);
  for (const path of earlier) rmSync(path, { force: true });

  const cards = await writeCards(folder, findings, invocation);
  const stubs = stubsFor(cards);
  const stubsFile = stubs.length > 0 ? writeStubs(folder, pluginSource(stubs)) : undefined;
  const title = invocation.inputs.map((input) => basename(resolve(input))).join(', ');
  const problems = [...errors, ...inputs.warnings];
  writeInto(
    folder,
    INDEX,
    indexPage({
      title,
      cards,
      problems,
      stubs: stubsFile ? { file: stubsFile, count: stubs.length } : undefined,
    }),
  );
  return join(folder, INDEX);
}

async function writeCards(folder: string, findings: Findings, { terminal }: Invocation) {
  const { entries, inputs, pipeline } = findings;
  const ids = fileNames(entries.map(({ dataWindow }) => dataWindow.name));
  const bySource = new Map(
    entries.map(({ source, dataWindow }, at) => [source, { ...dataWindow, id: ids[at] ?? '' }]),
  );
  const users = await findScriptUsers(entries, inputs, pipeline);
  const sources = [...bySource.keys()];
  const { results, errors } = await forEachSource(
    sources,
    inputs,
    terminal,
    async (opened): Promise<Card[]> => {
      const dataWindow = bySource.get(opened.source);
      if (!dataWindow) return [];
      const { id, name, status } = dataWindow;
      const previews =
        status === 'fails' ? NO_PREVIEWS : await writePreviews(folder, id, opened, pipeline);
      return [{ ...dataWindow, ...previews, namedIn: [...(users.get(name.toLowerCase()) ?? [])] }];
    },
  );
  // A report that cannot be converted is on its card, so this can only be a fault of the disk.
  if (errors[0]) throw failure(errors[0]);
  return results.flat();
}

/** Someone may have filled in the stubs where they lie, so a file that differs is never replaced. */
function writeStubs(folder: string, source: string): string {
  for (let number = 1; ; number++) {
    const name = number === 1 ? STUBS_FILE : STUBS_FILE.replace('.', `-${number}.`);
    const path = join(folder, name);
    if (existsSync(path) && readFileSync(path, 'utf8') !== source) continue;
    writeInto(folder, name, source);
    return name;
  }
}

/** The pictures and documents that an earlier gallery links to. Nothing else is ever removed. */
function earlierFilesIn(folder: string): string[] {
  if (!isGallery(folder)) return [];
  const links = new Set(readFileSync(join(folder, INDEX), 'utf8').match(/(?<= href=")[^"]+/g));
  return [PICTURES, DOCUMENTS].flatMap((part) => {
    const names = existsSync(join(folder, part)) ? namesIn(join(folder, part)) : [];
    const isLinked = (name: string) => links.has(markup`${addressOf(`${part}/${name}`)}`.text);
    return names.filter(isLinked).map((name) => join(folder, part, name));
  });
}

function isGallery(folder: string): boolean {
  const index = join(folder, INDEX);
  return existsSync(index) && readFileSync(index, 'utf8').includes(GENERATOR);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    throw fileFailure(error, folder, 'written');
  }
}
