import { symlinkSync } from 'node:fs';
import { scratch } from '@dw2doc/tooling/command';
import { describe, expect, it } from 'vitest';
import { filesOnDisk, loadPlugins, locatePlugin } from '../src/node/index.js';

const contentOf = (file) => file && Buffer.from(file.bytes).toString();

describe('files on disk', () => {
  it('match in any case, by the longest ending of a Windows path', () => {
    const at = scratch({
      'app/Logo.BMP': 'top',
      'app/Images/logo.bmp': 'deep',
      'lib/a.pbl': 'a',
      'lib/b.pbl': 'b',
    });
    const files = filesOnDisk([at('app'), at('lib/a.pbl')]);
    const names = [
      'LOGO.bmp',
      'C:\\Old\\IMAGES\\logo.bmp',
      '\\\\host\\share\\logo.bmp',
      'A.PBL',
      'b.pbl',
      'images',
      '',
    ];
    const found = names.map((name) => contentOf(files.find(name)));
    expect(found).toEqual(['top', 'deep', 'top', 'a', undefined, undefined, undefined]);
    expect(files.list('.pbl')).toEqual(['a.pbl']);
  });

  it('reach nothing outside, by a path or a link', () => {
    const at = scratch({ 'app/in.txt': 'in', 'app-2/out.txt': 'out', 'lib/shared.txt': 'shared' });
    const links = {
      'file.txt': 'app-2/out.txt',
      folder: 'app-2',
      'own.txt': 'app/in.txt',
      'lib.txt': 'lib/shared.txt',
      'loop.txt': 'app/loop.txt',
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(at(target), at(`app/${name}`));
    const files = filesOnDisk([at('app'), at('lib')]);
    for (const name of [
      '../app-2/out.txt',
      '..\\app-2\\out.txt',
      at('app-2/out.txt'),
      'file.txt',
      'folder/out.txt',
      'loop.txt',
      'in.txt\0',
    ]) {
      expect(files.find(name), name).toBeUndefined();
    }
    expect(['own.txt', 'lib.txt'].map((name) => contentOf(files.find(name)))).toEqual([
      'in',
      'shared',
    ]);
  });
});

describe('plugin modules', () => {
  it('may be packages that can only be imported', async () => {
    const at = scratch({
      'node_modules/stamps/package.json':
        '{ "type": "module", "exports": { "import": "./main.js" } }',
      'node_modules/stamps/main.js': "export default { name: 'stamps', apiVersion: 1 };",
    });
    expect(await loadPlugins([await locatePlugin('stamps', at())])).toMatchObject([
      { name: 'stamps' },
    ]);
  });

  it('must export a plugin', async () => {
    const at = scratch({ 'none.mjs': 'export const plugin = 1;' });
    await expect(loadPlugins([at('none.mjs')])).rejects.toThrow('none.mjs" is malformed');
  });
});
