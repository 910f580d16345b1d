import { expect, it } from 'vitest';
import { commandLine } from '../src/model/command-line.js';
import { requestFor } from '../src/model/request.js';
import { choices, held } from './support.js';

function commandFor(names, settings = {}, shell = 'posix') {
  const setup = { rows: { own: true }, ...settings.setup };
  const state = choices(
    names.map((name) => held(name)),
    { ...settings, setup },
  );
  return commandLine(requestFor(state), shell).replace('dw2doc convert ', '');
}

it('names an entry of a library, its rows and its arguments', () => {
  const setup = { rows: { file: 'my rows.csv' }, args: { year: '2024' } };
  expect(commandFor(['app.pbl', 'my rows.csv'], { name: 'd_a', setup })).toBe(
    'app.pbl --name d_a --data "my rows.csv" --arg year=2024 -o d_a.xlsx',
  );
});

it('leaves out the options of other formats', () => {
  const setup = { options: { flat: true, floating: false, bands: ['header', 'detail'] } };
  expect(commandFor(['d_a.srd'], { setup, format: 'pdf' })).toBe(
    'd_a.srd --bands "header,detail" --no-floating -o d_a.pdf',
  );
});

it('does not take the workbook that it adds to for rows', () => {
  const bases = { xlsx: { mode: 'append', file: 'd_a.xlsx' } };
  const setup = { options: { sheetName: 'May' }, bases };
  expect(commandFor(['d_a.srd', 'd_a.xlsx'], { setup })).toBe(
    'd_a.srd --append-sheet May -o d_a.xlsx',
  );
});

it('names the output after a template with macros, and the folders of other reports and fonts', () => {
  const setup = { rows: undefined, bases: { xlsx: { mode: 'template', file: 'list.xltm' } } };
  expect(commandFor(['app/d_a.srd', 'app/more/d_b.srd', 'list.xltm'], { setup })).toBe(
    'app --name d_a --sample 25 --template list.xltm -o d_a.xlsm',
  );
  expect(commandFor(['app/d_a.srd', 'more/d_b.srd'])).toBe(
    'app/d_a.srd --library more -o d_a.xlsx',
  );
  expect(commandFor(['d_a.srd', 'fonts/a.ttf'], { format: 'pdf' })).toContain('--font-dir fonts');
});

it.each([
  ['posix', `'a = '\\''$x'\\'''`],
  ['powershell', `'a = ''$x'''`],
])('keeps %s from expanding a value', (shell, quoted) => {
  const setup = { options: { filter: "a = '$x'" } };
  expect(commandFor(['-a.srd'], { setup }, shell)).toBe(`./-a.srd --filter ${quoted} -o ./-a.xlsx`);
});
