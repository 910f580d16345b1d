// A current folder for examples and the code in the docs, which use relative paths.
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { ROOT } from './root.js';

export { ROOT };

/**
 * Runs the file's tests in a folder that has a copy of `examples/`. It lies in the checkout, so
 * that code in it finds the packages.
 */
export function inExampleFolder(): string {
  mkdirSync(join(ROOT, 'out'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, 'out', 'examples-'));
  const before = process.cwd();
  beforeAll(() => {
    const filter = (path: string) => !/[\\/](node_modules|test)$/.test(path);
    cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true, filter });
    process.chdir(folder);
  });
  afterAll(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true, force: true });
  });
  return folder;
}
