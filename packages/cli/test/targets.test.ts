import { readdirSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { scratch } from '@dw2doc/tooling/command';
import { compute, srd, statement, text } from '@dw2doc/tooling/srd';
import { describe, expect, it } from 'vitest';
import { pbl } from '../../parser/test/builders.js';
import { convert, dw2doc, sheetsIn } from './support.js';

const report = (...body: string[]) => srd({ columns: { n: 'long' }, body: [...body, 'data(1,)'] });
const head = (label: string) => report(text(`${label} head`));
const word = (label: string) =>
  `global function string f_word ();return "${label} word"\nend function`;
const LETTER = report(
  statement('report', { band: 'detail', dataobject: 'd_head', x: 0, y: 0, width: 100, height: 20 }),
  compute('f_word()', { x: 120 }),
);
const OLD = { 'd_head.srd': head('old'), 'f_word.srf': word('old') };
const NEW = { 'd_head.srd': head('new'), 'f_word.srf': word('new') };

const target = (...libraries: string[]) =>
  `Save Format v3.0(19990112)\r\n@begin Projects\r\n 0 "1&p&x.pbl";\r\n@end;\r\nappname "app";\r\nLibList "${libraries.join(';').replaceAll('\\', '\\\\')}";\r\n`;
const inFolder = (folder: string, files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([name, source]) => [`${folder}/${name}`, source]));

/** The letter's own library has old copies, and the patch comes last in the alphabet. */
const APP = {
  'app/base.pbl': pbl({ 'd_letter.srd': LETTER, ...OLD }),
  'app/Fixes/patch.pbl': pbl(NEW),
  'app/app.pbt': target('fixes\\PATCH.pbl', 'base.pbl'),
};

async function letter(files, ...args: string[]) {
  const at = scratch(files);
  const paths = args.map((arg) => (arg.startsWith('-') ? arg : at(arg)));
  const { status, err } = await convert(...paths, '--name', 'd_letter', '-o', at('out.xlsx'));
  const cells = status === 0 ? sheetsIn(at('out.xlsx'))[0].rows.flat().filter(Boolean) : [];
  const messages = err
    .replaceAll(at(), '')
    .split('\n')
    .filter((line) => /^(warning|error)/.test(line));
  return { cells, messages };
}

const PATCHED = { cells: ['new head', 'new word'], messages: [] };

describe("names resolve in the library list's order", () => {
  const PROJECTS = {
    'app/all.pbw':
      'Save Format v3.0(19990112)\n@begin Targets\n 0 "app.pbt";\n@end;\nDefaultTarget "app.pbt";',
    'app/app.pbproj':
      '<Project><Libraries><!-- <Library Path="base.pbl"/> --><Library Path="Fixes\\patch.pbl"/><Library Path="base.pbl"/></Libraries></Project>',
    'app/all.pbsln':
      '<Solution><Projects Default="app.pbproj"><Project Path="app.pbproj"/></Projects></Solution>',
  };

  it.each(['app.pbt', 'all.pbw', 'app.pbproj', 'all.pbsln'])('given %s', async (file) => {
    expect(await letter({ ...APP, ...PROJECTS }, `app/${file}`)).toEqual(PATCHED);
    expect(
      await letter({ ...APP, ...PROJECTS }, 'app/base.pbl', '--library', `app/${file}`),
    ).toEqual(PATCHED);
  });

  it.each(['app', '', 'app/base.pbl'])(
    'given "%s", with the target beside or below it',
    async (input) => {
      expect(await letter(APP, input)).toEqual(PATCHED);
    },
  );

  it('whether a library is a file or a folder, and whatever lies beside them', async () => {
    const files = {
      ...inFolder('app/base.pbl', { 'd_letter.srd': LETTER, ...OLD }),
      'app/a_backup.pbl': pbl({ 'd_letter.srd': head('stale'), ...OLD }),
      'app/patch.pbl': pbl(NEW, 'utf16le'),
      'app/app.pbt': Buffer.from(`\uFEFF${target('patch.pbl', 'base.pbl')}`, 'utf16le'),
    };
    expect(await letter(files, 'app')).toEqual(PATCHED);
  });

  it("when the paths are on someone else's drive", async () => {
    const moved = target('C:\\Work\\App\\Fixes\\patch.pbl', 'C:\\Work\\App\\base.pbl');
    expect(await letter({ ...APP, 'app/app.pbt': moved }, 'app/app.pbt')).toEqual(PATCHED);
  });

  it('and only the copy that is used gets converted', async () => {
    const at = scratch(APP);
    await convert(at('app/app.pbt'), '-o', at('out/'));
    expect(readdirSync(at('out'))).toEqual(['d_head.xlsx', 'd_letter.xlsx']);
    expect(sheetsIn(at('out/d_head.xlsx'))[0].rows.flat()).toEqual(['new head']);
  });
});

