// Compiles and runs the code in the docs.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { convert } from '@dw2doc/preset';
import { statementReport } from '@dw2doc/tooling/command';
import { inExampleFolder, ROOT } from '@dw2doc/tooling/example-folder';
import { compileErrors } from '@dw2doc/tooling/typescript';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';

const BLOCK = /^(<!-- untested -->\s+)?```(ts|js|typescript|javascript)\n(.*?)^```/gms;
const OWN_NAME = /^\/\/ ([\w-]+\.m?[jt]s)\b/;

const folder = inExampleFolder();
const namesIn = (path) => readdirSync(join(ROOT, path)).map((name) => `${path}/${name}`);

const pages = [
  ...namesIn('docs').filter((name) => name.endsWith('.md')),
  ...['.', ...namesIn('packages'), ...namesIn('examples')].map((path) => `${path}/README.md`),
].filter((page) => existsSync(join(ROOT, page)));

const blocks = pages.flatMap((page) => {
  const text = readFileSync(join(ROOT, page), 'utf8').replaceAll('\r\n', '\n');
  const tested = [...text.matchAll(BLOCK)].filter(([, untested]) => !untested);
  return tested.map(({ 2: language, 3: code, index }) => {
    const line = text.slice(0, index).split('\n').length;
    const name =
      OWN_NAME.exec(code)?.[1] ?? `line-${line}.${language.startsWith('t') ? 'ts' : 'js'}`;
    return { place: `${page}:${line}`, file: join(folder, 'pages', page, name), code, line };
  });
});

beforeAll(() => {
  for (const { file, code, line } of blocks) {
    mkdirSync(dirname(file), { recursive: true });
    // Blank lines make errors give the line of the page.
    writeFileSync(file, `${'\n'.repeat(line)}${code}\nexport {};`);
  }
});

it('compiles', { timeout: 180_000 }, () => {
  const files = blocks.map(({ file }) => file);
  // JavaScript in the docs has no annotations.
  expect(compileErrors(files, { noImplicitAny: false })).toEqual([]);
});

it.each(blocks.map(({ place, file }) => [place, file]))('runs %s', async (_, file) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  onTestFinished(() => log.mockRestore());
  await expect(import(file)).resolves.toBeDefined();
});

it('shows a whole writer in under 40 lines', async () => {
  const { code, file } = blocks.find((block) => block.file.endsWith('csv.mjs'));
  expect(code.trim().split('\n').length).toBeLessThan(40);
  const data = [{ customer: '=A "B"', amount: -1.5 }];
  const { bytes } = await convert(statementReport(), {
    data,
    to: 'csv',
    plugins: [(await import(file)).default],
  });
  expect(new TextDecoder().decode(bytes).split('\r\n')).toEqual([
    '"Customer","Amount"',
    `"'=A ""B""","-1.50"`,
    ',"-1.50"',
    '',
  ]);
});
