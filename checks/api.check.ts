import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createReporter } from '@dw2doc/tooling/api-report';
import { ROOT } from '@dw2doc/tooling/example-folder';
import { format } from 'prettier';
import { beforeAll, describe, expect, it } from 'vitest';

const packages = readdirSync(join(ROOT, 'packages')).map((folder) => {
  const at = (path) => join(ROOT, 'packages', folder, path);
  const { name, exports = {} } = JSON.parse(readFileSync(at('package.json'), 'utf8'));
  const entries = Object.entries(exports).map(([path, { source }]) => ({
    specifier: name + path.slice(1),
    file: at(source),
  }));
  return { folder, name, at, entries };
});

let report;
beforeAll(() => {
  report = createReporter(packages.flatMap(({ entries }) => entries.map(({ file }) => file)));
});

describe.each(packages)('$name', ({ folder, at, entries }) => {
  it('has a README', () => {
    expect(existsSync(at('README.md'))).toBe(true);
  });

  if (entries.length === 0) return;

  it('has the surface that is recorded (npm run api records it)', async () => {
    const sections = entries.map(
      ({ specifier, file }) => `## ${specifier}\n\n\`\`\`ts\n${report(file)}\n\`\`\`\n`,
    );
    const text = ['# API report\n\nWritten by `npm run api`.\n', ...sections].join('\n');
    const formatted = await format(text, {
      parser: 'markdown',
      printWidth: 100,
      singleQuote: true,
    });
    await expect(formatted).toMatchFileSnapshot(at(`${folder}.api.md`));
  });
});
