// Compiles and runs the code in the docs.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { convert } from '@dw2doc/preset';
import { statementReport } from '@dw2doc/tooling/command';
import { inExampleFolder } from '@dw2doc/tooling/example-folder';
import { blocksOf, manualPages } from '@dw2doc/tooling/manual-page';
import { compileErrors } from '@dw2doc/tooling/typescript';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';

const folder = inExampleFolder();

// CommonJS needs the built packages, so checks/install.check.ts runs that.
const isModule = ({ language, file }) => /^[jt]s$/.test(language) && !file?.endsWith('.cjs');

const blocks = manualPages().flatMap((page) =>
  blocksOf(page)
    .filter(isModule)
    .map(({ language, code, line, file = `line-${line}.${language}` }) => ({
      place: `${page}:${line}`,
      file: join(folder, 'pages', page, file),
      code,
      line,
    })),
);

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