describe('a library and its exports count once', () => {
  const EXPORTS = inFolder('app/ws_objects/Fixes/patch.pbl.src', NEW);

  it.each([
    ['stale', { 'app/Fixes/patch.pbl': pbl(OLD) }],
    ['a placeholder', { 'app/Fixes/patch.pbl': 'version https://git-lfs.github.com/spec/v1' }],
    ['missing', {}],
  ])('where the library is %s', async (_, library) => {
    const { 'app/base.pbl': base, 'app/app.pbt': list } = APP;
    const files = { 'app/base.pbl': base, 'app/app.pbt': list, ...library, ...EXPORTS };
    expect(await letter(files, 'app')).toEqual(PATCHED);
  });

  it('with no target', async () => {
    const objects = { 'd_letter.srd': LETTER, ...NEW };
    const files = {
      'app/x.pbl': pbl({ ...objects, ...OLD }),
      ...inFolder('app/ws_objects/x.pbl.src', objects),
    };
    expect(await letter(files, 'app')).toEqual(PATCHED);
    const { out } = await dw2doc(['inspect', scratch(files)('app'), '--json']);
    expect(JSON.parse(out).summary.total).toBe(2);
  });
});

describe('warnings', () => {
  it('name a missing and a compiled library once each', async () => {
    const list = target('gone.pbl', 'tools.pbd', 'Fixes\\patch.pbl', 'base.pbl');
    const files = {
      ...APP,
      'app/app.pbt': list,
      'app/all.pbw': '@begin Targets\n0 "app.pbt";\n@end;',
    };
    expect(await letter(files, 'app')).toEqual({
      cells: PATCHED.cells,
      messages: [
        expect.stringContaining('gone.pbl is missing'),
        expect.stringContaining('tools.pbd is compiled'),
      ],
    });
    expect((await letter(files, 'app', '--strict')).messages.at(-1)).toContain(
      '--strict does not accept these 2 warnings',
    );
  });

  it('say which copy was taken when no target settles it', async () => {
    const { 'app/base.pbl': base, 'app/Fixes/patch.pbl': patch } = APP;
    const { cells, messages } = await letter(
      { 'app/base.pbl': base, 'app/patch.pbl': patch },
      'app',
    );
    expect(cells).toEqual(['old head', 'old word']);
    expect(messages).toEqual([
      expect.stringMatching(/f_word.srf is in both .*patch.pbl. The copy in .*base.pbl is used/),
      expect.stringMatching(/d_head is in both .*patch.pbl. The copy in .*base.pbl is used/),
    ]);
  });

  it('say which report --name took', async () => {
    const { cells, messages } = await letter(
      { 'a/d_letter.srd': head('a'), 'b/d_letter.srd': head('b') },
      '',
    );
    expect([cells, messages]).toEqual([
      ['a head'],
      [expect.stringContaining('d_letter is in both')],
    ]);
  });

  it('refuse a project file that lists nothing', async () => {
    const { messages } = await letter(
      { 'app.pbt': 'Save Format v3.0\nLibList "a.pbl;b' },
      'app.pbt',
    );
    expect(messages).toEqual([expect.stringContaining('lists no library')]);
  });
});

describe('a project file reaches only the folders that were given', () => {
  const FILES = {
    ...APP,
    'common/patch.pbl': pbl(NEW),
    'app/app.pbt': target('..\\common\\patch.pbl', 'base.pbl'),
  };

  it('so a library outside them is left out', async () => {
    expect(await letter(FILES, 'app/app.pbt')).toEqual({
      cells: ['old head', 'old word'],
      messages: [expect.stringContaining('outside the folders that were given')],
    });
  });

  it.each([
    [''],
    ['app/app.pbt', '--library', 'common'],
    ['app/app.pbt', '--library', 'common/patch.pbl'],
  ])('until it is given too: %s %s %s', async (...args) =>
    expect(await letter(FILES, ...args)).toEqual(PATCHED),
  );

  it('also by a link or an absolute path', async () => {
    const outside = scratch({
      'other.pbl': pbl({ 'd_other.srd': head('other') }),
      'd_link.srd': head('link'),
    });
    const list = target('link.pbl', outside('other.pbl'), 'own.pbl');
    const at = scratch({ 'app.pbt': list, 'own.pbl/d_head.srd': head('own') });
    symlinkSync(outside('other.pbl'), at('link.pbl'));
    symlinkSync(outside('d_link.srd'), at('own.pbl/d_link.srd'));
    await convert(at('app.pbt'), '-o', at('out/'));
    expect(readdirSync(at('out'))).toEqual(['d_head.xlsx']);
  });
});

it('converts the invoice of the example application with one command', async () => {
  const example = fileURLToPath(new URL('../../../examples/application/', import.meta.url));
  const at = scratch();
  const { status, err } = await convert(
    ...[`${example}larkspur.pbt`, '--name', 'd_invoice', '--db', `sqlite:${example}shop.db`],
    ...['--arg', 'number=1041', '--global', 'gs_clerk=Accounts', '--strict', '-o', at('a.xlsx')],
  );
  expect(status, err).toBe(0);
  // 4 × 459 + 10 × 64.50 + 25 × 7.95 is 2,679.75, and 6.5% of that is 174.18.
  expect(sheetsIn(at('a.xlsx'))[0].rows.flat()).toEqual(
    expect.arrayContaining([
      '400 Juniper Avenue, Bend, Oregon',
      '1041-3',
      'Tax at 6.50%',
      174.18,
      'Two thousand eight hundred fifty-three and 93/100 dollars',
      'Prepared by Accounts',
    ]),
  );
});
