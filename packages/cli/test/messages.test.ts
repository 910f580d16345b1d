import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { explanations } from '@dw2doc/preset';
import { scratch, startCommand, statementReport, statementRows } from '@dw2doc/tooling/command';
import { describe, expect, it } from 'vitest';
import { convert, dw2doc, REPORT, ROWS, SHEET, sheetsIn } from './support.js';

const DROP_DOWN = { 'dddw.name': 'd_gone', 'dddw.displaycolumn': 'a', 'dddw.datacolumn': 'b' };
/** It gives the warning `missing-drop-down`. */
const WARNS = statementReport({ customer: DROP_DOWN });
/** These give the warning `unknown-column`. */
const WIDE_ROWS = 'customer,amount,other\nAda,1.50,x\nBen,2,x\nAda,4,x\n';

const plugin = (catalogs = '[]') => `export default {
  name: 'stamps',
  apiVersion: 1,
  messageCatalogs: ${catalogs},
  transforms: [{ name: 'stamp', transform(layout, job) {
    job.warn({ code: 'no-stamp', message: 'There is no stamp.', remedy: 'Buy one.' });
    return layout;
  } }],
};`;
const EXPLAINING = plugin(`[{ name: 'stamps', load: async () => [{
  code: 'no-stamp', severities: ['warning'], summary: 'A stamp is missing.',
  effect: 'The corner is empty.', remedy: 'Give \`--stamp\`.',
}] }]`);

describe('explain', () => {
  it.each(['missing-picture', 'Missing-PICTURE', '[missing-picture]'])('takes %s', async (code) => {
    const { status, out } = await dw2doc(['explain', code]);
    expect(status).toBe(0);
    expect(out).toMatch(/^missing-picture \(warning\)\n\nWhat happened\n {2}A picture file/);
    expect(out).toContain('What it means for the document\n  The picture is left out.\n');
    expect(out).toContain('add --allow missing-picture.');
    expect(out).not.toContain('`');
  });

  it('lists every code, as text and as JSON', async () => {
    const all = await explanations();
    const listed = (await dw2doc(['explain'])).out.match(/(?<=^ {2})[a-z-]+(?= {2})/gm);
    expect(listed).toEqual(all.map(({ code }) => code));
    expect(JSON.parse((await dw2doc(['explain', '--json'])).out).explanations).toEqual(all);
  });

  it.each([
    ['mising-pictur', 'Did you mean missing-picture?'],
    ['picture', 'missing-picture, unreadable-picture'],
    ['zzzzzz', '"dw2doc explain" lists the codes.'],
  ])('answers %s with a suggestion', async (code, remedy) => {
    const { status, err } = await dw2doc(['explain', code]);
    expect([status, err]).toEqual([2, expect.stringContaining(remedy)]);
  });

  it("explains a plugin's code, and blames the plugin for a bad entry", async () => {
    const bad = plugin("[{ name: 'stamps', load: () => [{ code: 'no-stamp' }] }]");
    const at = scratch({ 'good.mjs': EXPLAINING, 'bad.mjs': bad });
    const { out } = await dw2doc(['explain', 'no-stamp', '--plugin', at('good.mjs')]);
    expect(out).toContain('What to do\n  Give --stamp.\n');
    const { err } = await dw2doc(['explain', 'no-stamp', '--plugin', at('bad.mjs')]);
    expect(err).toContain('"stamps" failed: an explanation has no summary. [plugin-failed]');
  });

  it('explains a broken config file in spite of it', async () => {
    const at = scratch({ 'config.json': '{ nonsense' });
    const { status, out } = await dw2doc([
      'explain',
      'invalid-config',
      '--config',
      at('config.json'),
    ]);
    expect([status, out]).toEqual([0, expect.stringContaining('camel case')]);
  });

  it('names only flags that exist', async () => {
    const helps = await Promise.all(
      ['convert', 'inspect', 'serve'].map((command) => dw2doc([command, '--help'])),
    );
    const flagsIn = (text: string) => text.match(/--[a-z][a-z-]*/g) ?? [];
    const known = new Set(helps.flatMap(({ out }) => flagsIn(out)));
    // A flag that is set in NODE_OPTIONS is Node's own.
    const text = JSON.stringify(await explanations()).replace(/NODE_OPTIONS[^.]*/g, '');
    const named = flagsIn(text);
    expect(named.filter((flag) => !known.has(flag))).toEqual([]);
  });
});

