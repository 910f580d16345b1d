import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { apiReference } from '@dw2doc/tooling/api-reference';
import { ROOT } from '@dw2doc/tooling/root';
import { beforeAll, expect, it } from 'vitest';

const FOLDER = join(ROOT, 'docs/api');

let pages: Map<string, string>;
beforeAll(async () => {
  pages = await apiReference();
});

it('is current (npm run api renews it)', async () => {
  for (const [name, text] of pages) await expect(text).toMatchFileSnapshot(join(FOLDER, name));
  expect(readdirSync(FOLDER).filter((name) => !pages.has(name))).toEqual([]);
});

it('has the options that plugins add to convert()', () => {
  expect(pages.get('preset.md')).toContain('| `sheetName?` | `string` |');
});

it('leaves out what is marked @internal', () => {
  expect(pages.get('core.md')).toContain('### definePlugin()');
  expect(pages.get('core.md')).not.toContain('checkPlugin');
});
