// Follows a page of the manual as its reader would: saves its files and runs its commands.
import { exec } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './root.js';

const BLOCK = /^(?:<!-- (untested|file: \S+) -->\s+)?```(\w*)\n(.*?)^```\n/gms;
const OWN_NAME = /^\/\/ ([\w-]+\.[cm]?[jt]s)\b/;

export interface Block {
  readonly language: string;
  readonly code: string;
  /** The line of the page on which the block starts. */
  readonly line: number;
  /** The name under which the reader is told to save it. */
  readonly file?: string;
  /** Nothing but blank lines lies between it and the block before. */
  readonly follows: boolean;
}

export interface Ran {
  readonly command: string;
  /** Standard output and standard error together, as a terminal shows them. */
  readonly printed: string;
  /** Matches what the page says that the command prints, if it says. */
  readonly promised?: RegExp;
}

/** The pages in docs/ and the READMEs, but not the API reference, whose code is not whole. */
export function manualPages(): string[] {
  const namesIn = (path: string) => readdirSync(join(ROOT, path)).map((name) => `${path}/${name}`);
  const folders = ['.', ...namesIn('packages'), ...namesIn('examples')];
  return [
    ...namesIn('docs').filter((name) => name.endsWith('.md')),
    ...folders.map((path) => `${path}/README.md`).filter((page) => existsSync(join(ROOT, page))),
  ];
}

/** The code blocks of a page, but for those marked `<!-- untested -->`. */
export function blocksOf(page: string): Block[] {
  const text = readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');
  const tested = [...text.matchAll(BLOCK)].filter(([, mark]) => mark !== 'untested');
  return tested.map(({ 1: mark, 2: language = '', 3: code = '', index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length,
    file: mark?.replace('file: ', '') ?? OWN_NAME.exec(code)?.[1],
    follows: text.slice(0, index).endsWith('```\n\n'),
  }));
}

export function saveFiles(page: string, folder: string): void {
  for (const { file, code } of blocksOf(page)) if (file) writeFileSync(join(folder, file), code);
}

/** Runs each line of the page's `sh` blocks, in order, and stops at the first that fails. */
export async function runCommands(
  page: string,
  start: string,
  env: NodeJS.ProcessEnv,
  isWanted: (command: string) => boolean = () => true,
): Promise<Ran[]> {
  const blocks = blocksOf(page);
  const ran: Ran[] = [];
  let cwd = start;
  for (const [index, { language, code }] of blocks.entries()) {
    if (language !== 'sh') continue;
    const next = blocks[index + 1];
    const promised = next?.follows && next.language === 'text' ? patternOf(next.code) : undefined;
    for (const command of code.trim().split('\n').filter(isWanted)) {
      if (command.startsWith('cd ')) {
        cwd = resolve(cwd, command.slice('cd '.length));
        continue;
      }
      ran.push({ command, printed: await run(command, cwd, env), promised });
    }
  }
  return ran;
}

function run(command: string, cwd: string, env: NodeJS.ProcessEnv): Promise<string> {
  return new Promise((succeed, fail) => {
    exec(`${command} 2>&1`, { cwd, env }, (error, printed) => {
      if (error) fail(new Error(`${command} failed:\n${printed}`, { cause: error }));
      else succeed(printed);
    });
  });
}

/** In the output that a page shows, `…` stands for whatever is left out. */
function patternOf(shown: string): RegExp {
  const pieces = shown.trim().split(/\s*…\s*/);
  const escaped = pieces.map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${escaped.join('[^]*')}\\s*$`);
}