describe('--allow', () => {
  function setUp(files = {}) {
    const at = scratch({ 'd_a.srd': WARNS, 'rows.csv': WIDE_ROWS, ...files });
    const input = [at('d_a.srd'), '--data', at('rows.csv'), '--strict'];
    const run = (...args: string[]) => convert(...input, '-o', at('a.xlsx'), ...args);
    return { at, input, run };
  }

  it('takes the flags that --strict suggests, and still shows the warnings', async () => {
    const { at, run } = setUp();
    const refused = await run();
    expect([refused.status, existsSync(at('a.xlsx'))]).toEqual([1, false]);
    const flags = /accept them with (.*)\.\n/.exec(refused.err)[1].split(' ');
    const { status, err } = await run(...flags);
    expect(status).toBe(0);
    expect(err.match(/(?<=^warning: .*\[)[a-z-]+/gm).sort()).toEqual([
      'missing-drop-down',
      'unknown-column',
    ]);
    expect(sheetsIn(at('a.xlsx'))[0].rows).toEqual(SHEET);
  });

  it('still fails on another warning, and names only that', async () => {
    const { status, err } = await setUp().run('--allow', 'UNKNOWN-column');
    expect(status).toBe(1);
    expect(err).toContain('accept it with --allow missing-drop-down.');
  });

  it("adds to the config file's codes", async () => {
    const { at, run } = setUp({ 'config.json': '{ "allow": ["unknown-column"] }' });
    const { status } = await run('--config', at('config.json'), '--allow', 'missing-drop-down');
    expect(status).toBe(0);
  });

  it.each([
    ['mising-drop-down', 'Did you mean missing-drop-down?'],
    ['invalid-json', 'invalid-json is an error'],
  ])('refuses %s, from a flag or the config file', async (code, words) => {
    const { at, run } = setUp({ 'config.json': JSON.stringify({ allow: code }) });
    const typed = await run('--allow', code);
    expect([typed.status, typed.err]).toEqual([2, expect.stringContaining(words)]);
    const stored = await run('--config', at('config.json'));
    expect([stored.status, stored.err]).toEqual([2, expect.stringContaining('config.json: ')]);
  });

  it('does not accept an error whose code is also that of a warning', async () => {
    const { run } = setUp({ 'd_a.srd': '?' });
    const { status, err } = await run('--allow', 'not-a-definition');
    expect([status, err]).toEqual([1, expect.stringMatching(/^error: .*\[not-a-definition]/)]);
  });

  it.each([
    ['explains it', EXPLAINING],
    ['does not explain it', plugin()],
  ])('accepts the code of a plugin that %s', async (_, source) => {
    const { at, run } = setUp({ 'd_a.srd': REPORT, 'rows.csv': ROWS, 'stamps.mjs': source });
    expect((await run('--plugin', at('stamps.mjs'))).status).toBe(1);
    expect((await run('--plugin', at('stamps.mjs'), '--allow', 'no-stamp')).status).toBe(0);
  });

  it('accepts a warning about the options', async () => {
    const { run } = setUp({ 'd_a.srd': REPORT, 'rows.csv': ROWS });
    expect((await run('--to', 'pdf')).status).toBe(1);
    expect((await run('--to', 'pdf', '--allow', 'ignored-option')).status).toBe(0);
  });

  it('applies to check', async () => {
    const { input } = setUp();
    const { status, err } = await dw2doc(['check', ...input]);
    expect([status, err]).toEqual([1, expect.stringContaining('add --allow unknown-column\n')]);
    expect((await dw2doc(['check', ...input, '--allow', 'unknown-column'])).status).toBe(0);
  });

  it('is suggested once for all the documents of a run', async () => {
    const at = scratch({ 'd_a.srd': WARNS, 'd_b.srd': REPORT, 'rows/d_a.csv': ROWS });
    const { err } = await convert(at(), '--data-dir', at('rows'), '--strict', '-o', at('out/'));
    expect(err).toMatch(
      /every warning of this run, add --allow missing-drop-down --allow no-rows\n$/,
    );
  });

  it('reaches the parts of a split report, with several jobs', async () => {
    const { at, input } = setUp({ 'rows.csv': statementRows(40) });
    const parts = ['--split-by', 'customer', '--jobs', '2', '-o', at('out/')];
    const run = startCommand(['convert', ...input, ...parts, '--allow', 'missing-drop-down']);
    expect(await run.status).toBe(0);
    expect(readdirSync(at('out'))).toHaveLength(40);
  });
});

describe('wrong usage', () => {
  it.each([
    [['d_x.srd'], 'run: dw2doc convert d_x.srd\n'],
    [['my reports/', '--password', 'hush'], 'run: dw2doc convert "my reports/" …\n'],
    [['conver', 'd_x.srd'], 'Did you mean "dw2doc convert"?'],
    [['help', 'inspct'], 'Did you mean "dw2doc inspect"?'],
    [['xyzzy'], 'The commands are convert, inspect,'],
    [['-o', 'a.pdf', 'd_x.srd'], 'Options come after a command'],
    [['convert'], 'Name the DataWindow'],
    [['convert', 'd_x.srd', '--stict'], 'Did you mean --strict?'],
    [['convert', 'd_x.srd', '--pasword=hush'], 'There is no option --pasword.'],
    [['convert', 'd_x.srd', '-data', 'x.csv'], 'two dashes, as in --data.'],
    [['convert', 'd_x.srd', '-o'], '--output needs a value'],
    [['convert', 'd_x.srd', '--jobs', 'many'], '--jobs cannot be "many".'],
    [['plugins', 'hush'], 'more words after "plugins"'],
  ])('%j has a code and a remedy', async (args, words) => {
    const { status, err } = await dw2doc(args);
    expect([status, err]).toEqual([2, expect.stringContaining(words)]);
    expect(err).toMatch(/^error: .* \[wrong-usage]\n {2}\S.*\n$/);
    expect(err).not.toContain('hush');
  });
});

describe('a path that leads nowhere', () => {
  it('gets the name beside it that was probably meant', async () => {
    const at = scratch({ 'd_sales.srd': REPORT });
    const { err } = await dw2doc(['convert', at('d_slaes.srd')]);
    expect(err).toContain(`Did you mean ${at('d_sales.srd')}?`);
  });

  it('gets the folder that it starts from', async () => {
    const { err } = await dw2doc(['convert', 'nowhere/d_sales.srd']);
    expect(err).toContain(`which starts from ${process.cwd()}.`);
  });
});

describe('the code', () => {
  it('is shown by inspect and in the gallery', async () => {
    const at = scratch({ 'd_a.srd': WARNS });
    const { out } = await dw2doc(['inspect', at('d_a.srd')]);
    expect(out).toMatch(/d_gone +missing \[missing-drop-down]/);
    await dw2doc(['inspect', at('d_a.srd'), '--gallery', at('site')]);
    const page = readFileSync(at('site/index.html'), 'utf8');
    // It is in the table of obstacles and on the report's card.
    expect(page.match(/\[missing-drop-down]/g)).toHaveLength(2);
  });

  it('leads to explain at a terminal only', async () => {
    const at = scratch({ 'd_a.srd': REPORT });
    const args = ['convert', at('d_a.srd'), '--overwrite', '-o', at('a.xlsx')];
    expect((await dw2doc(args, { isTTY: true })).err).toContain('dw2doc explain no-rows\n');
    expect((await dw2doc(args)).err).not.toContain('explain');
  });
});
