// What vectors.json leaves out: all that needs rows, a locale, files or plugins.
import { resolveLocale } from '@dw2doc/core';
import { describe, expect, it } from 'vitest';
import { report } from './report.js';

describe('decimals', () => {
  it.each([
    ['0.1d + 0.2d', '0.3d'],
    ['0.1d + 0.2', 0.1 + 0.2],
    ['pay * 3d', '30.30d'],
    ['2d / 3d', '0.6666666666666666666666666667d'],
    ['9007199254740993d - 1d', '9007199254740992d'],
    ['123456789012345.678d * 1000.5d', '123518517406851850.8390d'],
    ['9007199254740993d > 9007199254740992d', true],
    ['1.0d = 1.00d', true],
    ['Round(1.005, 2)', '1.01d'],
    ['Round(-0.001, 2)', '0.00d'],
    ['Truncate(1.15 * 100, 0)', 115],
    ['Int(-pay)', '-11d'],
    ['Ceiling(pay)', '11d'],
    ['Mod(-pay, 3)', '-1.10d'],
    ["Dec('12345678901234567890.12')", '12345678901234567890.12d'],
  ])('%s gives %s', (source, expected) => {
    expect(report().value(source)).toBe(expected);
  });
});

describe('built-in functions', () => {
  it.each([
    ['Today()', '2024-03-01 09:30:00'],
    ['Now()', '09:30:00'],
    ['Date(Today()) + 1', '2024-03-02'],
    ['Date(Today()) = 2024-03-01 00:00:00', true],
    ['Date(2023, 2, 29)', null],
    ['RelativeTime(23:59:00, 600)', '23:59:59'],
    ["Long('2167899876')", 2167899876],
    ["Upper('straße')", 'STRAßE'],
    ["LenA('東京a') + Len('東京a') * 10", 35],
    ["MidA('東京a', 3, 2)", '京'],
    ["MidW('東京a', 2, LenW('京'))", '京'],
    ["AscA('€') + CharA(128)", '128€'],
    ['IsSelected() OR IsRowNew() OR IsRowModified() OR GetRow() = CurrentRow()', false],
    [
      String.raw`StripRTF("{\rtf1{\fonttbl{\f0 Arial;}}\b caf\'e9\b0\par \u8364?\'93}")`,
      'café\r\n€“',
    ],
    [String.raw`StripRTF("{\rtf1\ansicpg1253 \'e1 b}")`, 'α b'],
    [String.raw`StripRTF("{\rtf1\ansicpg936 \'d6\'d0\'ce\'c4}")`, '中文'],
  ])('%s gives %j', (source, expected) => {
    expect(report().value(source)).toBe(expected);
  });

  it('Rand stays in its range, and is the same in every run', () => {
    const data = Array(200).fill([]);
    const drawn = report({ data }).values('Rand(3)');
    expect(new Set(drawn)).toEqual(new Set([1, 2, 3]));
    expect(report({ data }).values('Rand(3)')).toEqual(drawn);
  });

  it('ask the report about its controls', () => {
    const { value } = report({
      lookUpDisplay: (name, column, data) => `${name} ${column} ${data}`,
      describe: (request, { index }) => `${request} ${index}`,
      fontHeight: (name) => name.length,
      rowHeight: () => 80,
      isExpanded: (level) => level < 2,
    });
    expect(value('LookUpDisplay(dept)', 3)).toBe('dept 0 south');
    expect(value("Describe('n.x')", 3)).toBe('n.x 3');
    expect(value('FontHeight(name) + RowHeight()')).toBe(84);
    expect(value('IsExpanded(GetRow(), 2)')).toBe(false);
  });

  it('mark a result that is a picture or rich text', () => {
    const { compiler } = report();
    const sources = ["If(n = 1, '', Bitmap(name))", 'RichText(name)', 'RichTextFile(name)', 'name'];
    const shown = sources.map((source) => compiler.compile(source).shows);
    expect(shown).toEqual(['pictureFile', 'richText', 'richTextFile', undefined]);
  });

  it('read INI files only through the files that they are given', () => {
    const bytes = Buffer.from('[Shop]\r\n;size=1\r\nName = "Caf\xe9 \x80"\r\nsize=12', 'latin1');
    const { value } = report({
      files: { find: (name) => (name === 'a.ini' ? { bytes } : undefined) },
    });
    expect(value("ProfileString('a.ini', 'shop', 'NAME', '')")).toBe('Café €');
    expect(value("ProfileInt('a.ini', 'shop', 'size', 0)")).toBe(12);
    expect(value("ProfileInt('a.ini', 'shop', 'name', 7)")).toBe(7);
    expect(value("ProfileString('b.ini', 'shop', 'name', 'none')")).toBe('none');
  });

  it.each([
    ["Number('1,5') + 1.5", 3],
    ["Date('03.04.2024')", '2024-04-03'],
    ["Date('3. März 2024')", '2024-03-03'],
    ["'' + 1.5 + ' ' + 2024-04-03", '1,5 03.04.2024'],
    ['DayName(2024-04-03)', 'Mittwoch'],
    ["'ä' < 'b'", true],
  ])('follow the locale: %s', (source, expected) => {
    expect(report({ locale: resolveLocale('de-DE') }).value(source)).toBe(expected);
  });
});

describe("an application's function", () => {
  const calling = (call, name = 'F_Own') =>
    report({ functions: [{ name, returns: 'string', call }] });

  it('is called with its arguments, by its name in any case', () => {
    const { value, compiler } = calling((name, n) => name.repeat(n));
    expect(value('f_own(name, 2)')).toBe('AdaAda');
    expect(compiler.compile('f_own(name, 2)').type).toBe('string');
  });

  it('cannot replace a built-in one, but may have the name that formulas give an operator', () => {
    expect(calling(() => 'own', 'len').value('Len(name)')).toBe(3);
    expect(calling(() => 'own', 'concat').value('Concat(name, name)')).toBe('own');
  });

  it('may return a Date, a bigint or nothing', () => {
    const results = [new Date(2024, 2, 1, 9, 30), 2n ** 64n, undefined];
    expect(results.map((result) => calling(() => result).value('f_own()'))).toEqual([
      '2024-03-01 09:30:00',
      '18446744073709551616d',
      null,
    ]);
  });

  it.each([
    [() => JSON.parse('{'), 'f_own() fails'],
    [() => Number.NaN, 'no usable value'],
    [async () => 1, 'no usable value'],
  ])('gives null and one warning when it misbehaves (%#)', (call, reason) => {
    const { values, warnings } = calling(call);
    expect(values('f_own()')).toEqual(Array(5).fill(null));
    expect(warnings).toMatchObject([{ message: expect.stringContaining(reason) }]);
  });

  it('that is not supplied gives null, and one warning with the remedy', () => {
    const { value, warnings } = report();
    expect([value('f_tax(pay)'), value('F_TAX(1) + 1')]).toEqual([null, null]);
    expect(warnings).toMatchObject([
      { code: 'unknown-function', remedy: expect.stringContaining('--plugin') },
    ]);
  });
});
