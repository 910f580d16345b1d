import { readdirSync } from 'node:fs';
import { scratch } from '@dw2doc/tooling/command';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { OWN_OPTIONS } from '../src/settings/own-options.js';
import { mapPaths } from '../src/settings/settings.js';
import { convert, dw2doc, ECHO_PLUGIN, jsonIn, REPORT, ROWS, SHEET, sheetsIn } from './support.js';

const FILES = { 'd_a.srd': REPORT, 'rows.csv': ROWS, 'echo.mjs': ECHO_PLUGIN, 'stamp.bin': '1234' };

afterEach(() => vi.unstubAllEnvs());

describe('flags', () => {
  it("come from a plugin's declarations", async () => {
    const at = scratch(FILES);
    const { out } = await convert(
      ...[at('d_a.srd'), '--line-width', '7', '--tags', 'a, b', '--tags', 'c', '--no-frame'],
      ...['--marks', 'x=1=2', '--stamp', at('stamp.bin'), '--arg', 'n=1', '--arg', 'n=2'],
      ...['--to', 'echo', '-o', '-', `--plugin=${at('echo.mjs')}`],
    );
    const marks = { x: '1=2' };
    expect(JSON.parse(out)).toEqual({
      lineWidth: 7,
      tags: ['a', 'b', 'c'],
      marks,
      frame: false,
      stamp: 4,
      args: { n: ['1', '2'] },
    });
  });

  it('stand in the help under their groups', async () => {
    const at = scratch(FILES);
    const { status, out } = await convert('--plugin', at('echo.mjs'), '--help');
    expect(status).toBe(0);
    expect(out).toMatch(/^Output:.*^Rows:.*^Echo:\n +--line-width <N> +How wide\n.*^Examples:/ms);
    expect(out).toMatch(/--no-frame +Do not draw a frame/);
  });

  it.each([
    [['--sampel', '3'], '--sample?'],
    [['--sample', 'many'], 'Give a number'],
    [['--sample', '1.5'], 'a whole number'],
    [['--jobs', '0'], '1 or more'],
    [['--arg', 'year'], 'NAME=VALUE'],
    [['--to', 'rtf'], 'xlsx'],
    [['-o', 'a.xls'], '.xlsx'],
    [['--now', 'noon'], '2024-03-01'],
    [['--data', ''], 'Give a path'],
    [['--overwrite', '--append-sheet', 'x'], 'contradict'],
    [['--to', 'pdf', '--append-sheet', 'x'], 'cannot be added'],
    [['--split-by', 'customer', '-o', '-'], '--output out/'],
    [['--plugin', './nowhere.js'], 'cannot be loaded'],
    [['--config', 'nowhere.json'], 'no such file'],
  ])('%j is wrong usage', async (flags, hint) => {
    const at = scratch(FILES);
    const { status, err } = await convert(at('d_a.srd'), '-o', at('out/'), ...flags);
    expect([status, err]).toEqual([2, expect.stringContaining(hint)]);
    expect(readdirSync(at())).not.toContain('out');
  });

  it('need a command and an input', async () => {
    for (const args of [[], ['convert'], ['konvert'], ['worker']])
      expect((await dw2doc(args)).status).toBe(2);
  });

  it('show a cause only when debugging', async () => {
    const at = scratch(FILES);
    const args = [at('d_a.srd'), '--plugin', at('echo.mjs'), '--tags', 'throw', '-o', at('a.echo')];
    const { err } = await convert(...args);
    expect(err).toContain('The plugin "echo" failed: echo broke');
    expect(err).not.toMatch(/^\s+at /m);
    vi.stubEnv('DW2DOC_DEBUG', '1');
    expect((await convert(...args)).err).toMatch(/TypeError: echo broke\n\s+at .*echo\.mjs/);
  });
});

describe('a config file', () => {
  it('has paths relative to itself', async () => {
    const config = JSON.stringify({ version: 1, data: '../rows.csv', output: 'out/', port: 1 });
    const at = scratch({ ...FILES, 'set/c.json': Buffer.from(`\uFEFF${config}`, 'utf16le') });
    await convert(at('d_a.srd'), '--config', at('set/c.json'));
    expect(sheetsIn(at('set/out/d_a.xlsx'))[0].rows).toEqual(SHEET);
  });

  it('may be a module, brings plugins, and gives way to flags', async () => {
    const config = `export default { plugin: './echo.mjs', lineWidth: 2 * 4, frame: false,
      tags: ['a'], stamp: 'stamp.bin', arg: { a: 1, b: 2 } };`;
    const at = scratch({ ...FILES, 'c.mjs': config });
    await convert(
      at('d_a.srd'),
      '--config',
      at('c.mjs'),
      '--frame',
      '--tags',
      'b',
      '--arg',
      'b=3',
      '-o',
      at('a.echo'),
    );
    expect(jsonIn(at('a.echo'))).toEqual({
      lineWidth: 8,
      tags: ['b'],
      frame: true,
      stamp: 4,
      args: { a: 1, b: '3' },
    });
  });

  it.each([
    ['{ "data-dir": "x" }', 'Did you mean "dataDir"?'],
    ['{ "version": 2 }', 'version 2'],
    ['{ "sample": "3" }', 'c.json: The option sample'],
    ['{ "sample": 3,\n}', 'c.json:2:1'],
    ['[]', 'an object of options'],
  ])('%j is refused', async (config, hint) => {
    const at = scratch({ ...FILES, 'c.json': config });
    const { status, err } = await convert(at('d_a.srd'), '--config', at('c.json'), '-o', at());
    expect([status, err]).toEqual([2, expect.stringContaining(hint)]);
  });

  it("moves a SQLite file's path, and no other database's address", () => {
    const declarations = [...OWN_OPTIONS, { name: 'db', type: 'string' }];
    const moved = (db) => mapPaths({ db }, declarations, (path) => `set/${path}`).db;
    expect(['sqlite:a.db', 'a.db', 'postgres://h/a.db'].map(moved)).toEqual([
      'sqlite:set/a.db',
      'sqlite:set/a.db',
      'postgres://h/a.db',
    ]);
  });
});
