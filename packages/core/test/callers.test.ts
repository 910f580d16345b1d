import { definePlugin } from '@dw2doc/core';
import { convert, convertSplit } from '@dw2doc/preset';
import { column, srd } from '@dw2doc/tooling/srd';
import { expect, it } from 'vitest';

const source = srd({ columns: { n: 'long' }, body: [column(1)] });
const told = async (options) =>
  (await convert(source, { data: [[1]], ...options })).diagnostics.map(
    ({ code, message, remedy }) => `${code}: ${message} ${remedy}`,
  );

it.each([
  [{ to: 'pdf', flat: true }, /^ignored-option: .*--flat.*pdf.*applies to xlsx/],
  [{ to: 'xlsx', pages: '1' }, /^ignored-option: .*--pages.*applies to pdf/],
  [{ to: 'html', pages: '1' }, /^ignored-option: .*--pages/],
  [{ to: 'pdf', xThreshold: 9 }, /^ignored-option: .*--x-threshold/],
  [{ to: 'docx', htmlMode: 'pages' }, /^ignored-option: .*--html-mode/],
  [{ flat: true, floating: false }, /^ignored-option: .*other options/],
  [{ sheetname: 'A' }, /^unknown-option: .*Did you mean "sheetName"/],
  [{ format: 'pdf' }, /^unknown-option: .*Did you mean "to"/],
  [{ outputFormat: 'pdf' }, /^unknown-option: .*outputFormat/],
])('warns of %j', async (options, warning) => {
  expect(await told(options)).toEqual([expect.stringMatching(warning)]);
});

it.each([
  { to: 'html', htmlMode: 'pages', pages: '1' },
  { to: 'pdf', flat: false, formulas: true, other: undefined },
  { to: 'docx', systemFonts: false, paper: 'a4' },
])('does not warn of %j', async (options) => {
  expect(await told(options)).toEqual([]);
});

it('lets a plugin read an option that it has not declared, but still notices a near miss', async () => {
  const plugins = [definePlugin({ name: 'own' })];
  expect(await told({ plugins, watermark: 'Draft' })).toEqual([]);
  expect(await told({ plugins, locael: 'de' })).toEqual([expect.stringContaining('"locale"')]);
});

it('does not warn of the options that splitting passes on', async () => {
  const parts = await convertSplit(source, 'n', { data: [[1]] }).next();
  expect(parts.value.diagnostics).toEqual([]);
});

it.each([
  [Buffer.from(source), 'bare bytes'],
  [new ArrayBuffer(1), 'bare bytes'],
  ['reports/d_sales.srd', 'readSourceFile'],
  [Promise.resolve(source), 'Await'],
  [{ bytes: Buffer.from(source) }, 'lacks a name'],
  [undefined, 'undefined'],
])('says what is wrong with the input %#', async (input, words) => {
  await expect(convert(input)).rejects.toMatchObject({
    diagnostic: { code: 'unknown-input' },
    message: expect.stringContaining(words),
  });
});

it.each([
  [{ template: Buffer.from('x') }, 'cannot be bare bytes'],
  [{ now: new Date() }, 'cannot be a Date'],
  [
    { template: { name: 'a.odt', bytes: Buffer.from('x') } },
    'A .odt file is not a template for any format',
  ],
])('says what is wrong with the option %#', async (options, words) => {
  await expect(convert(source, options)).rejects.toThrow(words);
});

it('lets a strict program allow a warning, and refuses a code that no warning has', async () => {
  const options = { data: [[1]], to: 'pdf', flat: true, strict: true };
  await expect(convert(source, options)).rejects.toThrow('--allow ignored-option');
  expect(await told({ ...options, allow: ['ignored-option'] })).toEqual([
    expect.stringMatching(/^ignored-option: /),
  ]);
  const misspelt = { ...options, allow: ['ignored-optoin'] };
  await expect(convert(source, misspelt)).rejects.toThrow('Did you mean ignored-option?');
  await expect(convertSplit(source, 'n', misspelt).next()).rejects.toThrow('Did you mean');
});

it('loads a message catalog only when a code has to be looked up', async () => {
  let loads = 0;
  const load = () => (loads++, []);
  const plugins = [definePlugin({ name: 'quiet', messageCatalogs: [{ name: 'quiet', load }] })];
  await told({ plugins, strict: true });
  expect(loads).toBe(0);
  await told({ plugins, allow: ['no-rows'] });
  expect(loads).toBe(1);
});
