// Converts every real DataWindow beside the repository, with the command as users run it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch, scratch, startCommand } from '@dw2doc/tooling/command';
import { hasCorpus, shared } from '@dw2doc/tooling/corpus';
import { describe, expect, it } from 'vitest';

const FLOORS = { converted: 100, kept: 99.5, in_cells: 98, placed: 98, styled: 99, tidy: 95 };

const corpus = join(shared, 'corpus');
const applications = hasCorpus
  ? readdirSync(corpus, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => join(corpus, name))
  : [];

describe.skipIf(!hasCorpus)('the corpus', () => {
  it('is faithful in Excel', async () => {
    const floors = Object.entries(FLOORS).flatMap(([score, floor]) => [
      '--min',
      `${score}=${floor}`,
    ]);
    const scoring = launch('python3', [join(shared, 'tools/fidelity'), ...floors, ...applications]);
    expect(await scoring.status, scoring.output()).toBe(0);
  });

  it.each(['xlsx', 'docx', 'pdf', 'html'])('converts whole to %s', async (format) => {
    for (const application of applications) {
      const path = scratch();
      const names = readdirSync(application).filter((name) => name.endsWith('.srd'));
      const inputs = names.map((name) => join(application, name));
      const flags = ['--sample', '6', '--to', format, '--quiet', '--report', path('report.json')];
      const command = startCommand(['convert', ...inputs, '-o', `${path('out')}/`, ...flags]);
      expect(await command.status, command.output()).toBe(0);
      expect(readdirSync(path('out'))).toHaveLength(names.length);
      expect(readFileSync(path('report.json'), 'utf8')).not.toContain('plugin-failed');
    }
  });
});
