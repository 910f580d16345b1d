import { explanations } from '@dw2doc/preset';
import { expect, it } from 'vitest';
import { capabilities } from '../src/engine/pipeline.js';
import { plainText, remedyOnPage, textOnPage } from '../src/model/page-words.js';

const remedy = (text, code = '') => plainText(remedyOnPage(code, text, capabilities()));

it.each([
  [
    'Give --data-heading no if every row is data.',
    'Set “Data heading” to no if every row is data.',
  ],
  ['Give --blank-rows keep or --blank-rows skip.', 'Set “Blank rows” to keep or skip.'],
  ['Use --flat, or leave out --sheet-per-report.', 'Tick “Flat”, or untick “Sheet per report”.'],
  ['Give it with --arg year=VALUE.', 'Give it under “Arguments”.'],
  ['Give it with --global "f_a()=VALUE".', 'Give it with “Global” set to “f_a()=VALUE”.'],
  [
    'Put d_b.srd beside the report, or name its folder with --library.',
    'Add d_b.srd with “Open files”.',
  ],
  ['Install it, or give its folder with --font-dir.', "Add the font's file with “Open files”."],
  [
    'Give --data-dir DIR, with d_b.csv in it, or --db URL.',
    'Add d_b.csv with “Open files”, or choose Made up under “Rows from”.',
  ],
  [
    'Correct it in data(…), or give the rows with --data FILE.',
    'Correct it in data(…), or add a data file with “Open files”, or choose Made up under “Rows from”.',
  ],
])('rewords "%s"', (forCommand, forPage) => {
  expect(remedy(forCommand)).toBe(forPage);
});

it("leaves alone dashes in the user's own text", () => {
  const message = 'The value "a --b-- c" is not a number.';
  expect(plainText(textOnPage(message, capabilities()))).toBe(message);
});

it("leaves no flag that a page has a control for in any code's remedy", async () => {
  const ofCommandOnly =
    /^--(output|overwrite|queue|jobs|port|host|token|config|help|report|gallery|json|only|describe|quiet|site|allow-functions|max-.*)$/;
  const flags = (await explanations()).flatMap(
    ({ code, remedy: text }) => remedy(text.replaceAll('`', ''), code).match(/--[a-z-]+/g) ?? [],
  );
  expect(flags.filter((flag) => !ofCommandOnly.test(flag))).toEqual([]);
});
