import { chmodSync, linkSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { scratch } from '@dw2doc/tooling/command';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import { describe, expect, it } from 'vitest';
import { convert, dw2doc, ECHO_PLUGIN, REPORT, ROWS, SHEET, sheetsIn, textIn } from './support.js';

function setUp(more = {}) {
  const at = scratch({ 'd_a.srd': REPORT, 'rows.csv': ROWS, 'echo.mjs': ECHO_PLUGIN, ...more });
  return { at, args: [at('d_a.srd'), '--data', at('rows.csv'), '--plugin', at('echo.mjs')] };
}

describe('outputs', () => {
  it('takes the format from the extension, then from --to', async () => {
    const { at, args } = setUp();
    await convert(...args, '--to', 'echo', '-o', at('a.XLSX'));
    await convert(...args, '--to', 'echo', '-o', at('a.dat'));
    expect(sheetsIn(at('a.XLSX'))[0].rows).toEqual(SHEET);
    expect(textIn(at('a.dat'))).toBe('{}');
  });

  it('gives standard output the whole document, or nothing', async () => {
    const { args } = setUp();
    expect(readWorkbook((await convert(...args, '-o', '-')).bytes).sheets[0].rows).toEqual(SHEET);
    const broken = await convert(...args, '--to', 'echo', '--tags', 'throw', '-o', '-');
    expect(broken).toMatchObject({ status: 1, out: '' });
    const shown = await dw2doc(['convert', ...args, '-o', '-'], { isTTY: true });
    expect(shown).toMatchObject({ status: 2, out: '' });
  });

  it('refuses a script that would replace a file', async () => {
    const { at, args } = setUp({ 'a.echo': 'old' });
    const { status, err } = await convert(...args, '-o', at('a.echo'));
    expect([status, textIn(at('a.echo'))]).toEqual([1, 'old']);
    expect(err).toMatch(/--overwrite.*--append-sheet/);
  });

  it('replaces the file behind a link, and keeps its rights', async () => {
    const { at, args } = setUp({ 'real.echo': 'old' });
    chmodSync(at('real.echo'), 0o600);
    symlinkSync(at('real.echo'), at('a.echo'));
    await convert(...args, '-o', at('a.echo'), '--overwrite');
    expect(lstatSync(at('a.echo')).isSymbolicLink()).toBe(true);
    expect([textIn(at('real.echo')), statSync(at('real.echo')).mode & 0o777]).toEqual([
      '{}',
      0o600,
    ]);
  });

  it('appends a sheet, or starts the file with it', async () => {
    const { at, args } = setUp();
    for (const name of ['May', 'June'])
      await convert(...args, '-o', at('a.echo'), '--append-sheet', name);
    expect(textIn(at('a.echo'))).toBe('{"sheetName":"May"}{"sheetName":"June"}');
  });

  it.each([
    ['o\n', 0, '{}'],
    ['what\nAppend\n May \n', 0, 'old{"sheetName":"May"}'],
    ['c\n', 1, 'old'],
    ['\n', 1, 'old'],
    ['a\n', 1, 'old'],
  ])('asks a terminal, which answers %j', async (stdin, status, content) => {
    const { at, args } = setUp({ 'a.echo': 'old' });
    const result = await dw2doc(['convert', ...args, '-o', at('a.echo')], { stdin, isTTY: true });
    expect([result.status, textIn(at('a.echo'))]).toEqual([status, content]);
  });

  it('leaves the old file, and nothing else, when a conversion fails', async () => {
    const { at, args } = setUp({ 'a.echo': 'old' });
    const before = readdirSync(at());
    await convert(...args, '--tags', 'throw', '-o', at('a.echo'), '--overwrite');
    await convert(...args, '--tags', 'throw', '-o', at('new/deep/a.echo'));
    const strict = await convert(
      ...args,
      '--arg',
      'x=1',
      '--strict',
      '-o',
      at('a.echo'),
      '--overwrite',
    );
    expect([strict.status, readdirSync(at()), textIn(at('a.echo'))]).toEqual([1, before, 'old']);
  });

  it('never writes over an input, under any name', async () => {
    const { at, args } = setUp({ 'dir/d_a.json': '[]' });
    linkSync(at('rows.csv'), at('same.echo'));
    const forced = [...args, '--to', 'echo', '--data-dir', at('dir'), '--overwrite'];
    for (const name of ['d_a.srd', 'rows.csv', 'same.echo', 'echo.mjs', 'dir/d_a.json']) {
      const before = textIn(at(name));
      expect((await convert(...forced, '-o', at(name))).err).toContain(
        'which the conversion reads',
      );
      expect((await convert(...forced, '-o', at('a.echo'), '--report', at(name))).status).not.toBe(
        0,
      );
      expect(textIn(at(name))).toBe(before);
    }
  });

  it('says why a path cannot be written', async () => {
    const { at, args } = setUp();
    const { status, err } = await convert(...args, '-o', at('rows.csv/a.xlsx'));
    expect([status, err]).toEqual([1, expect.stringContaining('is a file, not a folder')]);
  });

  it('is silent with --quiet, but for errors', async () => {
    const { at, args } = setUp();
    const quiet = [...args, '--arg', 'x=1', '-o', at('a.echo'), '--quiet'];
    expect(await convert(...quiet)).toMatchObject({ status: 0, err: '' });
    expect((await convert(...quiet)).err).toMatch(/^error: /);
  });
});
