import { collect, createPipeline } from '@dw2doc/core';
import { builtInPlugins } from '@dw2doc/preset';
import { filesOnDisk, readSourceFile } from '@dw2doc/preset/node';
import { scratch } from '@dw2doc/tooling/command';
import { compute, srd, statement, text } from '@dw2doc/tooling/srd';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { pbl } from '../../../packages/parser/test/builders.js';
import { writeAll } from '../src/engine/download-all.js';
import { preview } from '../src/engine/preview.js';
import { bestToOpen, survey } from '../src/engine/survey.js';
import { filesUsedBy } from '../src/engine/used-files.js';
import { requestFor } from '../src/model/request.js';
import { keyOf, NEW_SETUP } from '../src/model/workspace.js';
import { choices, folder, opened } from './support.js';

const report = (...body) => srd({ columns: { a: 'char(5)' }, body });
const CHILD = { band: 'detail', dataobject: 'd_child', x: 0, y: 0, width: 200, height: 900 };
const MAIN = report(
  statement('report', { ...CHILD, 'height.autosize': 'yes' }),
  compute('f_who()', { x: 300 }),
);
const target = (list) => `Save Format v3.0(19990112)\r\nLibList "${list}";\r\n`;
const who = (name) =>
  `global type f_who from function_object\nend type\nglobal function string f_who ();return "${name}"\nend function`;
const library = (name) =>
  pbl({ 'd_child.srd': report(text(`child of ${name}`)), 'f_who.srf': who(`who of ${name}`) });

const SHOP = {
  'shop/a.pbl': library('a'),
  'shop/lib/a.pbl': library('lib'),
  'shop/main.pbl': pbl({ 'd_main.srd': MAIN, 'd_secret.srd': report(text('secret')) }),
  'shop/z.pbl': library('z'),
  'shop/ws_objects/x.pbl.src/d_child.srd': report(text('child of exports')),
  'shop/x.pbl': library('x'),
};

const takenIn = (bytes) => [...new Set(strFromU8(bytes).match(/(child|who) of \w+/g))].sort();
const stateOf = async (files, name = 'd_main') =>
  choices(await opened(files), { name, format: 'html' });

describe("a target's library list", () => {
  it.each([
    ['z.pbl;a.pbl;main.pbl', 'z', 'z'],
    ['main.pbl;LIB\\\\A.PBL;a.pbl', 'lib', 'lib'],
    ['C:\\\\Work\\\\lib\\\\a.pbl;a.pbl;main.pbl', 'lib', 'lib'],
    ['lib\\\\..\\\\a.pbl;z.pbl;main.pbl', 'a', 'a'],
    ['x.pbl;main.pbl', 'exports', 'x'],
    ['gone.pbl;z.pbl;main.pbl', 'z', 'z'],
  ])('%s is followed as the command follows it', async (list, child, called) => {
    const files = { ...SHOP, 'shop/shop.pbt': target(list) };
    const { output, diagnostics } = await preview(requestFor(await stateOf(files)));
    expect(takenIn(output.bytes)).toEqual([`child of ${child}`, `who of ${called}`]);
    const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
    expect(warnings.map(({ code }) => code)).toEqual(
      list.includes('gone') ? ['missing-library'] : [],
    );

    const path = scratch(files);
    const options = {
      to: 'html',
      name: 'd_main',
      sample: 1,
      files: filesOnDisk([path('shop/shop.pbt')]),
    };
    const onDisk = createPipeline(builtInPlugins).stream(
      readSourceFile(path('shop/main.pbl')),
      options,
    );
    expect(takenIn(await collect(onDisk))).toEqual(takenIn(output.bytes));
  });

  it('hides later copies from the list of reports, and lets an edit of the first one through', async () => {
    const list = 'z.pbl;a.pbl;lib\\\\a.pbl;x.pbl;main.pbl';
    const state = await stateOf({ ...SHOP, 'shop/shop.pbt': target(list) });
    expect(state.reports.map(({ file, name }) => `${file.name} ${name}`)).toEqual([
      'shop/z.pbl d_child',
      'shop/main.pbl d_main',
      'shop/main.pbl d_secret',
    ]);
    const setups = {
      [keyOf(state.reports[0])]: { ...NEW_SETUP, source: report(text('child of edit')) },
    };
    const { output } = await preview(requestFor({ ...state, setups }));
    expect(takenIn(output.bytes)).toContain('child of edit');
  });

  it('is missed with a warning when two copies differ', async () => {
    const { diagnostics } = await preview(requestFor(await stateOf(SHOP)));
    expect(diagnostics.map(({ code }) => code)).toContain('duplicate-name');
  });
});

it('puts in a link only the objects of a library that the report uses', async () => {
  const state = await stateOf({ ...SHOP, 'shop/shop.pbt': target('z.pbl;a.pbl;main.pbl') });
  const files = await filesUsedBy(requestFor(state));
  expect(files.map(({ name }) => name).sort()).toEqual(['d_child.srd', 'd_main.srd', 'f_who.srf']);
  expect(files[0].name).toBe('d_main.srd');
  expect(JSON.stringify(files).match(/secret|of [az]\b/g)).toEqual(['of z', 'of z']);
});

it('opens the example application on its invoice, and gives each report a status', async () => {
  const state = await stateOf({
    ...folder('examples/application'),
    'd_bad.srd': 'release 9; table(',
  });
  expect(await bestToOpen(state, state.reports)).toMatch(/:d_invoice$/);
  const statuses = {};
  await survey(state, state.reports, (batch) => void Object.assign(statuses, batch));
  expect(state.reports.map((one) => [one.name, statuses[keyOf(one)].status])).toEqual([
    ['d_letterhead', 'ready'],
    ['d_invoice', 'partial'],
    ['d_bad', 'fails'],
  ]);
});

it('zips every report that converts, and tells of the others and of made-up rows', async () => {
  const files = {
    'a/d_x.srd': report(text('one')),
    'b/d_x.srd': report(text('two')),
    'd_bad.srd': 'no',
  };
  const state = await stateOf(files, 'd_x');
  const { blob, ...counts } = await writeAll(state, state.reports, () => undefined);
  expect(counts).toEqual({ written: 2, failed: 1, warned: 0, madeUp: 2 });
  const entries = unzipSync(new Uint8Array(await blob.arrayBuffer()));
  expect(Object.keys(entries)).toEqual(['d_x.html', 'd_x (2).html', 'messages.txt']);
  expect(strFromU8(entries['d_x (2).html'])).toContain('>two<');
  expect(strFromU8(entries['messages.txt'])).toMatch(
    /Made-up rows: d_x[^]*d_bad.srd: NOT WRITTEN\r\n.*\[not-a-definition\]/,
  );
});
